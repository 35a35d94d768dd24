import { parentPort } from 'node:worker_threads';
import type { Job } from '../experiments/queue';
import { Run } from '../run/run';
import { type Outcome, outcomeOf } from '../run/solve';

const SLICE_MS = 250;

export interface Report {
  readonly ended: boolean;
  readonly outcome: Outcome | null;
}

parentPort?.on('message', ({ instance, script }: Job) => {
  const run = new Run(instance, script);
  for (let ended = false; !ended; ) {
    ended = run.advance({ to: 'end' }, SLICE_MS);
    parentPort?.postMessage({ ended, outcome: outcomeOf(instance, run.frame()) } satisfies Report);
  }
});
