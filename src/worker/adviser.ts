import type { AdviserApi } from './adviser-api';
import { Bridge } from './bridge';

export function startAdviser(onCrash: () => void): Bridge<AdviserApi> {
  return new Bridge(new Worker(new URL('./adviser.worker.ts', import.meta.url), { type: 'module' }), onCrash);
}
