import type { Preset } from '../algorithm';
import type { ParametersFor } from '../parameters';

export type LnsSettings = {
  readonly iterations: number;
  readonly ruin: number;
  readonly startHeat: number;
  readonly endHeat: number;
  readonly fleetShare: number;
  readonly stringLength: number;
  readonly blink: number;
  readonly annealing: number;
  readonly patience: number;
  readonly fleetHeat: number;
  readonly eject: boolean;
  readonly thaw: boolean;
  readonly growth: number;
  readonly shortcuts: boolean;
  readonly recombine: boolean;
  readonly compiled: boolean;
  readonly regions: boolean;
  readonly fineTune: boolean;
  readonly tailSwaps: boolean;
  readonly slowCooling: boolean;
  readonly teamwork: boolean;
  readonly lateness: boolean;
};

const DETAILS = 'Finer points';
const HEATS = [0.001, 0.003, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 3, 6, 10, 30, 100];
const LENGTHS = [0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 50, 100, 1000];

export const parameters: ParametersFor<LnsSettings> = {
  iterations: {
    type: 'number',
    label: 'Iterations',
    help: 'The search ruins and recreates this many times, unless it has a time limit.',
    min: 1,
    max: 1_000_000_000,
    integer: true,
    notches: [
      100, 300, 1000, 3000, 10_000, 30_000, 60_000, 120_000, 250_000, 500_000, 1_000_000, 3_000_000, 10_000_000,
    ],
  },
  ruin: {
    type: 'number',
    label: 'Ruin size',
    help: 'Each iteration lifts out about this many requests.',
    min: 1,
    max: 100,
    integer: true,
    notches: [1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 50, 100],
  },
  startHeat: {
    type: 'number',
    label: 'Start temperature',
    symbol: 'T₀',
    help: 'Each cooling starts about this hot, measured in mean legs. At 0, no worse result is accepted.',
    min: 0,
    max: 1000,
    notches: [0, ...HEATS],
  },
  endHeat: {
    type: 'number',
    label: 'End temperature',
    symbol: 'T₁',
    help: 'Each cooling ends about this cold, measured in mean legs.',
    min: 0.000_001,
    max: 1000,
    notches: HEATS,
  },
  fleetShare: {
    type: 'number',
    label: 'Fleet effort',
    help: 'This is the largest share of the run that may go on saving vehicles.',
    min: 0,
    max: 1,
    notches: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  },
  stringLength: {
    type: 'number',
    label: 'String length',
    help: 'A ruin cuts at most this many consecutive stops from one route.',
    group: DETAILS,
    isAdvanced: true,
    min: 1,
    max: 100,
    integer: true,
    notches: [1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 50, 100],
  },
  blink: {
    type: 'number',
    label: 'Blink rate',
    symbol: 'β',
    help: 'Recreate overlooks each place with this chance, so that it does not always choose alike.',
    group: DETAILS,
    min: 0,
    max: 0.9,
    notches: [0, 0.01, 0.02, 0.04, 0.06, 0.1, 0.2, 0.3, 0.5, 0.9],
  },
  annealing: {
    type: 'number',
    label: 'Annealing length',
    help: 'With n requests, a distance phase lasts this many times n² iterations.',
    group: DETAILS,
    isAdvanced: true,
    min: 0.01,
    max: 1_000_000,
    notches: LENGTHS,
  },
  fleetHeat: {
    type: 'number',
    label: 'Fleet temperature',
    help: 'The fleet phase stays at this temperature, measured in mean legs.',
    group: DETAILS,
    isAdvanced: true,
    min: 0,
    max: 1000,
    notches: [0, ...HEATS],
  },
  eject: {
    type: 'switch',
    label: 'Ejection',
    help: 'A waiting request may push out others that are easier to place.',
    group: DETAILS,
  },
  patience: {
    type: 'number',
    label: 'Fleet patience',
    help: 'With n requests, the fleet phase gives up after at most this many times n² iterations without progress.',
    group: DETAILS,
    isAdvanced: true,
    min: 0.01,
    max: 1_000_000,
    notches: LENGTHS,
  },
  thaw: {
    type: 'switch',
    label: 'Thaw (hot restarts)',
    help: 'Some coolings start so hot that the routes form anew.',
    group: DETAILS,
    isAdvanced: true,
  },
  growth: {
    type: 'number',
    label: 'Ruin growth',
    help: 'On a large instance with no matrix, the ruin grows by up to this factor.',
    group: DETAILS,
    isAdvanced: true,
    min: 1,
    max: 10,
    notches: [1, 1.5, 2, 3, 4, 6, 10],
  },
  shortcuts: {
    type: 'switch',
    label: 'Shortcuts',
    help: 'The search skips places and phases that are unlikely to pay.',
    group: DETAILS,
    isAdvanced: true,
  },
  recombine: {
    type: 'switch',
    label: 'Recombination',
    help: 'The search fits routes that it has seen into a better solution.',
    group: DETAILS,
  },
  compiled: {
    type: 'switch',
    label: 'Compiled scan',
    help: 'WebAssembly looks for the places. That is faster, but the run takes other steps.',
    group: DETAILS,
    isAdvanced: true,
  },
  regions: {
    type: 'switch',
    label: 'Regions',
    help: 'On a large instance with no matrix, hot restarts take a few neighbouring routes at a time.',
    group: DETAILS,
    isAdvanced: true,
  },
  fineTune: {
    type: 'switch',
    label: 'Fine-tuning',
    help: 'Ruins and penalties are fitted to straight lines or to roads.',
    group: DETAILS,
    isAdvanced: true,
  },
  tailSwaps: {
    type: 'switch',
    label: 'Tail swaps',
    help: 'With a matrix, two routes that pass close by may trade all their later stops.',
    group: DETAILS,
    isAdvanced: true,
  },
  slowCooling: {
    type: 'switch',
    label: 'Slow cooling',
    help: 'With a matrix and over 80 requests, the run ends on one long cooling.',
    group: DETAILS,
    isAdvanced: true,
  },
  teamwork: {
    type: 'switch',
    label: 'Teamwork',
    help: 'With “Use all cores” and a time limit, the cores share their best routes.',
    group: DETAILS,
    isAdvanced: true,
  },
  lateness: {
    type: 'switch',
    label: 'Lateness',
    help: 'With a matrix, routes may run late on the way, at a penalty. The result is always on time.',
    group: DETAILS,
    isAdvanced: true,
  },
};

/** See `Algorithm.baseline`: these values never change. */
export const baseline: LnsSettings = {
  iterations: 120_000,
  ruin: 8,
  startHeat: 6,
  endHeat: 0.1,
  fleetShare: 0.6,
  stringLength: 10,
  blink: 0.04,
  annealing: 10,
  patience: 7,
  eject: true,
  fleetHeat: 0.7,
  thaw: false,
  growth: 1,
  shortcuts: false,
  recombine: false,
  compiled: false,
  regions: false,
  fineTune: false,
  tailSwaps: false,
  slowCooling: false,
  teamwork: false,
  lateness: false,
};

const standard: LnsSettings = {
  ...baseline,
  fleetShare: 0.3,
  thaw: true,
  growth: 2,
  shortcuts: true,
  recombine: true,
  compiled: true,
  regions: true,
  fineTune: true,
  tailSwaps: true,
  slowCooling: true,
  teamwork: true,
  lateness: true,
};

export const presets: Record<string, Preset<LnsSettings>> = {
  standard: { label: 'Standard', help: 'The whole search, for the best routes.', settings: standard },
  // Without shortcuts, a rejected iteration shows its Δ and its odds.
  quick: {
    label: 'Quick',
    help: 'One short round, to watch.',
    settings: { ...standard, iterations: 3000, shortcuts: false, lateness: false },
  },
  polish: {
    label: 'Polish',
    help: 'Cool, and drops no route.',
    settings: { ...standard, fleetShare: 0, startHeat: 0.3, thaw: false },
  },
};
