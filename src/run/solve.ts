import { checkSolution, type Verdict } from '../model/checker';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import type { Frame } from './frame';
import { Run } from './run';
import type { Script } from './script';

export interface Outcome {
  readonly solution: Solution;
  /** The checker's score, not the search's own. */
  readonly verdict: Verdict;
  readonly frame: Frame;
}

/** Null while the run has no complete solution yet. */
export function outcomeOf(instance: Instance, frame: Frame): Outcome | null {
  return frame.best && { solution: frame.best, verdict: checkSolution(instance, frame.best), frame };
}

/** Runs a script to its end, unwatched. */
export function solve(instance: Instance, script: Script): Outcome {
  const run = new Run(instance, script);
  run.advance({ to: 'end' });
  const outcome = outcomeOf(instance, run.frame());
  if (!outcome) throw new Error('The search ended without a solution.');
  return outcome;
}
