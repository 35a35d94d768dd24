import { Evaluation, vehicleOf } from './evaluator';
import type { Problem } from './problem';

/** The remainders of a route take memory quadratic in its length, so long routes keep none. */
const LONGEST_REMEMBERED = 300;

/** An immutable route, with the segments that let an insertion be tested in constant time. */
export class Route extends Evaluation {
  /** Its requests, in the order of their pickups. */
  readonly requests: number[] = [];
  private remainders: Map<number, Route> | null = null;

  constructor(
    readonly problem: Problem,
    readonly vehicle: number,
    /** With the vehicle's start and end. */
    readonly stops: readonly number[],
  ) {
    super(problem, vehicleOf(problem), stops);
    for (let k = 1; k < stops.length; k++) if (problem.isPickup[stops[k]]) this.requests.push(stops[k]);
  }

  static serving(problem: Problem, vehicle: number, stops: readonly number[]): Route {
    const { startDepot, endDepot } = vehicleOf(problem);
    return new Route(problem, vehicle, [startDepot, ...stops, endDepot]);
  }

  /** This route with a request taken out. Check `onTime` before using it. */
  without(request: number): Route {
    const known = this.remainders?.get(request);
    if (known) return known;
    const delivery = this.problem.partner[request];
    const stops = this.stops.filter((stop) => stop !== request && stop !== delivery);
    const remainder = new Route(this.problem, this.vehicle, stops);
    if (stops.length <= LONGEST_REMEMBERED) {
      this.remainders ??= new Map();
      this.remainders.set(request, remainder);
    }
    return remainder;
  }

  /** This route with a request put in. */
  with({ request, pickupAfter, deliveryAfter }: Placement): Route {
    const stops: number[] = [];
    for (let k = 0; k < this.stops.length; k++) {
      stops.push(this.stops[k]);
      if (k === pickupAfter) stops.push(request);
      if (k === deliveryAfter) stops.push(this.problem.partner[request]);
    }
    return new Route(this.problem, this.vehicle, stops);
  }
}

/** Where a request goes, in positions of the route as it is. Equal positions put the pair side by side. */
export interface Placement {
  readonly request: number;
  readonly pickupAfter: number;
  readonly deliveryAfter: number;
}
