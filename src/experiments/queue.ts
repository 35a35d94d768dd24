import { messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import type { Script } from '../run/script';
import type { Outcome } from '../run/solve';

export interface Job {
  readonly instance: Instance;
  readonly script: Script;
}

/** A worker or a thread that solves one job at a time. Closing it rejects the job under way. */
export interface Lane {
  solve(job: Job, onProgress: (outcome: Outcome) => void): Promise<Outcome>;
  close(): void;
  /** Takes the place of `close` for a lane that is sound and has no job, if it can be used again. */
  release?(): void;
}

export interface QueueOptions<J> {
  readonly lanes: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (job: J, outcome: Outcome) => void;
  readonly onOutcome: (job: J, outcome: Outcome) => void;
  readonly onFailure: (job: J, cause: string) => void;
}

export type Pool = <J extends Job>(jobs: readonly J[], options: QueueOptions<J>) => Promise<void>;

/** Hands out jobs in order. A lane that fails costs only its own job, and is replaced. */
export function poolOf(startLane: () => Lane): Pool {
  return async (jobs, { lanes, signal, onProgress, onOutcome, onFailure }) => {
    let next = 0;
    const work = async () => {
      let lane: Lane | null = null;
      const close = () => {
        lane?.close();
        lane = null;
      };
      signal?.addEventListener('abort', close);
      try {
        while (next < jobs.length && !signal?.aborted) {
          const job = jobs[next++];
          let outcome: Outcome;
          try {
            lane ??= startLane();
            outcome = await lane.solve({ instance: job.instance, script: job.script }, (soFar) =>
              onProgress?.(job, soFar),
            );
          } catch (error) {
            close();
            if (!signal?.aborted) onFailure(job, messageOf(error));
            continue;
          }
          onOutcome(job, outcome);
        }
        if (lane?.release) {
          lane.release();
          lane = null;
        }
      } finally {
        // If a listener threw, the other lanes stop after their present job.
        next = jobs.length;
        signal?.removeEventListener('abort', close);
        close();
      }
    };
    await Promise.all(Array.from({ length: Math.min(lanes, jobs.length) }, work));
  };
}
