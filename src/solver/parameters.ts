import { InputError } from '../model/input-error';
import { describeFigure, type FigureRules, figureFrom, isFigure } from '../model/typed-numbers';

interface Described {
  readonly label: string;
  /** The paper's name for it. */
  readonly symbol?: string;
  readonly help: string;
  /** Parameters of one group fold away together; those without a group are always in view. */
  readonly group?: string;
  /** Not worth teaching: a form shows it only while a run has it at an unusual value. */
  readonly isAdvanced?: boolean;
  /** It belongs to one option of a choice, and a form shows it only while that option is taken. */
  readonly onlyWith?: { readonly choice: string; readonly option: string };
}

export interface NumberParameter extends Described {
  readonly type: 'number';
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
  readonly unit?: FigureRules['unit'];
  /** The values that a slider stops at. Any value in range may still be typed. */
  readonly notches?: readonly number[];
  /** The key of a switch that fits this value to the instance. Giving a value turns that switch off. */
  readonly fittedBy?: string;
}

export interface SwitchParameter extends Described {
  readonly type: 'switch';
}

export interface Option {
  /** It stands alone, as “Linear cooling”. */
  readonly label: string;
  readonly help: string;
  /** By key: help in place of their own, for the parameters to which it gives another meaning. */
  readonly helpFor?: Readonly<Record<string, string>>;
  /** The keys of the parameters that have no effect while it is taken. */
  readonly ignores?: readonly string[];
}

export interface ChoiceParameter extends Described {
  readonly type: 'choice';
  /** By the lower-case name that is typed and stored. */
  readonly options: Readonly<Record<string, Option>>;
}

export type Parameter = NumberParameter | SwitchParameter | ChoiceParameter;
export type SettingValue = number | boolean | string;
export type Settings = Readonly<Record<string, SettingValue>>;

/** One declaration per setting, of the matching type. Forms, flags and docs derive from it. */
export type ParametersFor<S> = {
  readonly [Key in keyof S]: S[Key] extends boolean
    ? SwitchParameter
    : S[Key] extends string
      ? ChoiceParameter
      : NumberParameter;
};

const SWITCH_WORDS = new Map([
  ...['on', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['off', 'false', 'no', '0'].map((word) => [word, false] as const),
]);

export function describeRange(parameter: Parameter): string {
  if (parameter.type === 'choice')
    return Object.keys(parameter.options)
      .join(', ')
      .replace(/, (?!.*,)/, ' or ');
  return parameter.type === 'switch' ? 'on or off' : describeFigure(parameter);
}

export function describeValue(value: SettingValue): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return String(value);
}

/** Reads a value as typed in a form or after a flag. */
export function parseValue(parameter: Parameter, text: string): SettingValue {
  if (parameter.type === 'number' && isFigure(text, parameter)) return figureFrom(text, parameter);
  const word = text.trim().toLowerCase();
  if (parameter.type === 'choice' && Object.hasOwn(parameter.options, word)) return word;
  const value = parameter.type === 'switch' ? SWITCH_WORDS.get(word) : undefined;
  if (value === undefined) {
    throw new InputError(`${parameter.label} must be ${describeRange(parameter)}, not “${text}”.`);
  }
  return value;
}
