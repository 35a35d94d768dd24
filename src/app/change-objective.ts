// Each objective has its own work, as it has its own instance. A change takes the solutions along.

import { instanceIdOf } from '../instances/fingerprint';
import { sameSolution } from '../model/edits';
import type { ObjectiveChoice } from '../model/instance';
import { objectivePhrase } from '../model/objective-wording';
import { newScript } from '../run/script';
import { readRecord } from '../services/storage/records';
import { hashOf, listWork, workRecord } from '../services/storage/work-records';
import { underObjective } from '../session/benchmarks';
import { holdStill } from '../session/hold-still';
import { mergeSolutions, withSolution } from '../session/merge-solutions';
import { NO_SOLUTIONS } from '../session/solutions';
import { useSession } from '../session/store';
import { openInstance, showWork, userConfig, userWork } from '../session/work';
import type { Solutions, Work } from '../session/work-types';
import { saveNow, showSavedWork } from './saving/autosave';

const bestLabel = (choice: ObjectiveChoice) => `Best for ${objectivePhrase(choice)}`;

/** The runs stay behind, as they would take another course. Their best comes as one solution among the others. */
function withSolutionsOf(left: Work, work: Work): Work {
  const { instance } = work.open;
  const { bestEver: own } = work.solutions;
  const best = left.solutions.bestEver ?? left.run.frame?.best;
  const { opened: brought } = best
    ? withSolution(left.solutions.opened, bestLabel(left.open.instance), best)
    : left.solutions;
  const opened = brought.filter(
    ({ label, solution }) => !(own && label.startsWith(bestLabel(instance)) && sameSolution(solution, own)),
  );
  // Inspect goes on showing the routes that it showed, unless a run of this objective has its own.
  const isOfRun = (id: Solutions['shown'] | null) => id !== 'edited' && !id?.startsWith('opened:');
  const label = best && opened.findLast(({ solution }) => sameSolution(solution, best))?.label;
  const { shown, compared } = left.solutions;
  const carried: Solutions = {
    ...left.solutions,
    opened,
    shown: isOfRun(shown)
      ? label && left.looks?.view === 'inspect' && !work.run.frame
        ? `opened:${label}`
        : 'best'
      : shown,
    compared: isOfRun(compared) ? null : compared,
    bestEver: null,
    earlierRuns: [],
  };
  return { ...work, solutions: mergeSolutions(instance, carried, work.solutions) };
}

/** Goes on with the work that was saved under that objective, if there is any. */
export async function changeObjective(choice: ObjectiveChoice): Promise<void> {
  const { open, isAuthoring } = useSession.getState();
  const next = underObjective(open, choice);
  const hash = instanceIdOf(next);
  if (hash === instanceIdOf(open)) return;
  if (isAuthoring) return openInstance(next);
  await holdStill();
  await saveNow();
  const id = (await listWork()).find((work) => hashOf(work.id) === hash)?.id;
  const saved = id && (await readRecord(workRecord(id)));
  const isWanted = () => useSession.getState().open === open;
  const show = (work: Work) => showWork(withSolutionsOf(userWork(), work));
  if (saved) return showSavedWork(id, saved, next.instance, { isWanted, show });
  const { algorithm, settings } = userConfig();
  const run = { script: newScript(algorithm, settings), settings, frame: null };
  if (isWanted()) show({ open: next, run, solutions: NO_SOLUTIONS });
}
