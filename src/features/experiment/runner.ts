// Experiments run one at a time, in the order in which they were started. Only the user stops one.

import { create } from 'zustand';
import type { Entry } from '../../documents/stored-experiments';
import type { Definition, PlannedRun } from '../../experiments/definition';
import { isSolved, type Results, type RunResult, solvedFrom } from '../../experiments/results';
import { remember } from '../../services/storage/tab-memory';
import { withTabLock } from '../../services/tab-lock';
import { workerPool } from '../../worker/pool';
import { useExperimentForm } from './form';
import { saveEntry, saveResult } from './saved';

/** On a small machine, each redraw takes its processor time from the workers. */
const REDRAW_MS = 500;

export interface Experiment {
  readonly entry: Entry;
  readonly definition: Definition;
  readonly runs: readonly PlannedRun[];
  readonly results: Results;
}

interface Task {
  readonly entry: Entry;
  readonly lanes: number;
  readonly soFar: () => Experiment;
  readonly stop: () => void;
}

/** The first runs, and the others wait. */
export const useQueue = create<{ readonly tasks: readonly Task[] }>(() => ({ tasks: [] }));

export const lockOf = ({ id }: Entry): string => `experiment/${id}`;

export const taskOf = ({ id }: Entry): Task | undefined =>
  useQueue.getState().tasks.find(({ entry }) => entry.id === id);

/** Keeps the runs that have ended. */
export const cancel = (entry: Entry): void => taskOf(entry)?.stop();

function setTasks(tasks: readonly Task[]): void {
  useQueue.setState({ tasks });
  remember('experiment', tasks.map(({ entry }) => entry.id).join(' ') || null);
}

/** Resolves once nothing is ahead of the task, or it has left the queue. */
function turnOf(task: Task): Promise<void> {
  return new Promise((resolve) => {
    const check = () => {
      if (useQueue.getState().tasks.indexOf(task) > 0) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = useQueue.subscribe(check);
    check();
  });
}

/** Runs what has not ended yet, and what failed, when its turn comes. False if another tab is doing so. */
export async function enqueue(experiment: Experiment, onChange: (soFar: Experiment) => void): Promise<boolean> {
  const { entry, definition, runs } = experiment;
  if (taskOf(entry)) return true;
  const results = Array.from(experiment.results, (result): RunResult | undefined =>
    isSolved(result) ? result : undefined,
  );
  const cancellation = new AbortController();
  const { signal } = cancellation;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const publish = () => {
    clearTimeout(timer);
    timer = undefined;
    onChange(task.soFar());
  };
  const record = ({ index }: PlannedRun, result: RunResult) => {
    if (signal.aborted) return;
    results[index] = result;
    saveResult(entry, index, result);
    timer ??= setTimeout(publish, REDRAW_MS);
  };
  const task: Task = {
    entry,
    lanes: useExperimentForm.getState().workers,
    soFar: () => ({ ...experiment, results: [...results] }),
    stop() {
      if (signal.aborted) return;
      cancellation.abort();
      publish();
      setTasks(useQueue.getState().tasks.filter((other) => other !== task));
    },
  };
  // The lock is held while it waits too, or a tab that is opened meanwhile would take it for one that was cut short.
  const run = async () => {
    if (signal.aborted) return;
    saveEntry({ ...entry, running: true });
    signal.addEventListener('abort', () => saveEntry({ ...entry, running: false }));
    await turnOf(task);
    // Seed by seed, so that the variants are comparable wherever it is cancelled.
    const jobs = runs
      .filter(({ index }) => !results[index])
      .sort((a, b) => a.seed - b.seed)
      .map((run) => ({ run, script: run.script, instance: definition.instances[run.instance].instance }));
    await workerPool(jobs, {
      lanes: task.lanes,
      signal,
      onOutcome: ({ run }, outcome) => record(run, solvedFrom(outcome)),
      onFailure: ({ run }, error) => record(run, { error }),
    });
    task.stop();
  };
  publish();
  setTasks([...useQueue.getState().tasks, task]);
  return withTabLock(lockOf(entry), run).finally(task.stop);
}
