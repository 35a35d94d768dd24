import type * as rehearsal from '../lessons/rehearsal';
import { Bridge } from './bridge';
import type { ProverApi } from './prover-api';

export type Prover = Bridge<ProverApi & typeof rehearsal>;

export function startProver(): Prover {
  return new Bridge(new Worker(new URL('./prover.worker.ts', import.meta.url), { type: 'module' }));
}
