import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import type { Algorithm, Seeded } from '../solver/algorithm';
import {
  describeValue,
  type Option,
  type Parameter,
  type ParametersFor,
  parseValue,
  type Settings,
  type SettingValue,
} from '../solver/parameters';
import { typicalDistanceOf } from '../solver/scale';

type Common = Seeded & { readonly timeLimit: number };

/** An algorithm's own settings, with the two that every run has. */
export type RunSettings = Settings & Common;

const commonParameters: ParametersFor<Common> = {
  seed: {
    type: 'number',
    label: 'Seed',
    help: 'The same seed gives the same run.',
    min: 0,
    max: 2 ** 32 - 1,
    integer: true,
  },
  timeLimit: {
    type: 'number',
    label: 'Time limit',
    help: 'The run ends after this many seconds of computing. 0 means no limit.',
    min: 0,
    max: 86_400,
    unit: 'seconds',
  },
};

const commonDefaults: Common = { seed: 1, timeLimit: 0 };

export function parametersOf(algorithm: Algorithm): Readonly<Record<string, Parameter>> {
  return { ...algorithm.parameters, ...commonParameters };
}

/** A preset's settings. `keeping` carries over the seed and the time limit, which no preset sets. */
export function presetSettings(
  algorithm: Algorithm,
  preset = algorithm.defaultPreset,
  keeping = commonDefaults,
): RunSettings {
  if (!Object.hasOwn(algorithm.presets, preset)) {
    throw new InputError(`There is no preset “${preset}”. Choose from: ${Object.keys(algorithm.presets).join(', ')}.`);
  }
  return { ...algorithm.presets[preset].settings, seed: keeping.seed, timeLimit: keeping.timeLimit };
}

/** The preset that these settings amount to, if any. */
export function presetOf(algorithm: Algorithm, settings: Settings): string | undefined {
  return Object.keys(algorithm.presets).find((preset) =>
    Object.entries(algorithm.presets[preset].settings).every(([key, value]) => settings[key] === value),
  );
}

/** A user's changes. A value that the user gives is no longer fitted, and fitting it again forgets that value. */
export function withChanges(algorithm: Algorithm, settings: RunSettings, changes: Settings): RunSettings {
  const implied: Record<string, SettingValue> = {};
  for (const [key, parameter] of Object.entries(algorithm.parameters)) {
    if (parameter.type !== 'number' || !parameter.fittedBy) continue;
    if (key in changes) implied[parameter.fittedBy] = false;
    if (changes[parameter.fittedBy]) implied[key] = algorithm.baseline[key];
  }
  return { ...settings, ...implied, ...changes };
}

/** With each fitted parameter at the value that it comes to on this instance. */
export function fittedSettings(algorithm: Algorithm, settings: RunSettings, instance: Instance): RunSettings {
  return { ...settings, ...algorithm.fitted?.(settings, typicalDistanceOf(instance)) };
}

/** Sets one parameter from text, as a user gives it. */
export function withSetting(algorithm: Algorithm, settings: RunSettings, name: string, text: string): RunSettings {
  return withChanges(algorithm, settings, parseSetting(algorithm, name, text));
}

/** The key's case, hyphens and underscores do not matter. */
function parseSetting(algorithm: Algorithm, name: string, text: string): Settings {
  const parameters = parametersOf(algorithm);
  const bare = (word: string) => word.toLowerCase().replace(/[-_\s]/g, '');
  const key = Object.keys(parameters).find((candidate) => bare(candidate) === bare(name));
  if (!key)
    throw new InputError(`There is no parameter “${name}”. Choose from: ${Object.keys(parameters).join(', ')}.`);
  return { [key]: parseValue(parameters[key], text) };
}

/** Validates settings from a link or a file. Those that it lacks come from `base`. */
export function checkedSettings(
  algorithm: Algorithm,
  given: Readonly<Record<string, unknown>>,
  base: RunSettings = { ...algorithm.baseline, ...commonDefaults },
): RunSettings {
  const parsed = Object.entries(given).map(([key, value]) => parseSetting(algorithm, key, String(value)));
  return Object.assign({}, base, ...parsed);
}

/** A choice, or a parameter of one of its options. */
export const isOfChoice = (parameter?: Parameter): boolean =>
  parameter?.type === 'choice' || parameter?.onlyWith !== undefined;

/** All spelt out, since presets may change, but for choices at their baseline: a release that lacks them would refuse. */
export function storedSettings({ parameters, baseline }: Algorithm, settings: Settings): Record<string, SettingValue> {
  return Object.fromEntries(
    Object.entries(settings).filter(([key, value]) => !isOfChoice(parameters[key]) || value !== baseline[key]),
  );
}

export function optionsTaken({ parameters }: Algorithm, settings: Settings): Option[] {
  return Object.entries(parameters).flatMap(([key, parameter]) =>
    parameter.type === 'choice' ? parameter.options[String(settings[key])] : [],
  );
}

/** What a parameter means, given the choices that these settings make. */
export function helpOf(algorithm: Algorithm, settings: Settings, key: string): string {
  const parameter = parametersOf(algorithm)[key];
  if (parameter.type === 'choice') return parameter.options[String(settings[key])].help;
  return optionsTaken(algorithm, settings).findLast(({ helpFor }) => helpFor?.[key])?.helpFor?.[key] ?? parameter.help;
}

export function changedKeys(before: Settings, after: Settings): string[] {
  return Object.keys(after).filter((key) => before[key] !== after[key]);
}

/** "T₀ = 200, Reheat off, Linear cooling". */
export function describeSettings(algorithm: Algorithm, settings: Settings, keys: readonly string[]): string {
  const parameters = parametersOf(algorithm);
  const describe = (key: string) => {
    const parameter = parameters[key];
    const value = describeValue(settings[key]);
    if (parameter.type === 'choice') return parameter.options[value].label;
    const { type, symbol, label } = parameter;
    return type === 'switch' ? `${label} ${value}` : `${symbol ?? label} = ${value}`;
  };
  return keys.map(describe).join(', ');
}
