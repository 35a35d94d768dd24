// Each objective has its own work, as it has its own instance. A change takes the solutions along.

import type { Opened } from '../documents/solutions-json';
import { instanceIdOf } from '../instances/fingerprint';
import { sameSolution } from '../model/edits';
import type { Instance, ObjectiveChoice } from '../model/instance';
import { objectivePhrase } from '../model/objective-wording';
import type { Solution } from '../model/solution';
import { newScript, sortedJson } from '../run/script';
import { deleteIfUnchanged, deleteRecords, listKeys, readRecord } from '../services/storage/records';
import { hashOf, instanceRecord, listWork, workRecord } from '../services/storage/work-records';
import { underObjective } from '../session/benchmarks';
import { holdStill } from '../session/hold-still';
import { mergeSolutions, withSolution } from '../session/merge-solutions';
import type { OpenInstance } from '../session/open-instance';
import { OWN_PLANS } from '../session/plan-labels';
import { NO_SOLUTIONS } from '../session/solutions';
import { useSession } from '../session/store';
import { beats, verdictOf } from '../session/verdict';
import { openInstance, showWork, userConfig, userWork } from '../session/work';
import type { Solutions, Work } from '../session/work-types';
import { saveNow, showSavedWork } from './saving/autosave';

const bestLabel = (choice: ObjectiveChoice) => `Best for ${objectivePhrase(choice)}`;

/** A finished plan beats an unfinished one, and of two unfinished ones that with more stops is ahead. */
function isAhead(instance: Instance, plan: Solution, other: Solution): boolean {
  const [isDone, isOtherDone] = [plan, other].map((each) => verdictOf(instance, each).feasible);
  const [stops, otherStops] = [plan, other].map((each) => each.flatMap((route) => route.stops).length);
  if (isDone !== isOtherDone) return isDone;
  return isDone ? beats(instance, plan, other) : stops > otherStops;
}

/** By hand finds its plans by their labels, so the better of two keeps the label and the other gets a number. */
function withBetterPlans(instance: Instance, brought: readonly Opened[], own: readonly Opened[]): readonly Opened[] {
  let opened = brought;
  for (const label of Object.values(OWN_PLANS)) {
    const [comer, holder] = [brought, own].map((list) => list.find((each) => each.label === label));
    if (!comer || !holder || !isAhead(instance, holder.solution, comer.solution)) continue;
    const swapped = opened.map((each) => (each === comer ? holder : each));
    ({ opened } = withSolution(swapped, label, comer.solution));
  }
  return opened;
}

/** The runs stay behind, as they would take another course. Their best comes as one solution among the others. */
function withSolutionsOf(left: Work, work: Work): Work {
  const { instance } = work.open;
  const { bestEver: own } = work.solutions;
  const best = left.solutions.bestEver ?? left.run.frame?.best;
  const { opened: brought } = best
    ? withSolution(left.solutions.opened, bestLabel(left.open.instance), best)
    : left.solutions;
  const opened = withBetterPlans(instance, brought, work.solutions.opened).filter(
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

/** How the work under an objective began, if a change of objective began it. */
const beginnings = new WeakMap<OpenInstance, string>();

const contentOf = ({ run, solutions: { opened, edits, bestEver, earlierRuns } }: Work) =>
  sortedJson([run.script, run.settings, run.frame?.tick ?? 0, opened, edits, bestEver, earlierRuns]);

/** An objective that was only tried holds nothing that is not saved elsewhere, and would clutter the list. */
async function forgetIfOnlyTried(left: Work): Promise<void> {
  if (!left.open.instance.objective || beginnings.get(left.open) !== contentOf(left)) return;
  await saveNow();
  const id = instanceIdOf(left.open);
  const { key } = workRecord(id);
  await deleteIfUnchanged(key);
  if ((await listKeys(key)).length === 0) await deleteRecords(instanceRecord(id).key);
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
  let left: Work | undefined;
  const show = (work: Work) => {
    left = userWork();
    showWork(withSolutionsOf(left, work));
  };
  const { algorithm, settings } = userConfig();
  const run = { script: newScript(algorithm, settings), settings, frame: null };
  if (saved) await showSavedWork(id, saved, next.instance, { isWanted, show });
  else if (isWanted()) {
    show({ open: next, run, solutions: NO_SOLUTIONS });
    beginnings.set(next, contentOf(userWork()));
  }
  if (left) await forgetIfOnlyTried(left);
}
