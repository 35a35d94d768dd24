import type { Ablation } from '../algorithm';
import type { LiLimSettings } from './settings';

export const ablations: readonly Ablation<LiLimSettings>[] = [
  { label: 'the tabu set', settings: { tabu: false } },
  { label: 'annealing', settings: { t0: 0 } },
  // The least that K can be: the search ends at the first annealing that fails.
  { label: 'restarts', settings: { k: 1 } },
  { label: 'PD-Shift', settings: { shift: false } },
  { label: 'PD-Exchange', settings: { exchange: false } },
  { label: 'PD-Rearrange', settings: { rearrange: false } },
  { label: 'emptying a route', settings: { reduce: false } },
  { label: 'rebuilding routes', settings: { rebuild: false } },
];
