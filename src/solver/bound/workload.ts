import { type Computation, roundUp } from './computation';
import type { Relaxation } from './relaxation';

const CUTS_OF_THE_DAY = 40;

/**
 * A bound on the fleet. Each stop keeps a vehicle busy for its service and its quickest leg onward. Some of that must
 * fall within a given part of the day, in which one vehicle can do only so much.
 */
export function* vehiclesForWorkload(
  { problem, early, late, service }: Relaxation,
  usable: Uint8Array,
): Computation<number> {
  const { size, time } = problem;
  const busy = new Float64Array(size);
  for (let from = 1; from < size; from++) {
    let quickest = Infinity;
    for (let cell = from * size; cell < (from + 1) * size; cell++) {
      if (usable[cell] && time[cell] < quickest) quickest = time[cell];
    }
    busy[from] = service[from] + (quickest < Infinity ? quickest : 0);
    if (from % 64 === 63) yield;
  }
  const moment = (cut: number) => early[0] + ((late[0] - early[0]) * cut) / CUTS_OF_THE_DAY;
  // Differences of large clock readings are off by this much.
  const noise = 4 * Number.EPSILON * Math.max(Math.abs(early[0]), Math.abs(late[0]));
  let most = 0;
  for (let first = 0; first < CUTS_OF_THE_DAY; first++) {
    for (let last = first + 1; last <= CUTS_OF_THE_DAY; last++) {
      const [from, to] = [moment(first), moment(last)];
      let work = 0;
      for (let stop = 1; stop < size; stop++) {
        work += Math.max(0, Math.min(busy[stop], to - from, early[stop] + busy[stop] - from, to - late[stop]) - noise);
      }
      if (work > 0) most = Math.max(most, work / (to - from));
    }
    yield;
  }
  return roundUp(most);
}
