// The numbers of `typed-figures.ts`. They stand apart because the first screen loads them, and needs no times.

import { InputError } from './input-error';

export interface FigureRules {
  readonly min?: number;
  readonly max?: number;
  /** A bound that is itself too low. */
  readonly above?: number;
  readonly integer?: boolean;
  /** What the field counts, which may follow the number. Degrees have no thousands, so 52,091 is a fraction. */
  readonly unit?: 'km/h' | '°' | 'seconds' | 'minutes';
}

export const tidy = (text: string) => text.normalize('NFKC').replace(/[−–]/g, '-').replace(/\s+/g, ' ').trim();

export function refuse(text: string, wanted: string): never {
  const shown = text.trim().length > 40 ? `${text.trim().slice(0, 39)}…` : text.trim();
  throw new InputError(shown ? `“${shown}” is not ${wanted}.` : `It needs ${wanted}.`);
}

const GROUPED = /^([1-9]\d{0,2}([,.'’ _])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const POWERS: Record<string, number> = { k: 3, K: 3, M: 6, B: 9, '%': -2 };

/** NaN for text that is no number. One comma before three digits parts thousands, as the app prints them. */
function numberIn(text: string, hasThousands = true): number {
  if (/^0[box][\da-f]+$/i.test(text)) return Number(text);
  const [, sign, digits = '', exponent = '0', scale] =
    /^([-+]?) ?([\d.,][\d.,'’ _]*?)(?:[eE]([-+]?\d+))? ?([kKMB%])?$/.exec(text) ?? [];
  const [, whole, , fraction = ''] = (hasThousands && !/^\d+\.\d+$/.test(digits) && GROUPED.exec(digits)) || [];
  const decimal = whole ? `${whole.replace(/\D/g, '')}.${fraction}` : digits.replace(',', '.');
  return Number(`${sign}${decimal}e${Number(exponent) + (POWERS[scale] ?? 0)}`);
}

const AMOUNT = '([\\d.,]+) ?';
const SPAN = new RegExp(
  `^(?:${AMOUNT}h(?:ours?|rs?)? ?)?(?:${AMOUNT}m(?:in(?:ute)?s?)?\\.? ?)?(?:${AMOUNT}s(?:ec(?:ond)?s?)?)?(?:${AMOUNT}ms)?$`,
  'i',
);

/** Seconds in “90 s”, “1h 30m” or “1:30”, whose last part counts in the unit. NaN for any other text. */
function secondsIn(text: string, unit: 'seconds' | 'minutes'): number {
  const colons = /^\d+(:[0-5]\d){1,2}$/.test(text) ? text.split(':') : null;
  const parts = colons ?? SPAN.exec(text.replace(/(h ?[0-5]\d)$/i, '$1m'))?.slice(1) ?? [];
  if (!parts.some(Boolean)) return NaN;
  const sizes = colons?.length === 2 && unit === 'seconds' ? [60, 1] : [3600, 60, 1, 0.001];
  return parts.reduce((sum, part, at) => sum + (part ? numberIn(part) * sizes[at] : 0), 0);
}

function amountIn(text: string, { unit, max = Infinity }: FigureRules): number {
  // A percentage is a share only where the field holds one.
  if (text.endsWith('%') && max > 1) return NaN;
  if (unit === '°') return numberIn(text.replace(/ ?°$/, ''), false);
  if (unit === 'km/h') return numberIn(text.replace(/ ?(km\/?h|kph)$/i, ''));
  const seconds = unit ? secondsIn(text, unit) : NaN;
  return Number.isNaN(seconds) ? numberIn(text) : seconds / (unit === 'minutes' ? 60 : 1);
}

/** “a whole number from 1 to 256”. */
export function describeFigure({ min, max, above, integer }: FigureRules): string {
  const from = min === undefined ? '' : ` from ${min}${max === undefined ? ' up' : ''}`;
  const to = max === undefined ? '' : ` ${from ? '' : 'up '}to ${max}`;
  return `a ${integer ? 'whole ' : ''}number${above === undefined ? from : ` above ${above}`}${to}`;
}

export function isFigure(text: string, rules: FigureRules = {}): boolean {
  const { min = -Infinity, max = Infinity, above = -Infinity, integer } = rules;
  const value = amountIn(tidy(text), rules);
  return value >= min && value <= max && value > above && (integer ? Number.isInteger : Number.isFinite)(value);
}

/** “1,013.39”, “−3”, “0,95”, “10 000”, “1e3” or “10K”; with a unit of time, also “2 min” or “1:30”. */
export function figureFrom(text: string, rules: FigureRules = {}): number {
  return isFigure(text, rules) ? amountIn(tidy(text), rules) + 0 : refuse(text, describeFigure(rules));
}
