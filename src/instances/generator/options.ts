import { InputError } from '../../model/input-error';
import { INSTANCE_CLASSES, type InstanceClass } from '../classes';

/** At random within a route, as in the paper, or one after another, as Nanry & Barnes did. */
export const PAIRINGS = ['random', 'consecutive'] as const;

export interface PairingOptions {
  readonly pairing: (typeof PAIRINGS)[number];
  readonly seed: number;
}

export interface GeneratorOptions extends PairingOptions {
  readonly class: InstanceClass;
  /** Customers. Each route with an odd number adds a dummy task. */
  readonly size: number;
  /** Mean width of a time window; the class's own if left out. */
  readonly window?: number;
  readonly capacity?: number;
}

export const GENERATOR_DEFAULTS: GeneratorOptions = { class: 'LR1', size: 100, pairing: 'random', seed: 1 };

export const GENERATOR_RANGES = {
  size: { min: 2, max: 5000 },
  window: { min: 1, max: 100_000 },
  capacity: { min: 1, max: 1_000_000 },
  seed: { min: 0, max: 2 ** 31 - 1 },
};

/** For 100 customers. Horizons, service times and capacities are those of Solomon's six classes. */
export const CLASS_PROFILES = {
  LC1: { clustered: 1, side: 100, horizon: 1236, service: 90, capacity: 200, window: 60 },
  LC2: { clustered: 1, side: 100, horizon: 3390, service: 90, capacity: 700, window: 160 },
  LR1: { clustered: 0, side: 70, horizon: 230, service: 10, capacity: 200, window: 30 },
  LR2: { clustered: 0, side: 70, horizon: 1000, service: 10, capacity: 1000, window: 120 },
  LRC1: { clustered: 0.5, side: 100, horizon: 240, service: 10, capacity: 200, window: 40 },
  LRC2: { clustered: 0.5, side: 100, horizon: 960, service: 10, capacity: 1000, window: 120 },
} satisfies Record<InstanceClass, object>;

export function checkOptions(options: PairingOptions & Partial<GeneratorOptions>): void {
  if (options.class !== undefined && !INSTANCE_CLASSES.includes(options.class))
    throw new InputError(`The class must be one of ${INSTANCE_CLASSES.join(', ')}.`);
  if (!PAIRINGS.includes(options.pairing)) throw new InputError(`The pairing must be ${PAIRINGS.join(' or ')}.`);
  for (const [key, { min, max }] of Object.entries(GENERATOR_RANGES)) {
    const value = options[key as keyof typeof GENERATOR_RANGES];
    if (value !== undefined && !(Number.isInteger(value) && value >= min && value <= max))
      throw new InputError(`The ${key} must be a whole number from ${min} to ${max}.`);
  }
}

/** "generated-clustered-short-100-seed1": unlike any name in the benchmark. */
export function generatedName({ class: kind, size, seed }: GeneratorOptions): string {
  const spread = { LC: 'clustered', LR: 'random', LRC: 'mixed' }[kind.slice(0, -1)];
  return `generated-${spread}-${kind.endsWith('1') ? 'short' : 'long'}-${size}-seed${seed}`;
}
