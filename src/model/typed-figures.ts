// Reads what a user types, in a field or after a flag. Each reader gives the value, or throws an `InputError` with why not.

import { clockText } from './clock';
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

const tidy = (text: string) => text.normalize('NFKC').replace(/[−–]/g, '-').replace(/\s+/g, ' ').trim();

function refuse(text: string, wanted: string): never {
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

export interface TimeRules {
  /** Whether times are on a clock, where “9” is 09:00 and “8.30” and “0830” are 08:30. Elsewhere they are numbers. */
  readonly clock?: boolean;
  /** Midnight is then the end of the day. */
  readonly closing?: boolean;
}

/** A clock goes on into the next day, so a bare number up to this is an hour. */
const LAST_HOUR = 48;
const TIME_OF_DAY =
  /^(-?)(\d+?)(?:([:.,]| ?h ?| ?)([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)? ?(?:([ap])\.? ?(?:m\.?)?|h|hrs?|uhr|o['’]clock)?$/;

/** Minutes since midnight; NaN for text that is no time of day. */
function minutesIn(text: string): number {
  const spelled = text
    .replace(/^(12 ?)?(noon|midday)$/, '12pm')
    .replace(/^(12 ?)?midnight$/, '12am')
    .replace(/^(\d\d?)[.,]([05])$/, (_, hour, tenths) => `${hour}:${tenths === '5' ? 30 : '00'}`);
  const [, sign, hours, mark, minutes = 0, seconds = '0', half] = TIME_OF_DAY.exec(spelled) ?? [];
  if (Number(hours) > (half ? 12 : mark === ':' ? Infinity : LAST_HOUR) || (sign && mark !== ':')) return NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  return (sign ? -1 : 1) * (hour * 60 + Number(minutes) + numberIn(seconds, false) / 60) + 0;
}

/** “08:30”, “9am”, “8h30”, “noon” or “32:00” in minutes since midnight, or a time that is a plain number. */
export function timeFrom(text: string, { clock, closing }: TimeRules = {}): number {
  if (!clock && isFigure(text)) return figureFrom(text);
  const words = tidy(text).toLowerCase();
  const minutes = minutesIn(words);
  if (!Number.isFinite(minutes)) refuse(text, clock ? 'a time of day, such as 08:30' : 'a number or a time of day');
  return closing && minutes === 0 && /^12|midnight/.test(words) ? 24 * 60 : minutes;
}

export interface Hours {
  readonly early?: number;
  readonly late?: number;
  /** Whether they are minutes since midnight. If not, they are plain numbers, in whatever unit the times have. */
  readonly clock: boolean;
}

/**
 * Opening and closing times, either of which may be blank. They are read together, since “1020” is 10:20 after “0830”,
 * and a count of minutes after “480”. Where both readings fit, as for 600 and 1200, `preferCounts` decides.
 */
export function hoursFrom(opens = '', closes = '', { clock = false, preferCounts = false } = {}): Hours {
  const texts = [opens, closes].map(tidy).filter(Boolean);
  const numbers = texts.filter((text) => isFigure(text));
  const counts = numbers.some((text) => /^0\d/.test(text)) ? [] : numbers.map((text) => figureFrom(text));
  const areRounderAsCounts =
    counts.every((count) => count % 30 === 0) && counts.some((count) => (count % 100) % 15 > 0);
  const areCounts =
    counts.some((count) => count > LAST_HOUR) &&
    (numbers.some((text) => Number.isNaN(minutesIn(text))) ||
      (preferCounts ? counts.every(Number.isInteger) : areRounderAsCounts));
  const isSpelled = numbers.length < texts.length;
  const rules = { clock: (clock || isSpelled) && !areCounts };
  const read = (text: string, closing: boolean) => (text.trim() ? timeFrom(text, { ...rules, closing }) : undefined);
  return { early: read(opens, false), late: read(closes, true), clock: rules.clock || isSpelled };
}

/** As `timeFrom` reads it back: on a clock, with seconds where there are any. */
export function timeText(time: number, clock?: boolean): string {
  if (!clock || !Number.isFinite(time)) return String(time);
  const thousandths = Math.round(Math.abs(time) * 60_000);
  const seconds = (thousandths % 60_000) / 1000;
  const rest = seconds > 0 ? `:${seconds < 10 ? '0' : ''}${seconds}` : '';
  return `${time < 0 ? '−' : ''}${clockText(Math.floor(thousandths / 60_000))}${rest}`;
}
