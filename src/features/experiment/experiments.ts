import { create } from 'zustand';
import type { Entry } from '../../documents/stored-experiments';
import { addedSeeds, type Definition, KINDS, type Kind, plannedRuns } from '../../experiments/definition';
import { withMoreSeeds } from '../../experiments/results';
import { InputError, messageOf } from '../../model/input-error';
import { plain } from '../../model/wording';
import { notify } from '../../services/notices';
import { deleteWithUndo } from '../../services/storage/deletion';
import { deleteRecords } from '../../services/storage/records';
import { recall } from '../../services/storage/tab-memory';
import { hasTabLocks, withTabLock } from '../../services/tab-lock';
import { useExperimentForm } from './form';
import { cancel, type Experiment, enqueue, lockOf, taskOf } from './runner';
import { entryFor, keysOf, loadEntries, loadExperiment, saveDefinition, saveResult } from './saved';

export type { Experiment };

/** The page draws every run. Larger experiments are for the command line. */
export const MOST_RUNS_IN_PAGE = 2000;

interface ExperimentsState {
  /** All that are saved, newest first. */
  readonly entries: readonly Entry[];
  readonly shown: Readonly<Partial<Record<Kind, Experiment>>>;
  readonly restoring: Promise<void> | null;
}

export const useExperiments = create<ExperimentsState>(() => ({ entries: [], shown: {}, restoring: null }));

const isShown = ({ id, kind }: Entry) => useExperiments.getState().shown[kind]?.entry.id === id;

function show(experiment: Experiment): void {
  useExperiments.setState(({ shown }) => ({ shown: { ...shown, [experiment.definition.kind]: experiment } }));
}

/** Lists, shows and saves it. True once all its results are stored. */
async function keep(experiment: Experiment): Promise<boolean> {
  const { entry, definition, results } = experiment;
  useExperiments.setState(({ entries }) => ({ entries: [entry, ...entries] }));
  useExperimentForm.setState({ tab: definition.kind });
  show(experiment);
  saveDefinition(entry, definition);
  const outcomes = await Promise.all(results.map((result, index) => result && saveResult(entry, index, result)));
  return outcomes.every((outcome) => outcome === undefined || outcome === 'saved');
}

/** Adds an experiment to the saved ones and shows it, not yet running. */
export function addExperiment(definition: Definition): Experiment {
  const runs = plannedRuns(definition);
  if (runs.length > MOST_RUNS_IN_PAGE)
    throw new InputError(
      `It has ${plain(runs.length)} runs, and the page takes ${plain(MOST_RUNS_IN_PAGE)}. Run its definition with “pdptw-lab bench”.`,
    );
  const experiment = { entry: entryFor(definition), definition, runs, results: [] };
  keep(experiment);
  return experiment;
}

/** How many seeds one click adds, as far as the page has room. */
export function seedsToAdd({ definition: { seeds }, runs }: Experiment): number {
  return Math.min(addedSeeds(seeds), Math.floor((MOST_RUNS_IN_PAGE * seeds) / runs.length) - seeds);
}

/** Runs are stored by their place, which more seeds change. So a copy is saved in full before the original goes. */
export async function addSeeds(earlier: Experiment): Promise<void> {
  if (!isShown(earlier.entry)) return;
  const seeds = earlier.definition.seeds + seedsToAdd(earlier);
  const { definition, results } = withMoreSeeds(earlier.definition, earlier.results, seeds);
  const experiment = { entry: entryFor(definition), definition, runs: plannedRuns(definition), results };
  const saving = keep(experiment);
  const running = resume(experiment);
  if (await saving) await remove(earlier.entry, (keys) => deleteRecords(...keys));
  await running;
}

function reportRunningElsewhere({ title }: Entry): void {
  notify({ tone: 'info', title: `“${title}” is running in another tab`, detail: 'Its results so far are shown here.' });
}

/** Runs what has not ended yet, and what failed, after the experiments that were started before it. */
export async function resume(experiment: Experiment): Promise<void> {
  if (!(await enqueue(experiment, (soFar) => isShown(soFar.entry) && show(soFar))))
    reportRunningElsewhere(experiment.entry);
}

async function load(entry: Entry): Promise<Experiment | null> {
  try {
    return taskOf(entry)?.soFar() ?? { entry, ...(await loadExperiment(entry)) };
  } catch (error) {
    const action = { label: 'Delete it', run: () => deleteExperiment(entry) };
    notify({ tone: 'error', title: `“${entry.title}” could not be read`, detail: messageOf(error), action });
    return null;
  }
}

export async function showSaved(entry: Entry, unlessShown = false): Promise<void> {
  const experiment = await load(entry);
  if (!experiment || (unlessShown && useExperiments.getState().shown[entry.kind])) return;
  show(experiment);
}

async function remove(entry: Entry, forget: (keys: string[]) => Promise<void>): Promise<void> {
  cancel(entry);
  if (!(await withTabLock(lockOf(entry), async () => forget(await keysOf(entry)))))
    return reportRunningElsewhere(entry);
  useExperiments.setState(({ entries, shown }) => ({
    entries: entries.filter(({ id }) => id !== entry.id),
    shown: isShown(entry) ? { ...shown, [entry.kind]: undefined } : shown,
  }));
  const { entries, shown } = useExperiments.getState();
  const next = entries.find(({ kind }) => kind === entry.kind);
  if (next && !shown[entry.kind]) await showSaved(next, true);
}

/** Undo brings back its results, and goes on with it if it was under way. */
export function deleteExperiment(entry: Entry): Promise<void> {
  const underWay = taskOf(entry);
  const onRestored = async () => {
    await listSavedExperiments();
    await showSaved({ ...entry, running: false });
    if (underWay) resume(underWay.soFar());
  };
  return remove(entry, (keys) => deleteWithUndo(`“${entry.title}”`, keys, { onRestored }));
}

/** Lists the saved experiments, and shows the latest of each kind unless one is shown already. */
export async function listSavedExperiments(): Promise<void> {
  const saved = await loadEntries();
  useExperiments.setState(({ entries }) => ({
    entries: [...entries, ...saved.filter(({ id }) => entries.every((entry) => entry.id !== id))].sort(
      (a, b) => b.created - a.created,
    ),
  }));
  // Without locks, only the tab that began it can know that it was cut short rather than running elsewhere.
  const isOurs = (id: string) => hasTabLocks() || recall('experiment')?.split(' ').includes(id);
  const cutShort = saved.filter(({ id, running }) => running && isOurs(id)).reverse();
  const byUrgency = [...cutShort, ...saved];
  const isFormFresh = useExperimentForm.getState().tab === useExperimentForm.getInitialState().tab;
  if (saved.length > 0 && isFormFresh && !useExperiments.getState().shown.sweep)
    useExperimentForm.setState({ tab: byUrgency[0].kind });
  for (const kind of KINDS) {
    const entry = byUrgency.find((each) => each.kind === kind);
    if (entry) await showSaved(entry, true);
  }
  for (const entry of cutShort) {
    const experiment = isShown(entry) ? useExperiments.getState().shown[entry.kind] : await load(entry);
    if (experiment) resume(experiment);
  }
}

/** Brings back the saved experiments once, and goes on with those that a reload cut short. */
export function restoreExperiments(): Promise<void> {
  const restoring = useExperiments.getState().restoring ?? listSavedExperiments();
  useExperiments.setState({ restoring });
  return restoring;
}
