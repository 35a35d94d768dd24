import { InputError, labelled } from '../model/input-error';
import type { NamedInstance } from '../model/instance';
import { type Objective, objectiveOf } from '../model/objective';
import { itemsFrom } from '../model/typed-lists';
import { counted, plain } from '../model/wording';
import { newScript, type Script, type SolverConfig } from '../run/script';
import {
  changedKeys,
  describeSettings,
  parametersOf,
  presetSettings,
  type RunSettings,
  withChanges,
} from '../run/settings';
import type { Ablation, Algorithm } from '../solver/algorithm';
import { algorithmById } from '../solver/algorithms';
import { parseValue, type Settings, type SettingValue } from '../solver/parameters';
import { nearestPreset } from './differences';
import { whyUnused } from './idle-settings';

export const KINDS = ['sweep', 'ablation', 'paper'] as const;
export type Kind = (typeof KINDS)[number];

export const MOST_SEEDS = 10_000;
const MOST_VALUES = 50;
const MOST_RUNS = 1_000_000;
const WHOLE = 'Whole method';

export interface Axis {
  readonly key: string;
  readonly values: readonly SettingValue[];
}

/** All that decides an experiment's results: every variant runs on every instance with every seed. */
export interface Definition {
  readonly kind: Kind;
  readonly algorithm: string;
  /** What the variants share. The seeds count up from its seed. */
  readonly settings: RunSettings;
  readonly seeds: number;
  /** How often the results have been judged, if seeds were added after a first look. */
  readonly looks?: number;
  /** The seeds of the look before, whose findings stand until the added runs have all ended. */
  readonly earlierSeeds?: number;
  readonly instances: readonly NamedInstance[];
  /** A sweep's parameters: none, one or two. */
  readonly axes: readonly Axis[];
  /** What an ablation switches off, one at a time. */
  readonly parts: readonly Ablation[];
}

export interface Variant {
  /** Its name in CSV and JSON, where that is not the label. */
  readonly key?: string;
  readonly label: string;
  /** Where it departs from the definition's settings. */
  readonly settings: Settings;
}

/** One run, by its place in the definition's lists. */
export interface PlannedRun {
  readonly index: number;
  readonly instance: number;
  readonly variant: number;
  readonly seed: number;
  readonly script: Script;
  /** Its instance's. */
  readonly objective: Objective;
}

/** With two axes, the second varies fastest. An ablation's first variant is the whole method. */
export function variantsOf({ kind, algorithm, settings: base, axes, parts }: Omit<Definition, 'instances'>): Variant[] {
  if (kind === 'ablation') {
    const without = parts.map(({ label, settings }) => ({ label: `Without ${label}`, settings }));
    return [{ key: WHOLE, label: nameOfWhole({ algorithm, settings: base }), settings: {} }, ...without];
  }
  const grid = axes.reduce<Settings[]>(
    (cells, { key, values }) => cells.flatMap((cell) => values.map((value) => ({ ...cell, [key]: value }))),
    [{}],
  );
  return grid.map((settings) => ({
    label: describeSettings(algorithmById(algorithm), settings, Object.keys(settings)) || 'As set',
    settings,
  }));
}

/** How many seeds a further look adds: as many again, and at least four. */
export const addedSeeds = (seeds: number): number => Math.max(seeds, 4);

export function consecutiveSeeds(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, offset) => (first + offset) % 2 ** 32);
}

/** In order of instance, variant and seed. Shards and saved results rely on this order. */
export function plannedRuns(definition: Definition): PlannedRun[] {
  const variants = variantsOf(definition);
  const count = definition.instances.length * variants.length * definition.seeds;
  if (count > MOST_RUNS) throw new InputError(`That is ${plain(count)} runs; the most is ${plain(MOST_RUNS)}.`);
  const seeds = consecutiveSeeds(definition.settings.seed, definition.seeds);
  const algorithm = algorithmById(definition.algorithm);
  let index = 0;
  return definition.instances.flatMap((subject, instance) =>
    variants.flatMap(({ settings }, variant) =>
      seeds.map((seed) => {
        const script = newScript(
          definition.algorithm,
          withChanges(algorithm, definition.settings, { ...settings, seed }),
        );
        return { index: index++, instance, variant, seed, script, objective: objectiveOf(subject.instance) };
      }),
    ),
  );
}

/** The seed is left out, as every variant already runs on several. */
export function sweepableKeys(algorithm: Algorithm): string[] {
  return Object.keys(parametersOf(algorithm)).filter((key) => key !== 'seed');
}

/** Reads values parted by commas, semicolons or spaces, and drops repeats. */
export function parseAxis(algorithm: Algorithm, key: string, text: string): Axis {
  const keys = sweepableKeys(algorithm);
  if (!keys.includes(key)) throw new InputError(`“${key}” cannot be swept. Choose from: ${keys.join(', ')}.`);
  const parameter = parametersOf(algorithm)[key];
  const words = labelled(parameter.label, () => itemsFrom(text, parameter.type === 'number' ? parameter : {}));
  const values = [...new Set(words.map((word) => parseValue(parameter, word)))];
  if (values.length === 0 || values.length > MOST_VALUES)
    throw new InputError(`${parameter.label} needs from 1 to ${MOST_VALUES} values.`);
  return { key, values };
}

export function checkedAxes(axes: readonly Axis[]): readonly Axis[] {
  if (axes.length > 2) throw new InputError('A sweep has at most two parameters.');
  if (axes.length === 2 && axes[0].key === axes[1].key) throw new InputError('Sweep two different parameters.');
  return axes;
}

/** Up to five values around the present one, far enough apart to matter. */
export function suggestedValues(algorithm: Algorithm, key: string, settings: RunSettings): SettingValue[] {
  const parameter = parametersOf(algorithm)[key];
  if (parameter.type === 'switch') return [true, false];
  if (parameter.type === 'choice') return Object.keys(parameter.options);
  const present = Number(settings[key]);
  const notches = parameter.notches ?? [0.5, 1, 2, 5];
  const ladder = [...new Set([...notches, present])].sort((a, b) => a - b);
  const place = ladder.indexOf(present);
  const rungs = ladder.filter((_, rung) => ladder.length < 8 || (rung - place) % 2 === 0);
  // More effort costs more time, so the values lean to the low side.
  const first = Math.max(0, Math.min(rungs.indexOf(present) - 3, rungs.length - 5));
  return rungs.slice(first, first + 5);
}

/** The algorithm's declared parts, less those that these settings have switched off already or do not use. */
export function partsToAblate(algorithm: Algorithm, settings: RunSettings): Ablation[] {
  return (algorithm.ablations ?? []).filter((part) =>
    changedKeys(settings, part.settings).some((key) => !whyUnused({ algorithm: algorithm.id, settings }, key)),
  );
}

/** What an ablation's reference is: “Whole method”, except for the parts of its preset that the base has switched off. */
export function nameOfWhole(method: SolverConfig): string {
  const algorithm = algorithmById(method.algorithm);
  const on = partsToAblate(algorithm, method.settings);
  const off = partsToAblate(algorithm, presetSettings(algorithm, nearestPreset(method)))
    .filter((part) => !on.includes(part))
    .map(({ label }) => label);
  if (off.length === 0) return WHOLE;
  return `${WHOLE}, except ${off.length > 2 ? counted(off.length, 'part') : off.join(' and ')}`;
}
