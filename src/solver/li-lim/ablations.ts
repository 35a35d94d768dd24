import type { Ablation } from '../algorithm';
import { OPERATOR_NAMES, switchOf } from './operators/switches';
import type { LiLimSettings } from './settings';

export const ablations: readonly Ablation<LiLimSettings>[] = [
  { label: 'the tabu set', settings: { tabu: false } },
  { label: 'annealing', settings: { t0: 0 } },
  // The least that K can be: the search ends at the first annealing that fails.
  { label: 'restarts', settings: { k: 1 } },
  ...OPERATOR_NAMES.map((name) => ({ label: switchOf(name).label, settings: { [name]: false } })),
  { label: 'emptying a route', settings: { reduce: false } },
  { label: 'rebuilding routes', settings: { rebuild: false } },
];
