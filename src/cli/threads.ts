import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Outcome } from '../run/solve';
import type { Job } from './solver-thread';

/** Solves the jobs on up to `threadCount` threads, and reports each as it ends. */
export async function solveAll(
  jobs: readonly Job[],
  threadCount: number,
  onOutcome: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const entry = new URL('./solver-thread.js', import.meta.url);
  const threads = Array.from({ length: Math.min(threadCount, jobs.length) }, () => new Worker(entry));
  let next = 0;
  const work = async (thread: Worker) => {
    while (next < jobs.length) {
      const index = next++;
      thread.postMessage(jobs[index]);
      const [outcome] = await once(thread, 'message');
      onOutcome(index, outcome);
    }
  };
  try {
    await Promise.all(threads.map(work));
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
