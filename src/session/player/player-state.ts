import type { StepTime } from '../../experiments/curve';
import type { Instance } from '../../model/instance';
import type { Frame } from '../../run/frame';
import type { Script } from '../../run/script';
import type { RunSettings } from '../../run/settings';
import type { Curves } from '../../run/trace';

export type RunStatus = 'Ready' | 'Running' | 'Paused' | 'Finished';

/** Moves a second. */
export const SPEEDS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, Infinity];
export const DEFAULT_SPEED = 10;
/** Above this speed, one picture simply replaces the last. */
export const FASTEST_ANIMATED = 20;

const MOST_STEP_TIMES = 2000;

/** Notes the computing time as a run's steps go by, since its curves know only steps. */
export function withStepTime(stepTimes: readonly StepTime[], frame: Frame, before: Script): readonly StepTime[] {
  const branchedAt = frame.script.changes.at(-1);
  const hasBranched = branchedAt && branchedAt.tick !== before.changes.at(-1)?.tick;
  const kept = hasBranched ? stepTimes.filter(([step]) => step <= branchedAt.step) : stepTimes;
  const [lastStep, lastSeconds] = kept.at(-1) ?? [0, 0];
  if (frame.step <= lastStep || frame.seconds < lastSeconds) return kept;
  const thinned = kept.length < MOST_STEP_TIMES ? kept : kept.filter((_, index) => index % 2 === 1);
  return [...thinned, [frame.step, frame.seconds]];
}

/** The future that a run had before it branched. */
export interface Ghost {
  readonly fromStep: number;
  readonly curves: Curves;
  /** Replays it for detail. */
  readonly script: Script;
}

export interface PlayerState {
  readonly instance: Instance;
  readonly script: Script;
  /** The moment on screen; null until the first step. */
  readonly frame: Frame | null;
  readonly status: RunStatus;
  /** What the parameter panel shows. After the end, these are for the next run. */
  readonly settings: RunSettings;
  readonly speed: number;
  /** How fast frames are coming, in moves a second: 0 for single steps, Infinity for leaps. */
  readonly pace: number;
  readonly ghosts: readonly Ghost[];
  /** The end of the run that this one repeats with other settings. */
  readonly previous: Frame | null;
  /** While a rerun is under way: the settings that it is for, which it may have yet to reach. */
  readonly rerunWith: RunSettings | null;
  readonly stepTimes: readonly StepTime[];
  /** The step at which this branch ends, once it is known. */
  readonly lastStep: number | null;
  /** The step that the replay of a saved run has reached, while one is under way. */
  readonly replayed: number | null;
}
