import { DEPOT } from '../../../model/instance';
import type { Score } from '../../../model/objective';
import type { VehicleRoute } from '../../../model/solution';
import type { Problem } from '../../problem';

export const UNROUTED = -1;
const FIRST_ROOM = 32;

/** How late a tour may run for now, and what that costs. A tour is as late as its most overdue stop. */
export interface AllowedLateness {
  /** 0 while every window is hard. */
  most: number;
  /** By slot: the distance that a unit of lateness counts as. */
  readonly prices: Float64Array;
}

export const ON_TIME: Readonly<AllowedLateness> = { most: 0, prices: new Float64Array() };

export type Figures = Omit<Score, 'vehicles'>;

/** A route that is edited in place. Positions count from the depot at 0 to the depot again at `end`. */
export interface EditableTour {
  readonly vehicle: number;
  readonly stops: Int32Array;
  readonly end: number;
  readonly distance: number;
  /** The first position that is later than allowed, or 0. Without the triangle inequality a removal can cause one. */
  readonly firstLate: number;
  /** By how much its most overdue stop is late. 0 where none is allowed. */
  readonly lateness: number;
  serve(stops: readonly number[]): void;
  /** Becomes `source`, which may be itself, less the stops that have no slot. */
  copyWithout(source: EditableTour, slotOf: Int32Array): void;
  /**
   * Becomes `source`, which may be itself, with a request put in after two of its positions.
   * False if the place only seemed to fit, through rounding, and the request was left out.
   */
  copyWith(source: EditableTour, request: number, pickupAfter: number, deliveryAfter: number): boolean;
  /** An immutable copy, shared until the tour next changes. */
  snapshot(): VehicleRoute;
  /** Exact, where `distance` may be rounded. */
  figures(): Figures;
}

/** Where the tours of one solution come from. Tours of different makers do not mix. */
export interface TourMaker {
  readonly allowedLateness: AllowedLateness;
  /** By stop: the slot of its tour, or UNROUTED. */
  readonly slotOf: Int32Array;
  make(vehicle: number): EditableTour;
  /** Says that no tour made so far is in use. */
  clear(): void;
}

export const plainTours = (problem: Problem, allowedLateness: AllowedLateness): TourMaker => ({
  allowedLateness,
  slotOf: new Int32Array(problem.size),
  make: (vehicle) => new Tour(problem, vehicle, allowedLateness),
  clear() {},
});

export function stopsOf({ stops, end }: EditableTour): number[] {
  const served: number[] = [];
  for (let k = 1; k < end; k++) served.push(stops[k]);
  return served;
}

/** Its arrays mean what those of `Route` do, and are reused, so the search allocates nothing. */
export class Tour implements EditableTour {
  stops = new Int32Array(FIRST_ROOM);
  departure = new Float64Array(FIRST_ROOM);
  latest = new Float64Array(FIRST_ROOM);
  load = new Float64Array(FIRST_ROOM);
  leg = new Float64Array(FIRST_ROOM);
  /** legTime[k]: the travel time from k to k + 1. */
  legTime = new Float64Array(FIRST_ROOM);
  end = 1;
  distance = 0;
  waiting = 0;
  firstLate = 0;
  lateness = 0;
  private frozen: VehicleRoute | null = null;

  constructor(
    private readonly problem: Problem,
    readonly vehicle: number,
    private readonly allowedLateness: AllowedLateness = ON_TIME,
  ) {}

  figures(): Figures {
    const { distance, waiting, departure, end } = this;
    return { distance, waiting, duration: end > 1 ? departure[end] - departure[0] : 0 };
  }

  /** The first position that is late or overloaded, or 0. */
  firstFault(): number {
    const { load, end, problem } = this;
    for (let k = 1; k < (this.firstLate || end); k++) if (load[k] > problem.capacity) return k;
    return this.firstLate;
  }

  serve(stops: readonly number[]): void {
    const { size, distance, time } = this.problem;
    this.reserve(stops.length + 2);
    this.end = stops.length + 1;
    this.stops.set(stops, 1);
    this.stops[this.end] = DEPOT;
    for (let k = 0; k < this.end; k++) {
      const cell = this.stops[k] * size + this.stops[k + 1];
      this.leg[k] = distance[cell];
      this.legTime[k] = time[cell];
    }
    this.reschedule();
  }

  copyWithout(source: Tour, slotOf: Int32Array): void {
    const { end } = source;
    this.reserve(end + 1);
    const { stops, leg, legTime } = this;
    let kept = 0;
    let gap = false;
    for (let k = 1; k <= end; k++) {
      const stop = source.stops[k];
      if (slotOf[stop] === UNROUTED && k < end) {
        gap = true;
        continue;
      }
      stops[kept + 1] = stop;
      if (gap) this.measure(kept);
      else {
        leg[kept] = source.leg[k - 1];
        legTime[kept] = source.legTime[k - 1];
      }
      gap = false;
      kept++;
    }
    this.end = kept;
    this.reschedule();
  }

  copyWith(source: Tour, request: number, pickupAfter: number, deliveryAfter: number): boolean {
    const { end } = source;
    this.reserve(end + 3);
    const { stops, leg, legTime } = this;
    for (let k = end; k > (source === this ? pickupAfter : -1); k--) {
      const to = k > deliveryAfter ? k + 2 : k > pickupAfter ? k + 1 : k;
      stops[to] = source.stops[k];
      leg[to] = source.leg[k];
      legTime[to] = source.legTime[k];
    }
    stops[pickupAfter + 1] = request;
    stops[deliveryAfter + 2] = this.problem.partner[request];
    this.measure(pickupAfter);
    this.measure(pickupAfter + 1);
    this.measure(deliveryAfter + 1);
    this.measure(deliveryAfter + 2);
    this.end = end + 2;
    this.reschedule();
    return true;
  }

  snapshot(): VehicleRoute {
    this.frozen ??= { vehicle: this.vehicle, stops: stopsOf(this) };
    return this.frozen;
  }

  private measure(position: number): void {
    const { size, distance, time } = this.problem;
    const cell = this.stops[position] * size + this.stops[position + 1];
    this.leg[position] = distance[cell];
    this.legTime[position] = time[cell];
  }

  private reschedule(): void {
    const { early, late, service, demand } = this.problem;
    const { stops, departure, latest, load, leg, legTime, end } = this;
    // An unused vehicle stays at home, whatever the matrices' diagonals say.
    if (end === 1) leg[0] = legTime[0] = 0;
    let clock = early[DEPOT];
    let carried = 0;
    let distance = 0;
    let waiting = 0;
    let firstLate = 0;
    let lateness = 0;
    const { most } = this.allowedLateness;
    departure[0] = clock;
    for (let k = 1; k <= end; k++) {
      const stop = stops[k];
      clock += legTime[k - 1];
      if (clock < early[stop]) {
        waiting += early[stop] - clock;
        clock = early[stop];
      } else if (clock - late[stop] > lateness) {
        lateness = clock - late[stop];
        if (lateness > most && firstLate === 0) firstLate = k;
      }
      clock += service[stop];
      carried += demand[stop];
      distance += leg[k - 1];
      departure[k] = clock;
      load[k] = carried;
    }
    clock = late[DEPOT];
    latest[end] = clock;
    for (let k = end - 1; k > 0; k--) {
      const stop = stops[k];
      clock -= legTime[k] + service[stop];
      if (late[stop] < clock) clock = late[stop];
      latest[k] = clock;
    }
    this.distance = distance;
    this.waiting = waiting;
    this.firstLate = firstLate;
    this.lateness = most > 0 ? lateness : 0;
    this.frozen = null;
  }

  private reserve(positions: number): void {
    if (positions <= this.stops.length) return;
    const grown = (values: Float64Array) => {
      const larger = new Float64Array(2 * positions);
      larger.set(values);
      return larger;
    };
    this.stops = Int32Array.from(grown(Float64Array.from(this.stops)));
    this.departure = grown(this.departure);
    this.latest = grown(this.latest);
    this.load = grown(this.load);
    this.leg = grown(this.leg);
    this.legTime = grown(this.legTime);
  }
}
