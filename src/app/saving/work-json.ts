// Turns work into the form in which it is saved, and back.

import type { SavedRun, SavedWork } from '../../documents/saved-work';
import { runOf } from '../../documents/saved-work';
import type { Opened } from '../../documents/solutions-json';
import { historyToJson, solutionsFromJson, solutionsToJson } from '../../documents/solutions-json';
import { objectiveFields } from '../../formats/instance/json';
import { sameSolution } from '../../model/edits';
import type { Instance } from '../../model/instance';
import { plainRoutes } from '../../model/solution';
import { withTravel } from '../../model/travel';
import { scriptToJson } from '../../run/script-json';
import { storedSettings } from '../../run/settings';
import type { OpenInstance } from '../../session/open-instance';
import { savedFrame } from '../../session/player/saved-frame';
import { BEST_EVER_LABEL } from '../../session/solutions';
import { verdictOf } from '../../session/verdict';
import type { KeptRun, Work } from '../../session/work-types';
import { algorithmById } from '../../solver/algorithms';

function runToJson({ script, settings, frame }: KeptRun): SavedRun {
  return {
    script: scriptToJson(script),
    settings: storedSettings(algorithmById(script.algorithm), settings),
    moment: frame?.tick
      ? {
          tick: frame.tick,
          step: frame.step,
          seconds: frame.seconds,
          ...(frame.ending && { ending: frame.ending }),
          current: plainRoutes(frame.current),
          best: frame.best && plainRoutes(frame.best),
        }
      : null,
  };
}

function runFromJson(saved: SavedRun, instance: Instance): KeptRun {
  const { script, settings } = runOf(saved, instance);
  return { script, settings, frame: saved.moment && savedFrame(saved.moment, script, instance) };
}

export function workToJson({ open, run, solutions }: Work): SavedWork {
  const { name, source, instance, bestKnown, knownAs = bestKnown?.name } = open;
  const { bestEver, earlierRuns } = solutions;
  const verdict = bestEver && verdictOf(instance, bestEver);
  return {
    name,
    source,
    knownAs,
    tasks: instance.stops.length - 1,
    ...objectiveFields(instance),
    savedAt: Date.now(),
    ...runToJson(run),
    record: verdict && { vehicles: verdict.vehicles, distance: verdict.distance, solution: plainRoutes(bestEver) },
    inspect: { ...solutionsToJson(solutions), ...historyToJson(solutions) },
    ...(earlierRuns.length > 0 && { earlierRuns: earlierRuns.map(runToJson) }),
  };
}

/** Throws an `InputError` if it is damaged. */
export function workFromJson(saved: SavedWork, open: OpenInstance): Work {
  const { instance } = open;
  const run = runFromJson(saved, instance);
  const earlierRuns = (saved.earlierRuns ?? []).map((each) => runFromJson(each, instance));
  const solutions = solutionsFromJson(saved.inspect, instance);
  const bestEver = saved.record?.solution ?? null;
  // The first release saved the record a second time, as an opened solution.
  const isCopy = ({ label, solution }: Opened) =>
    label === BEST_EVER_LABEL && bestEver && sameSolution(solution, bestEver);
  return {
    open,
    run,
    solutions: { ...solutions, opened: solutions.opened.filter((each) => !isCopy(each)), bestEver, earlierRuns },
  };
}

/** The catalogue is large, so it is loaded only for work that needs it. */
export async function openInstanceOf({ name, source, knownAs }: SavedWork, stored: Instance): Promise<OpenInstance> {
  const instance = withTravel(stored);
  const catalogue = knownAs === undefined ? null : await import('../../session/benchmarks');
  return { name, source, instance, knownAs, bestKnown: catalogue?.bestKnownNamed(knownAs ?? '', instance) };
}
