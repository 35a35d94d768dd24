import type { Preset } from '../algorithm';
import type { AcceptanceName } from './acceptance-rules';
import type { CoolingName } from './cooling';
import { byOperator, isInPaper, type OperatorName } from './operators/switches';

export type LiLimSettings = Readonly<Record<OperatorName, boolean>> & {
  readonly t0: number;
  readonly delta: number;
  readonly k: number;
  readonly msni: number;
  readonly walk: number;
  readonly reheat: boolean;
  readonly phi: number;
  readonly draws: number;
  readonly scatter: number;
  readonly reduce: boolean;
  readonly rebuild: boolean;
  readonly tabu: boolean;
  readonly spare: boolean;
  readonly keepPartial: boolean;
  readonly randomRebuild: boolean;
  readonly fitT0: boolean;
  readonly fitGrid: boolean;
  readonly cooling: CoolingName;
  readonly acceptance: AcceptanceName;
  readonly listLength: number;
};

/** See `Algorithm.baseline`: these values never change. */
export const baseline: LiLimSettings = {
  t0: 100,
  delta: 0.988,
  k: 25,
  msni: 6,
  walk: 30,
  reheat: true,
  phi: 0,
  draws: 500,
  scatter: 0.15,
  ...byOperator(isInPaper),
  reduce: true,
  rebuild: true,
  tabu: true,
  spare: true,
  keepPartial: true,
  randomRebuild: true,
  fitT0: false,
  fitGrid: false,
  cooling: 'geometric',
  acceptance: 'metropolis',
  listLength: 50,
};

const tuned: LiLimSettings = { ...baseline, fitT0: true, fitGrid: true };

const printed: LiLimSettings = {
  ...baseline,
  t0: 50,
  delta: 0.95,
  k: 20,
  msni: 4,
  walk: 1,
  reheat: false,
  phi: 0.01,
  scatter: 1,
  spare: false,
  keepPartial: false,
  randomRebuild: false,
};

export const presets: Record<string, Preset<LiLimSettings>> = {
  tuned: { label: 'Tuned', help: 'Long walks, reheated at each restart.', settings: tuned },
  printed: { label: 'As printed', help: 'One move per walk, never reheated.', settings: printed },
};
