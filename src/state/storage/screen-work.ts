// Turns what is on screen into saved work, and back.
import { checkSolution } from '../../model/checker';
import type { Instance } from '../../model/instance';
import { compareObjectives } from '../../model/objective';
import type { Solution } from '../../model/solution';
import type { Frame } from '../../run/frame';
import { runOf, type Work } from '../../run/saved-work';
import { type Script, settingsAt } from '../../run/script';
import { scriptToJson } from '../../run/script-json';
import { type Curves, SERIES } from '../../run/trace';
import { mergeSolutions, withOpened } from '../inspect/merge';
import { inspectFrom, restoreInspect, snapshotInspect } from '../inspect/snapshot';
import { useInspect } from '../inspect/store';
import { verdictOf } from '../verdict';
import { player } from '../watch';
import { type BestKnown, openInstance, useWorkspace } from '../workspace';

const RECORD_LABEL = 'Best of earlier runs';
/** A longer run is replayed only when its curves or its next steps are needed. */
const LONGEST_REPLAY_SECONDS = 10;

const plainRoutes = (solution: Solution) => solution.map(({ vehicle, stops }) => ({ vehicle, stops: [...stops] }));

/** `record` is null: `withRecord` fills it in. */
export function workOnScreen(): Work {
  const { name, source, instance, bestKnown } = useWorkspace.getState().open;
  const { script, settings, frame } = player.state;
  return {
    name,
    source,
    knownAs: bestKnown?.name,
    tasks: instance.stops.length - 1,
    savedAt: Date.now(),
    script: scriptToJson(script),
    settings: { ...settings },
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
    record: null,
    inspect: snapshotInspect(),
  };
}

function beats(instance: Instance, solution: Solution, other?: Solution | null): boolean {
  return !other || compareObjectives(verdictOf(instance, solution), verdictOf(instance, other)) < 0;
}

/** The better of the run's best solution and an earlier record. */
export function withRecord(work: Work, instance: Instance, earlier: Work['record']): Work {
  const solution = work.moment?.best;
  if (!solution || !beats(instance, solution, earlier?.solution)) return { ...work, record: earlier };
  const { vehicles, distance } = verdictOf(instance, solution);
  return { ...work, record: { vehicles, distance, solution } };
}

/** A moment's routes, without the curves and the memory that only a replay brings back. */
function frameOf(
  { tick, step, seconds, current, best, ending }: NonNullable<Work['moment']>,
  script: Script,
  instance: Instance,
): Frame {
  const series = Object.fromEntries(SERIES.map((name) => [name, new Float32Array()])) as Curves['series'];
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
    curves: { width: 1, steps: 0, series, marks: new Uint8Array() },
  };
}

/** The catalogue is large, so it is loaded only for work that needs it. */
export async function bestKnownFor({ knownAs }: Work, instance: Instance): Promise<BestKnown | undefined> {
  return knownAs === undefined ? undefined : (await import('../library/benchmarks')).bestKnownNamed(knownAs, instance);
}

/** Throws before it changes anything. `recallSolutions` brings back the rest. */
export function showWork(work: Work, instance: Instance, bestKnown?: BestKnown): void {
  const { name, source, moment } = work;
  const { script, settings } = runOf(work, instance);
  openInstance({ name, source, instance, bestKnown }, script);
  if (!moment) return;
  player.adopt(instance, frameOf(moment, script, instance), settings);
  if (moment.seconds <= LONGEST_REPLAY_SECONDS) player.replay();
}

/** Adds saved solutions to those of Inspect. With `asLeft`, it shows what it showed then. */
export function recallSolutions({ inspect, record }: Work, asLeft: boolean): void {
  const { instance, frame } = player.state;
  const present = useInspect.getState();
  const saved = inspectFrom(inspect);
  const isRecordApart = record && beats(instance, record.solution, frame?.best);
  const opened = isRecordApart ? withOpened(saved.opened, RECORD_LABEL, record.solution) : saved.opened;
  if (asLeft) restoreInspect(inspect);
  useInspect.setState(mergeSolutions(present, { opened, edits: saved.edits }));
}
