import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { type Job, SLICE_MS } from '../experiments/queue';
import type { Solution } from '../model/solution';
import { Run } from '../run/run';
import { type Outcome, outcomeOf } from '../run/solve';

export type Order = { readonly job: Job } | { readonly offer: Solution };

export interface Report {
  readonly ended: boolean;
  readonly outcome: Outcome | null;
}

let current: Run | undefined;

async function solve({ instance, script, sliceMs = SLICE_MS }: Job): Promise<void> {
  const run = new Run(instance, script);
  current = run;
  for (let ended = false; !ended; ) {
    ended = run.advance({ to: 'end' }, sliceMs);
    parentPort?.postMessage({ ended, outcome: outcomeOf(instance, run.frame()) } satisfies Report);
    // Lets offers in.
    await setImmediate();
  }
}

parentPort?.on('message', (order: Order) => ('job' in order ? solve(order.job) : current?.offer(order.offer)));
