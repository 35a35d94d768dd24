import { createStore } from 'zustand';
import { type Lane, type Pool, poolOf } from '../experiments/queue';
import { outcomeOf } from '../run/solve';
import { OPENING_PATIENCE_SECONDS } from './bridge';
import { startSolver } from './solver';
import { SpareWorkers } from './spare-workers';

/** Nobody watches these runs, so a slice need only be short enough to show progress and signs of life. */
const SLICE_MS = 250;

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
  return {
    close: () => solver.close(),
    release: () => spares.giveBack(solver),
    async solve({ instance, script }, onProgress) {
      await solver.call((api) => api.open(instance, script), OPENING_PATIENCE_SECONDS);
      while (true) {
        const { arrived, frame } = await solver.call((api) => api.advance({ to: 'end' }, SLICE_MS));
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
