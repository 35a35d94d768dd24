import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';
import { travel } from '../../model/schedule';
import { roundUp } from './ticks';

/** In mean distances from the depot. Few moves add more than this. */
const REACH = 4.5;

const reaches = new WeakMap<Instance, number>();

/** Where an axis of Δ ends. It follows from the instance alone, so it holds still whatever the search does. */
export function deltaReachOf(instance: Instance): number {
  const total = () => instance.stops.reduce((sum, _, stop) => sum + travel(instance, DEPOT, stop).distance, 0);
  const reach = reaches.get(instance) ?? roundUp((REACH * total()) / (instance.stops.length - 1) || 1);
  reaches.set(instance, reach);
  return reach;
}
