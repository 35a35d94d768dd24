import type { Problem } from '../../problem';
import type { Tour } from '../tours/tour';
import type { Inbound } from './inbound';

/** The positions of a tour after which one stop fits by itself, and what it adds there. */
export class Openings {
  readonly positions: Int32Array;
  readonly costs: Float64Array;
  length = 0;
  /** The index of the least cost. */
  cheapest = 0;

  constructor(
    private readonly problem: Problem,
    private readonly inbound: Inbound,
  ) {
    this.positions = new Int32Array(problem.size + 1);
    this.costs = new Float64Array(problem.size + 1);
  }

  /** Lists those from position `from` to just before `to` that cost less than `limit`. False if there is none. */
  find(tour: Tour, stop: number, from: number, to: number, limit: number): boolean {
    const { problem, positions, costs } = this;
    const { distance, time } = problem;
    const { distance: distanceIn, time: timeIn, fromStride, toStride } = this.inbound;
    const { stops, departure, latest, leg } = tour;
    const late = problem.late[stop];
    const service = problem.service[stop];
    const soonest = problem.early[stop] + service;
    const row = stop * problem.size;
    const column = stop * toStride;
    let length = 0;
    let least = limit;
    for (let k = firstInTime(latest, soonest, from, to); k < to && departure[k] <= late; k++) {
      // Whole-number arithmetic spares the engine its checks for overflow.
      const into = (column + Math.imul(stops[k], fromStride)) | 0;
      const onward = (row + stops[k + 1]) | 0;
      const cost = distanceIn[into] + distance[onward] - leg[k];
      if (cost >= limit) continue;
      const arrival = departure[k] + timeIn[into];
      const due = latest[k + 1] - time[onward];
      if (arrival + service > due || soonest > due || arrival > late) continue;
      if (cost < least) {
        least = cost;
        this.cheapest = length;
      }
      positions[length] = k;
      costs[length++] = cost;
    }
    this.length = length;
    return length > 0;
  }
}

/** The first position whose next stop can still be served at `clock`. */
function firstInTime(latest: Float64Array, clock: number, from: number, to: number): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (latest[middle + 1] < clock) low = middle + 1;
    else high = middle;
  }
  return low;
}
