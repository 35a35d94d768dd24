import { InputError } from '../model/input-error';

interface Described {
  readonly label: string;
  /** The paper's name for it. */
  readonly symbol?: string;
  readonly help: string;
  /** Parameters of one group fold away together; those without a group are always in view. */
  readonly group?: string;
}

export interface NumberParameter extends Described {
  readonly type: 'number';
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
  /** The values that a slider stops at. Any value in range may still be typed. */
  readonly notches?: readonly number[];
  /** The key of a switch that fits this value to the instance. Giving a value turns that switch off. */
  readonly fittedBy?: string;
}

export interface SwitchParameter extends Described {
  readonly type: 'switch';
}

export type Parameter = NumberParameter | SwitchParameter;
export type SettingValue = number | boolean;
export type Settings = Readonly<Record<string, SettingValue>>;

/** One declaration per setting, of the matching type. Forms, flags and docs derive from it. */
export type ParametersFor<S> = {
  readonly [Key in keyof S]: S[Key] extends boolean ? SwitchParameter : NumberParameter;
};

const SWITCH_WORDS = new Map([
  ...['on', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['off', 'false', 'no', '0'].map((word) => [word, false] as const),
]);

export function describeRange(parameter: Parameter): string {
  if (parameter.type === 'switch') return 'on or off';
  return `a ${parameter.integer ? 'whole ' : ''}number from ${parameter.min} to ${parameter.max}`;
}

export function describeValue(value: SettingValue): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return String(value);
}

/** Reads a value as typed in a form or after a flag. */
export function parseValue(parameter: Parameter, text: string): SettingValue {
  const word = text.trim().toLowerCase();
  const value = parameter.type === 'switch' ? SWITCH_WORDS.get(word) : parseNumber(parameter, word);
  if (value === undefined) {
    throw new InputError(`${parameter.label} must be ${describeRange(parameter)}, not “${text}”.`);
  }
  return value;
}

function parseNumber({ min, max, integer }: NumberParameter, word: string): number | undefined {
  // "0,95" is a decimal comma, but "1,000" could be either reading and is refused.
  const value = word === '' || /^[1-9]\d{0,2},\d{3}$/.test(word) ? NaN : Number(word.replace(',', '.'));
  return value >= min && value <= max && (!integer || Number.isInteger(value)) ? value : undefined;
}
