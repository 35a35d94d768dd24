import type { SavedWork } from '../../documents/saved-work';
import { checkSolution } from '../../model/checker';
import type { Instance } from '../../model/instance';
import type { Frame } from '../../run/frame';
import type { Script } from '../../run/script';
import { settingsAt } from '../../run/script';
import { NO_CURVES } from '../../run/trace';

/** A moment's routes, without the curves and the memory that only a replay brings back. */
export function savedFrame(
  { tick, step, seconds, current, best, ending }: NonNullable<SavedWork['moment']>,
  script: Script,
  instance: Instance,
): Frame {
  return {
    tick,
    step,
    seconds,
    current,
    best,
    script,
    settings: settingsAt(script, tick),
    distance: checkSolution(instance, current).distance,
    complete: current.flatMap(({ stops }) => stops).length === instance.stops.length - 1,
    bestStep: step,
    saving: null,
    temperature: NaN,
    acceptance: NaN,
    event: null,
    memory: { place: [], counters: [], tallies: [] },
    earlierTicks: [],
    ending: ending ?? null,
    curves: NO_CURVES,
    recentCurves: NO_CURVES,
    canTakeMove: false,
  };
}
