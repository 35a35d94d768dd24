import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { CloseUp } from '../run/close-up';
import type { Frame, Goal } from '../run/frame';
import { Run } from '../run/run';
import type { Intervention, Script } from '../run/script';
import type { Curves } from '../run/trace';
import type { MoveSurvey } from '../solver/li-lim/survey';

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
  let closeUp: CloseUp | null = null;
  const opened = () => {
    if (!run) throw new Error('No run is open.');
    return run;
  };
  return {
    /** With a tick, the run first replays to there unseen. */
    open(instance: Instance, script: Script, tick = 0): void {
      run = new Run(instance, script);
      run.catchUp(tick);
      closeUp = null;
    },
    advance(goal: Goal, milliseconds: number): Slice {
      const arrived = opened().advance(goal, milliseconds);
      return { arrived, frame: opened().catchingUp ? null : opened().frame(), step: opened().step };
    },
    retune({ settings, move }: Intervention): void {
      opened().retune(settings, move);
    },
    offer: (solution: Solution): void => opened().offer(solution),
    async surveyMoves(solution: Solution): Promise<MoveSurvey> {
      // The first picture does without it.
      const { surveyMoves } = await import('../solver/li-lim/survey');
      return surveyMoves(opened().judge(), solution);
    },
    /** The curves of the steps after `from`, up to `to`. Null until they are all replayed. */
    curvesBetween(from: number, to: number, milliseconds: number): Curves | null {
      if (closeUp?.from !== from || closeUp.to !== to) closeUp = new CloseUp(opened(), from, to);
      return closeUp.advance(milliseconds);
    },
  };
}
