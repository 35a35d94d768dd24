// The rules of a route, as the solver knows them. The checker keeps its own.
//
// Like the segments of Vidal et al. (2013), a route is summed up at each position: what lies before by its earliest
// departure and load, and what lies after by its latest start. The scan of insertion.ts joins these with a new stop in
// constant time. It only proposes a place: the route that comes of it is evaluated in full.
// Times are always added from the front of the route, because another order rounds differently and changes stored runs.

import type { Score } from '../model/objective';
import type { Problem } from './problem';

/** All that a route needs to know of its vehicle. */
export interface Vehicle {
  readonly startDepot: number;
  readonly endDepot: number;
  readonly capacity: number;
  readonly earliestDeparture: number;
  readonly latestReturn: number;
}

/** All vehicles are alike, and keep the depot's hours. */
export const vehicleOf = ({ capacity, early, late }: Problem): Vehicle => ({
  startDepot: 0,
  endDepot: 0,
  capacity,
  earliestDeparture: early[0],
  latestReturn: late[0],
});

export interface Breach {
  readonly kind: 'late' | 'overloaded';
  readonly stop: number;
  readonly amount: number;
}

/** An early vehicle waits for the window to open. */
export const serviceStart = (arrival: number, opens: number): number => Math.max(arrival, opens);

/** The timing and loads of a whole route, feasible or not. Positions count from the vehicle's start at 0 to its end. */
export class Evaluation implements Score {
  /** departure[k]: the earliest time at which the vehicle can leave position k. */
  readonly departure: number[];
  /** latest[k]: the latest start of service at k that keeps k and all later stops on time. */
  readonly latest: number[];
  /** load[k]: the load on leaving k. */
  readonly load: number[];
  /** leg[k]: the distance from k to k + 1. */
  readonly leg: number[];
  readonly capacity: number;
  readonly vehicles: number;
  readonly distance: number;
  readonly duration: number;
  readonly waiting: number;
  /** Summed over the stops. A late vehicle stays late: there is no time warp. */
  readonly lateness: number = 0;
  readonly excessLoad: number = 0;
  /** The first rule that the route breaks, and how many it breaks in all. */
  readonly breach: Breach | null = null;
  readonly breaches: number = 0;

  constructor(problem: Problem, { capacity, earliestDeparture, latestReturn }: Vehicle, stops: readonly number[]) {
    const { size, distance, time, early, late, service, demand } = problem;
    const last = stops.length - 1;
    const isUsed = last > 1;
    const departure: number[] = new Array(last + 1);
    const latest: number[] = new Array(last + 1);
    const load: number[] = new Array(last + 1);
    const leg: number[] = new Array(last);
    let length = 0;
    let waiting = 0;
    departure[0] = earliestDeparture;
    load[0] = 0;
    for (let k = 1; k <= last; k++) {
      const stop = stops[k];
      const cell = stops[k - 1] * size + stop;
      const arrival = departure[k - 1] + time[cell];
      const start = serviceStart(arrival, early[stop]);
      const closes = k < last ? late[stop] : latestReturn;
      waiting += start - arrival;
      departure[k] = start + service[stop];
      load[k] = load[k - 1] + demand[stop];
      leg[k - 1] = isUsed ? distance[cell] : 0;
      length += leg[k - 1];
      if (start > closes && isUsed) {
        this.breach ??= { kind: 'late', stop, amount: start - closes };
        this.lateness += start - closes;
        this.breaches++;
      }
      if (load[k] > capacity) {
        this.breach ??= { kind: 'overloaded', stop, amount: load[k] - capacity };
        this.excessLoad += load[k] - capacity;
        if (demand[stop] > 0) this.breaches++;
      }
    }
    latest[last] = latestReturn;
    for (let k = last - 1; k >= 0; k--) {
      const stop = stops[k];
      latest[k] = Math.min(late[stop], latest[k + 1] - time[stop * size + stops[k + 1]] - service[stop]);
    }
    this.departure = departure;
    this.latest = latest;
    this.load = load;
    this.leg = leg;
    this.capacity = capacity;
    this.vehicles = isUsed ? 1 : 0;
    this.distance = length;
    this.duration = isUsed ? departure[last] - earliestDeparture : 0;
    this.waiting = waiting;
  }

  /** Without the triangle inequality, even taking a request out can make a route late. */
  get onTime(): boolean {
    return this.lateness === 0;
  }
}
