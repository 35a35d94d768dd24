import type { Preset } from '../algorithm';
import type { ParametersFor } from '../parameters';
import { ACCEPTANCE, type AcceptanceName } from './acceptance-rules';
import { COOLING, type CoolingName } from './cooling';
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
  readonly cooling: CoolingName;
  readonly acceptance: AcceptanceName;
  readonly listLength: number;
};

const PARTS = 'Parts of the method';
const RULES = 'Cooling and acceptance';

export const parameters: ParametersFor<LiLimSettings> = {
  t0: {
    type: 'number',
    label: 'Start temperature',
    symbol: 'T₀',
    help: 'A hotter walk accepts worse moves.',
    min: 0,
    max: 1_000_000,
    notches: [0, 1, 2, 5, 10, 20, 30, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10_000, 100_000, 1_000_000],
    fittedBy: 'fitT0',
  },
  delta: {
    type: 'number',
    label: 'Cooling ratio',
    symbol: 'δ',
    help: 'Each accepted move multiplies the temperature T by this.',
    min: 0.5,
    max: 1,
    notches: [0.5, 0.7, 0.8, 0.9, 0.93, 0.95, 0.97, 0.98, 0.985, 0.99, 0.993, 0.995, 0.998, 0.999, 1],
  },
  cooling: {
    type: 'choice',
    group: RULES,
    label: 'Cooling',
    help: 'T falls along this curve. Each reaches a tenth of T₀ after the same number of moves.',
    options: COOLING,
  },
  acceptance: {
    type: 'choice',
    group: RULES,
    label: 'Acceptance',
    help: 'This test decides whether a walk accepts a worse move.',
    options: ACCEPTANCE,
  },
  listLength: {
    type: 'number',
    group: RULES,
    onlyWith: { choice: 'acceptance', option: 'late' },
    label: 'List length',
    symbol: 'L',
    help: 'Late acceptance looks back this many tests. A longer list accepts worse moves for longer.',
    min: 1,
    max: 10_000,
    integer: true,
    notches: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000],
  },
  k: {
    type: 'number',
    label: 'Restarts',
    symbol: 'K',
    help: 'The run ends when this many restarts in a row have failed.',
    min: 1,
    max: 1000,
    integer: true,
    notches: [1, 2, 3, 5, 10, 15, 20, 25, 30, 40, 50, 100, 200, 500, 1000],
  },
  msni: {
    type: 'number',
    label: 'Patience',
    symbol: 'MSNI',
    help: 'The search restarts when this many iterations in a row have failed.',
    min: 1,
    max: 100,
    integer: true,
    notches: [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 40, 100],
  },
  walk: {
    type: 'number',
    label: 'Walk length',
    help: 'A walk ends when it has accepted this many moves.',
    min: 1,
    max: 1000,
    integer: true,
    notches: [1, 2, 3, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 200, 500, 1000],
  },
  reheat: { type: 'switch', label: 'Reheat', help: 'Each restart sets T back to T₀.' },
  ...byOperator((name) => ({ type: 'switch', group: PARTS, ...switchOf(name) }) as const),
  reduce: {
    type: 'switch',
    group: PARTS,
    label: 'Empty a route',
    symbol: '5.2',
    help: 'Each iteration tries to empty a route, to save a vehicle.',
  },
  rebuild: {
    type: 'switch',
    group: PARTS,
    label: 'Rebuild routes',
    symbol: '5.3',
    help: 'Each iteration rebuilds the two routes that the walk changed last.',
  },
  tabu: { type: 'switch', group: PARTS, label: 'Tabu set', help: 'A walk never accepts the same solution twice.' },
  phi: {
    type: 'number',
    group: RULES,
    label: 'Waiting weight',
    symbol: 'φ/TC',
    help: 'Waiting counts in a move’s cost with this weight: SACost = TC + φ·WT.',
    min: 0,
    max: 1,
    notches: [0, 0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 1],
  },
  scatter: {
    type: 'number',
    group: PARTS,
    isAdvanced: true,
    label: 'Random places',
    help: 'This share of the draws puts a request at any feasible places, not the cheapest.',
    min: 0,
    max: 1,
    notches: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  },
  draws: {
    type: 'number',
    group: PARTS,
    isAdvanced: true,
    label: 'Draw limit',
    help: 'A walk gives up when this many draws in a row have failed.',
    min: 1,
    max: 100_000,
    integer: true,
    notches: [1, 10, 20, 50, 100, 200, 300, 500, 1000, 2000, 5000, 10_000, 100_000],
  },
  spare: {
    type: 'switch',
    group: PARTS,
    isAdvanced: true,
    label: 'Spare vehicle',
    help: 'A walk that is stuck may open another route.',
  },
  keepPartial: {
    type: 'switch',
    group: PARTS,
    isAdvanced: true,
    label: 'Keep a part-emptied route',
    symbol: '5.2',
    help: 'A try to empty a route stands even if the route only shrank.',
  },
  randomRebuild: {
    type: 'switch',
    group: PARTS,
    isAdvanced: true,
    label: 'Rebuild from anywhere',
    symbol: '5.3',
    help: 'A route is rebuilt from a random request, not by the best of three seed rules.',
  },
  fitT0: {
    type: 'switch',
    group: PARTS,
    isAdvanced: true,
    label: 'Fit T₀',
    help: 'T₀ follows the instance’s units of distance.',
  },
  fitGrid: {
    type: 'switch',
    group: PARTS,
    isAdvanced: true,
    label: 'Fit rounding',
    help: 'What counts as a tie follows the instance’s units. Otherwise it is 10⁻⁶.',
  },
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
