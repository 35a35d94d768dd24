import { createStore } from 'zustand';
import { type Lane, type Pool, poolOf, SLICE_MS } from '../experiments/queue';
import type { Solution } from '../model/solution';
import { outcomeOf } from '../run/solve';
import { OPENING_PATIENCE_SECONDS } from './bridge';
import { startSolver } from './solver';
import { SpareWorkers } from './spare-workers';

const spares = new SpareWorkers(startSolver);
const busy = createStore(() => ({ lanes: 0 }));
const count = (change: number) => busy.setState(({ lanes }) => ({ lanes: lanes + change }));

/** True while an experiment has a run under way, which other work must not slow. */
export const isPoolBusy = (): boolean => busy.getState().lanes > 0;

function counted(lane: Lane): Lane {
  return {
    ...lane,
    solve(...job) {
      count(1);
      return lane.solve(...job).finally(() => count(-1));
    },
  };
}

function startLane(): Lane {
  const solver = spares.take();
  let offered: Solution | null = null;
  return {
    offer(solution) {
      offered = solution;
    },
    close: () => solver.close(),
    release: () => spares.giveBack(solver),
    async solve({ instance, script, sliceMs = SLICE_MS }, onProgress) {
      offered = null;
      await solver.call((api) => api.open(instance, script), OPENING_PATIENCE_SECONDS);
      while (true) {
        const solution = offered;
        offered = null;
        if (solution) await solver.call((api) => api.offer(solution));
        const { arrived, frame } = await solver.call((api) => api.advance({ to: 'end' }, sliceMs));
        const outcome = frame && outcomeOf(instance, frame);
        if (arrived && outcome) return outcome;
        if (arrived) throw new Error('the search ended without a solution');
        if (outcome) onProgress(outcome);
      }
    },
  };
}

export const workerPool: Pool = poolOf(() => counted(startLane()));

export const coreCount = (): number => navigator.hardwareConcurrency || 2;

/** Starts workers ahead of an experiment, so that they have compiled the search when it begins. */
export const warmPool = (count: number): void => spares.prepare(Math.min(count, coreCount()));
