import type { Instance } from '../model/instance';

/** Enough pairs for a steady median, and few enough for the page to ask at any size. */
const PARTNERS_PER_STOP = 64;
const MOST_STOPS = 128;

const known = new WeakMap<Instance, number>();

/**
 * The median distance between two different places, over an even sample of stops: the instance's own unit of length.
 * A mean would follow the huge entries with which a matrix forbids a leg.
 */
export function typicalDistanceOf(instance: Instance): number {
  const median = known.get(instance) ?? medianDistance(instance);
  known.set(instance, median);
  return median;
}

function medianDistance({ stops, matrices }: Instance): number {
  const size = stops.length;
  const distances: number[] = [];
  for (let from = 0; from < size; from += Math.ceil(size / MOST_STOPS)) {
    for (let to = 0; to < size; to += Math.ceil(size / PARTNERS_PER_STOP)) {
      const [dx, dy] = [stops[from].x - stops[to].x, stops[from].y - stops[to].y];
      const distance = matrices?.distance[from * size + to] ?? Math.sqrt(dx * dx + dy * dy);
      if (distance > 0) distances.push(distance);
    }
  }
  return distances.sort((a, b) => a - b)[distances.length >> 1] ?? 1;
}
