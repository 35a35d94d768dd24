import type { Instance } from '../../model/instance';
import type { Frame, Goal } from '../../run/frame';
import type { Script } from '../../run/script';
import { startSolver } from '../../worker/solver';
import { SolverLink } from './solver-link';

/** Runs a script in a worker of its own, leaving the shared run alone. `goOn` sees each slice and may end it early. */
export async function runInBackground(
  instance: Instance,
  script: Script,
  goal: Goal,
  goOn: (frame: Frame) => boolean,
): Promise<Frame> {
  const link = new SolverLink(startSolver, () => ({ instance, script, tick: 0 }));
  try {
    while (true) {
      const { arrived, frame } = await link.advance(goal, null);
      if (frame && (!goOn(frame) || arrived)) return frame;
    }
  } finally {
    link.close();
  }
}
