import { create } from 'zustand';
import type { Entry } from '../../documents/stored-experiments';
import { type Definition, KINDS, type Kind, type PlannedRun, plannedRuns } from '../../experiments/definition';
import { isSolved, type Result, type Results, solvedFrom, withMoreSeeds } from '../../experiments/results';
import { InputError, messageOf } from '../../model/input-error';
import { plain } from '../../model/wording';
import { notify } from '../../services/notices';
import { recall, remember } from '../../services/storage/tab-memory';
import { hasTabLocks, withTabLock } from '../../services/tab-lock';
import { workerPool } from '../../worker/pool';
import { useExperimentForm } from './form';
import { entryFor, forget, loadEntries, loadExperiment, saveDefinition, saveEntry, saveResult } from './saved';

/** The page draws every run. Larger experiments are for the command line. */
export const MOST_RUNS_IN_PAGE = 2000;
const FEWEST_ADDED_SEEDS = 4;
/** On a small machine, each redraw takes its processor time from the workers. */
const REDRAW_MS = 500;

const lockOf = ({ id }: Entry) => `experiment/${id}`;

export interface Experiment {
  readonly entry: Entry;
  readonly definition: Definition;
  readonly runs: readonly PlannedRun[];
  readonly results: Results;
}

interface ExperimentsState {
  /** All that are saved, newest first. */
  readonly entries: readonly Entry[];
  readonly shown: Readonly<Partial<Record<Kind, Experiment>>>;
  /** One runs at a time, and it is the one shown for its kind. */
  readonly running: { readonly kind: Kind; readonly lanes: number; readonly stop: () => void } | null;
  readonly restoring: Promise<void> | null;
}

export const useExperiments = create<ExperimentsState>(() => ({
  entries: [],
  shown: {},
  running: null,
  restoring: null,
}));

function show(experiment: Experiment): void {
  useExperiments.setState(({ shown }) => ({ shown: { ...shown, [experiment.definition.kind]: experiment } }));
}

/** Keeps the runs that have ended. */
export function cancel(): void {
  useExperiments.getState().running?.stop();
}

/** Adds an experiment to the saved ones and shows it, not yet running. */
export function addExperiment(definition: Definition): Experiment {
  const runs = plannedRuns(definition);
  if (runs.length > MOST_RUNS_IN_PAGE)
    throw new InputError(
      `It has ${plain(runs.length)} runs, and the page takes ${plain(MOST_RUNS_IN_PAGE)}. Run its definition with “pdptw-lab bench”.`,
    );
  if (useExperiments.getState().running?.kind === definition.kind) cancel();
  const experiment = { entry: entryFor(definition), definition, runs, results: [] };
  useExperiments.setState(({ entries }) => ({ entries: [experiment.entry, ...entries] }));
  useExperimentForm.setState({ tab: definition.kind });
  show(experiment);
  saveDefinition(experiment.entry, definition);
  return experiment;
}

/** How many seeds one click adds: as many again, as far as the page has room. */
export function seedsToAdd({ definition: { seeds }, runs }: Experiment): number {
  return Math.min(Math.max(seeds, FEWEST_ADDED_SEEDS), Math.floor((MOST_RUNS_IN_PAGE * seeds) / runs.length) - seeds);
}

/** Runs are stored by their place, which more seeds change. So a copy is saved in full before the original goes. */
export async function addSeeds(earlier: Experiment): Promise<void> {
  const seeds = earlier.definition.seeds + seedsToAdd(earlier);
  const { definition, results } = withMoreSeeds(earlier.definition, earlier.results, seeds);
  const experiment = { ...addExperiment(definition), results };
  show(experiment);
  const saving = Promise.all(results.map((result, index) => result && saveResult(experiment.entry, index, result)));
  const running = resume(experiment);
  if ((await saving).every((outcome) => outcome === undefined || outcome === 'saved')) await remove(earlier.entry);
  await running;
}

function reportRunningElsewhere({ title }: Entry): void {
  notify({ tone: 'info', title: `“${title}” is running in another tab`, detail: 'Its results so far are shown here.' });
}

/** Runs what has not ended yet, and what failed, unless another tab is doing so. */
export async function resume(experiment: Experiment): Promise<void> {
  cancel();
  const { entry } = experiment;
  if (!(await withTabLock(lockOf(entry), () => runRemaining(experiment)))) reportRunningElsewhere(entry);
}

async function runRemaining(experiment: Experiment): Promise<void> {
  cancel();
  const { entry, definition, runs } = experiment;
  const results: (Result | undefined)[] = Array.from(experiment.results, (result) =>
    isSolved(result) ? result : undefined,
  );
  const cancellation = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const publish = () => {
    clearTimeout(timer);
    timer = undefined;
    show({ ...experiment, results: [...results] });
  };
  const record = ({ index }: PlannedRun, result: Result) => {
    if (cancellation.signal.aborted) return;
    results[index] = result;
    saveResult(entry, index, result);
    timer ??= setTimeout(publish, REDRAW_MS);
  };
  const stop = () => {
    if (cancellation.signal.aborted) return;
    cancellation.abort();
    publish();
    useExperiments.setState({ running: null });
    remember('experiment', null);
    saveEntry({ ...entry, running: false });
  };
  const lanes = useExperimentForm.getState().workers;
  publish();
  useExperiments.setState({ running: { kind: definition.kind, lanes, stop } });
  remember('experiment', entry.id);
  saveEntry({ ...entry, running: true });
  // Seed by seed, so that the variants are comparable wherever it is cancelled.
  const jobs = runs
    .filter(({ index }) => !results[index])
    .sort((a, b) => a.seed - b.seed)
    .map((run) => ({ run, script: run.script, instance: definition.instances[run.instance].instance }));
  await workerPool(jobs, {
    lanes,
    signal: cancellation.signal,
    onOutcome: ({ run }, outcome) => record(run, solvedFrom(outcome)),
    onFailure: ({ run }, error) => record(run, { error }),
  });
  stop();
}

export async function showSaved(entry: Entry, unlessShown = false): Promise<Experiment | null> {
  try {
    const experiment = { entry, ...(await loadExperiment(entry)) };
    const { shown, running } = useExperiments.getState();
    if (running?.kind === entry.kind || (unlessShown && shown[entry.kind])) return null;
    show(experiment);
    return experiment;
  } catch (error) {
    const action = { label: 'Delete it', run: () => remove(entry) };
    notify({ tone: 'error', title: `“${entry.title}” could not be read`, detail: messageOf(error), action });
    return null;
  }
}

export async function remove(entry: Entry): Promise<void> {
  const { shown, running } = useExperiments.getState();
  const wasShown = shown[entry.kind]?.entry.id === entry.id;
  if (wasShown && running?.kind === entry.kind) cancel();
  const showAgain = () => listSavedExperiments().then(() => showSaved({ ...entry, running: false }));
  if (!(await withTabLock(lockOf(entry), () => forget(entry, showAgain)))) return reportRunningElsewhere(entry);
  useExperiments.setState((state) => ({
    entries: state.entries.filter(({ id }) => id !== entry.id),
    shown: wasShown ? { ...state.shown, [entry.kind]: undefined } : state.shown,
  }));
  const next = useExperiments.getState().entries.find(({ kind }) => kind === entry.kind);
  if (next) await showSaved(next, true);
}

/** Lists the saved experiments, and shows the latest of each kind unless one is shown already. */
export async function listSavedExperiments(): Promise<void> {
  const saved = await loadEntries();
  useExperiments.setState(({ entries }) => ({
    entries: [...entries, ...saved.filter(({ id }) => entries.every((entry) => entry.id !== id))],
  }));
  // Without locks, only the tab that began it can know that it was cut short rather than running elsewhere.
  const cutShort = saved.find(({ id, running }) => running && (hasTabLocks() || recall('experiment') === id));
  const front = cutShort ?? saved[0];
  const isFormFresh = useExperimentForm.getState().tab === useExperimentForm.getInitialState().tab;
  if (front && isFormFresh && !useExperiments.getState().shown.sweep) useExperimentForm.setState({ tab: front.kind });
  for (const kind of KINDS) {
    const entry = cutShort?.kind === kind ? cutShort : saved.find((each) => each.kind === kind);
    const experiment = entry && (await showSaved(entry, true));
    if (experiment && entry === cutShort && !useExperiments.getState().running) resume(experiment);
  }
}

/** Brings back the saved experiments once, and goes on with one that a reload cut short. */
export function restoreExperiments(): Promise<void> {
  const restoring = useExperiments.getState().restoring ?? listSavedExperiments();
  useExperiments.setState({ restoring });
  return restoring;
}
