// A region is a few neighbouring routes. While it is annealed, the other routes are frozen.
import { randomIndex } from '../../random';
import type { Workspace } from '../tours/workspace';

/** In requests. Small regions are drawn more often, since they take far less time. */
const SMALLEST = 40;
const LARGEST = 300;
const FEWEST_ROUTES = 2;

export interface Region {
  readonly requests: readonly number[];
  readonly slots: readonly number[];
  /** By slot. A slot that is opened later lies beyond its end, and is not frozen. */
  readonly isFrozen: Uint8Array;
}

/** Grows from a random route, by the routes that have most stops near its requests. */
export function drawRegion({ working, random, problem, neighbours }: Workspace): Region {
  const draw = random.next();
  const wanted = SMALLEST + (LARGEST - SMALLEST) * draw * draw;
  const requests: number[] = [];
  const slots: number[] = [];
  const isFrozen = new Uint8Array(working.tours.length).fill(1);
  const ties = new Float64Array(working.tours.length);
  let next = working.slotOf[1 + randomIndex(random, problem.size - 1)];
  while (next >= 0 && (requests.length < wanted || slots.length < FEWEST_ROUTES)) {
    isFrozen[next] = 0;
    slots.push(next);
    for (const request of working.tours[next].snapshot().stops.filter((stop) => problem.isPickup[stop])) {
      requests.push(request);
      for (const stop of neighbours.around(request)) ties[working.slotOf[stop]]++;
    }
    next = -1;
    let closest = -1;
    for (const [slot, { end }] of working.tours.entries()) {
      // Some chance keeps one route from always giving the same region.
      const closeness = isFrozen[slot] ? (ties[slot] / end) * (1 + random.next()) : -1;
      if (closeness > closest) [next, closest] = [slot, closeness];
    }
  }
  return { requests, slots, isFrozen };
}
