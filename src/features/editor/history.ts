// The editor's undo keeps no matrices. Requests can only be deleted from an instance with a fixed matrix,
// so any earlier matrix is a part of the one that the editor was opened with.

import { matricesAmong } from '../../model/leave-out';
import type { Draft } from './store';

const MOST_BYTES_KEPT = 16 * 2 ** 20;
const MOST_STEPS = 200;
/** A stop with its eight numbers, as an engine lays it out. Steps share most of their stops. */
const STOP_BYTES = 200;
const REFERENCE_BYTES = 8;

export function withoutMatrices({ name, instance: { matrices: _dropped, ...instance } }: Draft): Draft {
  return { name, instance };
}

/** Gives a step of the history its matrices back. `present` is the draft that it replaces. */
export function withMatrices(step: Draft, present: Draft, origin: Draft): Draft {
  const { stops, matrices: all } = origin.instance;
  if (!all) return step;
  const indexOf = new Map(stops.map(({ id }, index) => [id, index]));
  const kept = step.instance.stops.map(({ id }) => indexOf.get(id) as number);
  const known = [present, origin].find(({ instance }) => instance.stops.length === kept.length)?.instance.matrices;
  return { ...step, instance: { ...step.instance, matrices: known ?? matricesAmong(all, stops.length, kept) } };
}

/** Drops the oldest steps until the rest are within the limits. The latest always stays. */
export function withinBudget(past: readonly Draft[]): readonly Draft[] {
  let bytes = 0;
  const firstDropped = past.findLastIndex(({ instance: { stops } }, index) => {
    const later = past[index + 1]?.instance.stops;
    bytes += stops.reduce((sum, stop, at) => sum + REFERENCE_BYTES + (stop === later?.[at] ? 0 : STOP_BYTES), 0);
    return later && (bytes > MOST_BYTES_KEPT || past.length - index > MOST_STEPS);
  });
  return past.slice(firstDropped + 1);
}
