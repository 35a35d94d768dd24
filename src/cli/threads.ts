import { Worker } from 'node:worker_threads';
import { bestOfSeeds, describeLeader } from '../experiments/best-of-seeds';
import { type Job, type Lane, type Pool, poolOf } from '../experiments/queue';
import { InputError } from '../model/input-error';
import { resultText } from '../model/objective-wording';
import type { Outcome } from '../run/solve';
import { isOutOfMemory, OUT_OF_MEMORY } from './failures';
import { ProgressLine } from './report';
import type { Order, Report } from './solver-thread';

function startLane(): Lane {
  const thread = new Worker(new URL('./solver-thread.js', import.meta.url));
  let listener: { report(report: Report): void; fail(error: unknown): void } | undefined;
  const failWith = (error: unknown) => listener?.fail(isOutOfMemory(error) ? new Error(OUT_OF_MEMORY) : error);
  thread.on('message', (report) => listener?.report(report));
  thread.on('error', failWith);
  thread.on('exit', () => listener?.fail(new Error('its thread ended')));
  return {
    close: () => thread.terminate(),
    offer: (offer) => thread.postMessage({ offer } satisfies Order),
    solve: (job, onProgress) =>
      new Promise((resolve, fail) => {
        const report = ({ ended, outcome }: Report) => {
          if (outcome) (ended ? resolve : onProgress)(outcome);
          else if (ended) fail(new Error('the search ended without a solution'));
        };
        listener = { report, fail };
        try {
          thread.postMessage({ job } satisfies Order);
        } catch (error) {
          failWith(error);
        }
      }),
  };
}

export const threadPool: Pool = poolOf(startLane);

/** The best of `count` consecutive seeds. Ctrl-C ends them early and keeps the best so far. */
export async function solveOnThreads(job: Job, count: number): Promise<Outcome> {
  const progress = new ProgressLine();
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  const standing = await bestOfSeeds(threadPool, job, {
    count,
    signal: interruption.signal,
    onStanding: ({ leader: best, ended }) =>
      best && progress.show(`${ended} of ${count} seeds done: ${resultText(job.instance, best.verdict)}`),
  });
  progress.clear();
  const { leader, failures } = standing;
  if (!leader) throw new InputError(['No run got as far as a solution.', ...failures.slice(0, 1)].join(' '));
  for (const failure of failures) console.error(`warning: ${failure}`);
  console.error(`${describeLeader(standing)}.`);
  if (leader.frame.script.received.length > 0)
    console.error('It took in routes from the others, so that seed alone gives another run.');
  return leader;
}
