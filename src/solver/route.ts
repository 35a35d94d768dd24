import type { Score } from '../model/objective';
import type { Problem } from './problem';

/** The remainders of a route take memory quadratic in its length, so long routes keep none. */
const LONGEST_REMEMBERED = 300;

/**
 * An immutable route, with the arrays that let an insertion be tested in constant time.
 * Positions count from the depot at 0 to the depot again at the end.
 */
export class Route implements Score {
  /** departure[k]: the earliest time at which the vehicle can leave position k. */
  readonly departure: number[];
  /** latest[k]: the latest start of service at k that keeps k and all later stops on time. */
  readonly latest: number[];
  /** load[k]: the load on leaving k. */
  readonly load: number[];
  /** leg[k]: the distance from k to k + 1. */
  readonly leg: number[];
  /** Its requests, in the order of their pickups. */
  readonly requests: number[] = [];
  readonly vehicles: number;
  readonly distance: number;
  readonly duration: number;
  readonly waiting: number;
  /** Without the triangle inequality, even taking a request out can make a route late. */
  readonly onTime: boolean;
  private remainders: Map<number, Route> | null = null;

  constructor(
    readonly problem: Problem,
    readonly vehicle: number,
    readonly stops: readonly number[],
  ) {
    const { size, distance, time, early, late, service, demand, isPickup } = problem;
    const last = stops.length - 1;
    const used = last > 1;
    const departure: number[] = new Array(last + 1);
    const latest: number[] = new Array(last + 1);
    const load: number[] = new Array(last + 1);
    const leg: number[] = new Array(last);
    let length = 0;
    let waiting = 0;
    let onTime = true;
    departure[0] = early[0];
    load[0] = 0;
    for (let k = 1; k <= last; k++) {
      const stop = stops[k];
      const cell = stops[k - 1] * size + stop;
      const arrival = departure[k - 1] + time[cell];
      const start = Math.max(arrival, early[stop]);
      if (start > late[stop]) onTime = false;
      if (isPickup[stop]) this.requests.push(stop);
      waiting += start - arrival;
      departure[k] = start + service[stop];
      load[k] = load[k - 1] + demand[stop];
      leg[k - 1] = used ? distance[cell] : 0;
      length += leg[k - 1];
    }
    latest[last] = late[0];
    for (let k = last - 1; k >= 0; k--) {
      const stop = stops[k];
      latest[k] = Math.min(late[stop], latest[k + 1] - time[stop * size + stops[k + 1]] - service[stop]);
    }
    this.departure = departure;
    this.latest = latest;
    this.load = load;
    this.leg = leg;
    this.vehicles = used ? 1 : 0;
    this.distance = length;
    this.duration = used ? departure[last] - early[0] : 0;
    this.waiting = waiting;
    this.onTime = onTime || !used;
  }

  static serving(problem: Problem, vehicle: number, stops: readonly number[]): Route {
    return new Route(problem, vehicle, [0, ...stops, 0]);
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
