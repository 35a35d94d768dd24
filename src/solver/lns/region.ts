// A region is a few neighbouring routes. While it thaws, the other routes are frozen.
import { randomIndex } from '../random';
import type { SearchState } from './state';

/** In requests. Small regions are drawn more often, since they take far less time. */
const SMALLEST = 40;
const LARGEST = 300;
const FEWEST_ROUTES = 2;

export interface Region {
  readonly requests: readonly number[];
  readonly slots: readonly number[];
  /** By slot. */
  readonly isFrozen: Uint8Array;
}

/** Grows from a random route, by the routes that have most stops near its requests. */
export function drawRegion({ draft, random, problem, neighbours }: SearchState): Region {
  const draw = random.next();
  const wanted = SMALLEST + (LARGEST - SMALLEST) * draw * draw;
  const requests: number[] = [];
  const slots: number[] = [];
  const isFrozen = new Uint8Array(draft.vehicles).fill(1);
  const ties = new Float64Array(draft.vehicles);
  let next = draft.slotOf[1 + randomIndex(random, problem.size - 1)];
  while (next >= 0 && (requests.length < wanted || slots.length < FEWEST_ROUTES)) {
    isFrozen[next] = 0;
    slots.push(next);
    for (const request of draft.tours[next].snapshot().stops.filter((stop) => problem.isPickup[stop])) {
      requests.push(request);
      for (const stop of neighbours.around(request)) ties[draft.slotOf[stop]]++;
    }
    next = -1;
    let closest = -1;
    for (const [slot, { end }] of draft.tours.entries()) {
      // Some chance keeps one route from always giving the same region.
      const closeness = isFrozen[slot] ? (ties[slot] / end) * (1 + random.next()) : -1;
      if (closeness > closest) [next, closest] = [slot, closeness];
    }
  }
  return { requests, slots, isFrozen };
}
