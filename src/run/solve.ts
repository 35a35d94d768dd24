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

/** Lets events in. Unlike a timer, a message is not put off in a hidden tab. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

const SLICE_MS = 50;

/** Shares its thread with other work. `signal` ends it with the best so far, as soon as there is one. */
export async function solveInSlices(
  instance: Instance,
  script: Script,
  signal?: Pick<AbortSignal, 'aborted'>,
  onProgress?: (outcome: Outcome) => void,
): Promise<Outcome> {
  const run = new Run(instance, script);
  while (true) {
    const ended = run.advance({ to: 'end' }, SLICE_MS);
    const outcome = outcomeOf(instance, run.frame());
    if (ended && !outcome) throw new Error('The search ended without a solution.');
    if (outcome) onProgress?.(outcome);
    if (!ended) await nextTurn();
    if (outcome && (ended || signal?.aborted)) return outcome;
  }
}
