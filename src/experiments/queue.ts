import { messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import type { Script } from '../run/script';
import type { Outcome } from '../run/solve';

export interface Job {
  readonly instance: Instance;
  readonly script: Script;
  /** How long it computes between its reports, and between its looks at what it is offered. */
  readonly sliceMs?: number;
}

/** Nobody watches these runs, so a slice need only be short enough to show progress and signs of life. */
export const SLICE_MS = 250;

/** A worker or a thread that solves one job at a time. Closing it rejects the job under way. */
export interface Lane {
  solve(job: Job, onProgress: (outcome: Outcome) => void): Promise<Outcome>;
  /** Hands another job's solution to the job under way. */
  offer(solution: Solution): void;
  close(): void;
  /** Takes the place of `close` for a lane that is sound and has no job, if it can be used again. */
  release?(): void;
}

export interface QueueOptions<J> {
  readonly lanes: number;
  readonly signal?: AbortSignal;
  /** `offer` does nothing once the job has ended. */
  readonly onStart?: (job: J, offer: Lane['offer']) => void;
  readonly onProgress?: (job: J, outcome: Outcome) => void;
  readonly onOutcome: (job: J, outcome: Outcome) => void;
  readonly onFailure: (job: J, cause: string) => void;
}

export type Pool = <J extends Job>(jobs: readonly J[], options: QueueOptions<J>) => Promise<void>;

/** Hands out jobs in order. A lane that fails costs only its own job, and is replaced. */
export function poolOf(startLane: () => Lane): Pool {
  return async (jobs, { lanes, signal, onStart, onProgress, onOutcome, onFailure }) => {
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
          let isUnderWay = true;
          try {
            lane ??= startLane();
            const { instance, script, sliceMs } = job;
            const solving = lane.solve({ instance, script, sliceMs }, (soFar) => onProgress?.(job, soFar));
            onStart?.(job, (solution) => isUnderWay && lane?.offer(solution));
            outcome = await solving;
          } catch (error) {
            close();
            if (!signal?.aborted) onFailure(job, messageOf(error));
            continue;
          } finally {
            isUnderWay = false;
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
