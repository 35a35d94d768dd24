// Reads what a user types, in a field or after a flag. Each reader gives the value, or throws an `InputError` with why not.

import { clockText } from './clock';
import { figureFrom, isFigure, refuse, tidy } from './typed-numbers';

export { describeFigure, type FigureRules, figureFrom, isFigure } from './typed-numbers';

export interface TimeRules {
  /** Whether times are on a clock, where “9” is 09:00 and “8.30” and “0830” are 08:30. Elsewhere they are numbers. */
  readonly clock?: boolean;
  /** Midnight is then the end of the day. */
  readonly closing?: boolean;
}

/** A clock goes on into the next day, so a bare number up to this is an hour. */
const LAST_HOUR = 48;
const TIME_OF_DAY =
  /^(-?)(\d+?)(?:([:.,]| ?h ?| ?)([0-5]\d)(?:(?<=:\d\d):([0-5]\d(?:[.,]\d+)?))?)? ?(?:([ap])\.? ?(?:m\.?)?|h|hrs?|uhr|o['’]clock)?$/;

/** Minutes since midnight; NaN for text that is no time of day. */
function minutesIn(text: string): number {
  const spelled = text
    .replace(/^(12 ?)?(noon|midday)$/, '12pm')
    .replace(/^(12 ?)?midnight$/, '12am')
    .replace(/^(\d\d?)[.,]([05])$/, (_, hour, tenths) => `${hour}:${tenths === '5' ? 30 : '00'}`);
  const [, sign, hours, mark, minutes = 0, seconds = '0', half] = TIME_OF_DAY.exec(spelled) ?? [];
  if (Number(hours) > (half ? 12 : mark === ':' ? Infinity : LAST_HOUR) || (sign && mark !== ':')) return NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  return (sign ? -1 : 1) * (hour * 60 + Number(minutes) + Number(seconds.replace(',', '.')) / 60) + 0;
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
