import { Bridge } from './bridge';
import type { SolverApi } from './solver-api';

export type Solver = Pick<Bridge<SolverApi>, 'call' | 'close'>;

export function startSolver(onCrash?: (error: Error) => void): Solver {
  return new Bridge<SolverApi>(new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }), onCrash);
}
