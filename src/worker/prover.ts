import { Bridge } from './bridge';
import type { ProverApi } from './prover-api';

export type Prover = Bridge<ProverApi>;

export function startProver(): Prover {
  return new Bridge(new Worker(new URL('./prover.worker.ts', import.meta.url), { type: 'module' }));
}
