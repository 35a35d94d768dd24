import type { Instance } from '../model/instance';
import type { Frame, Goal } from '../run/frame';
import { Run } from '../run/run';
import type { Script } from '../run/script';
import type { RunSettings } from '../run/settings';

export interface Slice {
  /** The goal is reached, or the run has ended. */
  readonly arrived: boolean;
  /** Null while the run is catching up with a moment that is already on screen. */
  readonly frame: Frame | null;
  /** How far the run has come, with a frame or without. */
  readonly step: number;
}

export type SolverApi = ReturnType<typeof createSolverApi>;

/** One run at a time. The page pulls slice after slice, so nothing queues up. */
export function createSolverApi() {
  let run: Run | null = null;
  const opened = () => {
    if (!run) throw new Error('No run is open.');
    return run;
  };
  return {
    /** With a tick, the run first replays to there unseen. */
    open(instance: Instance, script: Script, tick = 0): void {
      run = new Run(instance, script);
      run.catchUp(tick);
    },
    advance(goal: Goal, milliseconds: number): Slice {
      const arrived = opened().advance(goal, milliseconds);
      return { arrived, frame: opened().catchingUp ? null : opened().frame(), step: opened().step };
    },
    retune(settings: RunSettings): void {
      opened().retune(settings);
    },
  };
}
