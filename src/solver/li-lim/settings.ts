import type { Preset } from '../algorithm';
import type { ParametersFor } from '../parameters';
import { byOperator, isInPaper, type OperatorName, switchOf } from './operators/switches';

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
};

const PARTS = 'Parts of the method';
const DETAILS = 'Finer points';

export const parameters: ParametersFor<LiLimSettings> = {
  t0: {
    type: 'number',
    label: 'Start temperature',
    symbol: 'T₀',
    help: 'Higher accepts worse moves.',
    min: 0,
    max: 1_000_000,
    notches: [0, 1, 2, 5, 10, 20, 30, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10_000, 100_000, 1_000_000],
    fittedBy: 'fitT0',
  },
  delta: {
    type: 'number',
    label: 'Cooling ratio',
    symbol: 'δ',
    help: 'T ← δ·T per accepted move.',
    min: 0.5,
    max: 1,
    notches: [0.5, 0.7, 0.8, 0.9, 0.93, 0.95, 0.97, 0.98, 0.985, 0.99, 0.993, 0.995, 0.998, 0.999, 1],
  },
  k: {
    type: 'number',
    label: 'Restarts',
    symbol: 'K',
    help: 'Failed restarts before the end.',
    min: 1,
    max: 1000,
    integer: true,
    notches: [1, 2, 3, 5, 10, 15, 20, 25, 30, 40, 50, 100, 200, 500, 1000],
  },
  msni: {
    type: 'number',
    label: 'Patience',
    symbol: 'MSNI',
    help: 'Failed iterations before a restart.',
    min: 1,
    max: 100,
    integer: true,
    notches: [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 40, 100],
  },
  walk: {
    type: 'number',
    label: 'Walk length',
    help: 'Accepted moves per iteration.',
    min: 1,
    max: 1000,
    integer: true,
    notches: [1, 2, 3, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 200, 500, 1000],
  },
  reheat: { type: 'switch', label: 'Reheat', help: 'Each restart sets T back to T₀.' },
  ...byOperator((name) => ({ type: 'switch', group: PARTS, ...switchOf(name) }) as const),
  reduce: { type: 'switch', group: PARTS, label: 'Empty a route', symbol: '5.2', help: 'Try to save a vehicle.' },
  rebuild: {
    type: 'switch',
    group: PARTS,
    label: 'Rebuild routes',
    symbol: '5.3',
    help: 'Redo the two routes touched.',
  },
  tabu: { type: 'switch', group: PARTS, label: 'Tabu set', help: 'Never accept a solution twice.' },
  phi: {
    type: 'number',
    group: DETAILS,
    label: 'Waiting weight',
    symbol: 'φ/TC',
    help: 'SACost = TC + φ·WT.',
    min: 0,
    max: 1,
    notches: [0, 0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 1],
  },
  scatter: {
    type: 'number',
    group: DETAILS,
    label: 'Random places',
    help: 'Share of draws not placed cheaply.',
    min: 0,
    max: 1,
    notches: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  },
  draws: {
    type: 'number',
    group: DETAILS,
    label: 'Draw limit',
    help: 'Failed draws before a walk ends.',
    min: 1,
    max: 100_000,
    integer: true,
    notches: [1, 10, 20, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10_000, 100_000],
  },
  spare: { type: 'switch', group: DETAILS, label: 'Spare vehicle', help: 'A stuck walk may open a route.' },
  keepPartial: {
    type: 'switch',
    group: DETAILS,
    label: 'Keep a part-emptied route',
    symbol: '5.2',
    help: 'Even if it only shrank.',
  },
  randomRebuild: {
    type: 'switch',
    group: DETAILS,
    label: 'Rebuild from anywhere',
    symbol: '5.3',
    help: 'Else the best of three seed rules.',
  },
  fitT0: { type: 'switch', group: DETAILS, label: 'Fit T₀', help: 'T₀ follows the instance’s units.' },
  fitGrid: { type: 'switch', group: DETAILS, label: 'Fit rounding', help: 'Else ties are within 10⁻⁶.' },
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
