// Times as people write them in a cell: on a clock, with a date or an offset, as a slot, or as a duration.

import { parseClock } from '../../model/clock';

/** Its three numbers in the order written. `order` is set where the spelling leaves no choice. */
export interface WrittenDate {
  readonly parts: readonly [number, number, number];
  readonly order?: DateOrder;
}
/** A weekday counts from Monday, which is 0. */
export type WrittenDay = WrittenDate | { readonly weekday: number };
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What plain numbers in time columns may be. `clock` reads 8.30 as 08:30. */
export const TIME_READINGS = ['seconds', 'minutes', 'hours', 'days', 'clock'] as const;
export type TimeReading = (typeof TIME_READINGS)[number];

export interface WrittenTime {
  /** Minutes since midnight. Absent for a date alone. */
  readonly clock?: number;
  readonly date?: WrittenDay;
  /** Minutes ahead of UTC. */
  readonly offset?: number;
  /** A number with no unit. */
  readonly plain?: number;
}

export interface Slot {
  readonly from?: WrittenTime;
  readonly to?: WrittenTime;
}

export const isOpenTime = (text: string): boolean =>
  /^(|[-–—]+|n\/?a|nan|nat|none|null|any|any ?time|all day|asap|flexible|open|inf|infinity|∞)$/i.test(text);

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;
const DAY_AND_MONTH = new RegExp(
  `(?<![\\d:])(\\d\\d?)(?:st|nd|rd|th|\\.)?[ -]?${MONTH}(?:[ ,-]+(\\d{4}|\\d\\d(?![\\d:])))?`,
);
const MONTH_AND_DAY = new RegExp(`${MONTH} (\\d\\d?)(?![\\d:])(?:st|nd|rd|th)?(?:,? (\\d{4}))?`);
const NUMERIC_DATE = /(?<![\d:.])(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)(?![\d:])\.?/;
/** A leap year, so that any day exists. */
const ANY_YEAR = 2000;

const WEEKDAYS = [
  'mon|monday|montag|lundi|lunes|maandag|luned[iì]|segunda(?:-feira)?',
  'tues?|tuesday|dienstag|mardi|martes|dinsdag|marted[iì]|ter[cç]a(?:-feira)?',
  'weds?|wednesday|mittwoch|mercredi|mi[eé]rcoles|woensdag|mercoled[iì]|quarta(?:-feira)?',
  'thu|thurs?|thursday|donnerstag|jeudi|jueves|donderdag|gioved[iì]|quinta(?:-feira)?',
  'fri|friday|freitag|vendredi|viernes|vrijdag|venerd[iì]|sexta(?:-feira)?',
  'sat|saturday|samstag|samedi|s[aá]bado|zaterdag|sabato',
  'sun|sunday|sonntag|dimanche|domingo|zondag|domenica',
];
const WEEKDAY = new RegExp(`(?<!\\p{L})(?:${WEEKDAYS.map((names) => `(${names})`).join('|')})(?!\\p{L})\\.?,?`, 'u');

/** Beside a date, a weekday says nothing new. */
function splitDay(text: string): { date?: WrittenDay; rest: string } {
  const named = /[a-z]{3}/.test(text) ? WEEKDAY.exec(text) : null;
  if (!named) return splitDate(text);
  const { date, rest } = splitDate(text.replace(named[0], ' ').replace('( )', '').trim());
  return { date: date ?? { weekday: named.slice(1).findIndex(Boolean) }, rest };
}

function splitDate(text: string): { date?: WrittenDate; rest: string } {
  const found = (match: RegExpExecArray, parts: (number | string)[], order?: DateOrder) => ({
    date: { parts: parts.map(Number) as [number, number, number], order },
    rest: text.replace(match[0], ' '),
  });
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [, first, mark, second, third] = numeric;
    return found(numeric, [first, second, third], first.length === 4 ? 'ymd' : mark === '.' ? 'dmy' : undefined);
  }
  const compact = /^(20\d\d)(\d\d)(\d\d)(?=t\d| \d)/.exec(text);
  if (compact) return found(compact, compact.slice(1), 'ymd');
  if (!/[a-z]{3}/.test(text)) return { rest: text };
  const named = MONTH_AND_DAY.exec(text);
  if (named) return found(named, [named[2], MONTHS.indexOf(named[1]) + 1, named[3] ?? ANY_YEAR], 'dmy');
  const day = DAY_AND_MONTH.exec(text);
  return day ? found(day, [day[1], MONTHS.indexOf(day[2]) + 1, day[3] ?? ANY_YEAR], 'dmy') : { rest: text };
}

/** Days since 1970; NaN if the date does not exist in that order. */
export function dayOf({ parts, order }: WrittenDate, assumed: DateOrder): number {
  const [year, month, day] = [...'ymd'].map((letter) => parts[(order ?? assumed).indexOf(letter)]);
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 86_400_000 : NaN;
}

/** `isSurelyClock` lets “8.30” and “0830” pass, which by themselves are numbers. */
function clockOf(text: string, isSurelyClock: boolean): number | null {
  const bare = text.replace(/\s*(uhr|hrs?|(?<=:\d\d)\s*h)$/, '').replace(/(?<=:\d\d ?[ap])$/, 'm');
  const [, body, half = ''] = /^(.*?)\s*([ap]\.? ?m\.?)?$/.exec(bare) ?? [];
  if (body === 'noon' || body === 'midnight') return body === 'noon' ? 720 : 0;
  const isClock = isSurelyClock || half !== '' || /uhr$|^\d{4} ?hrs?$/.test(text);
  const loose = isClock ? /^(\d\d?)(?:\.?(\d\d)(\d\d)?)?$/.exec(body) : null;
  const spelled = loose ? `${loose[1]}:${loose[2] ?? '00'}:${loose[3] ?? '00'}` : body.replace(/^(\d\d?) ?h$/, '$1:00');
  return parseClock(`${spelled.replace(/(:\d\d),(\d)/, '$1.$2')}${half.replace(' ', '')}`);
}

/** For a number that is known to be a time of day: 8, 830 or 8.30, which a spreadsheet shortens to 8.3. */
export function parseBareClock(text: string): number | null {
  const value = Number(text.replace(',', '.'));
  const clock = clockOf(/[.,]/.test(text) ? value.toFixed(2) : text, true);
  return clock !== null && Math.abs(value - Number(value.toFixed(2))) < 1e-9 && clock <= 48 * 60 ? clock : null;
}

const MAY_BE_MOMENT = new RegExp(`\\d|noon|midnight|${WEEKDAYS.join('|')}`, 'i');
const ZONE = /\s*(?:z|(?:utc|gmt)?\s*([+-])(\d\d?)(?::?(\d\d))?|utc|gmt|([cew]es?t|[ecmp][sd]t|[bij]st))$/;

/** Null for a plain number, and for any text that is no time. */
export function parseWrittenTime(written: string, isSurelyClock = false): WrittenTime | null {
  if (written.length > 60 || (!isSurelyClock && PLAIN.test(written)) || !MAY_BE_MOMENT.test(written)) return null;
  const quick = parseClock(written);
  if (quick !== null) return { clock: quick };
  const { date, rest } = splitDay(written.toLowerCase().replace(/\s+/g, ' '));
  const time = rest.replace(/^[\s,]*(t|at |@|- )?\s*|[\s,]+$/g, '');
  if (date && time === '') return { date };
  const zone = ZONE.exec(time);
  // In “08:30-09:00” the second part is no offset. After seconds, or the T of ISO 8601, it is.
  const isOffset =
    zone &&
    (zone[1] !== '-' ||
      /utc|gmt|\dt\d/i.test(written) ||
      (!!date && /:\d\d:\d\d(\.\d+)? ?-\d\d:?\d\d$|\d -\d{4}$/.test(time)));
  const clock = clockOf(isOffset ? time.slice(0, zone.index) : time, isSurelyClock || !!date);
  if (clock === null) return null;
  const minutes = isOffset && !zone[4] ? Number(zone[2] ?? 0) * 60 + Number(zone[3] ?? 0) : undefined;
  return { clock, date, offset: minutes && zone?.[1] === '-' ? -minutes : minutes };
}

const PLAIN = /^\d+(\.\d+)?$/;
const SLOT_MARK = /\s*(?:[-–—~/,;]|\.\.|->|\b(?:to|till|until|and|bis|a|à)\b)\s*|\s+(?=\d)/gi;

/** Both ends of a window in one cell, as “08:30-09:00”, “9–11am” or “[480, 540]”, or one end, as “before 10:00”. */
export function parseSlot(written: string, isSurelyClock = false): Slot | null {
  if (written.length > 100 || PLAIN.test(written)) return null;
  const text = written
    .replace(/^[[({]\s*|\s*[\])}]$|['"]/g, '')
    .replace(/^(between|from|von|de) (?=.*\d\D+\d+\D+\d)/i, '');
  const [, opens, limit] = /^(?:(after|from|ab|>=?|≥)|before|by|until|till|bis|<=?|≤)\s*(.+)$/i.exec(text) ?? [];
  const only =
    limit && (PLAIN.test(limit) && !isSurelyClock ? { plain: Number(limit) } : parseWrittenTime(limit, isSurelyClock));
  if (only) return opens ? { from: only } : { to: only };
  if (parseWrittenTime(text) || /^\d+,\d+$/.test(written)) return null;
  for (const mark of text.matchAll(SLOT_MARK)) {
    const sides = [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)];
    const isDotted =
      isSurelyClock ||
      sides.every((side) => /^[0-2]?\d\.(00|15|30|45)$/.test(side)) ||
      sides.some((side) => /^0\d(\.?\d\d)?$/.test(side));
    if (!isDotted && sides.every((side) => PLAIN.test(side)))
      return { from: { plain: Number(sides[0]) }, to: { plain: Number(sides[1]) } };
    const [from, to] = sides.map((side) => parseWrittenTime(side, true));
    if (from?.clock === undefined || to?.clock === undefined) continue;
    // In “2-4pm” the first time shares the second's half of the day.
    const sharesHalf = /p\.?m/i.test(sides[1]) && !/[ap]\.?m/i.test(sides[0]) && from.clock + 720 <= to.clock;
    return {
      from: { ...from, clock: from.clock + (sharesHalf ? 720 : 0) },
      to: { ...to, date: to.date ?? from.date, offset: to.offset ?? from.offset },
    };
  }
  return null;
}

const AMOUNT = '(\\d+(?:[.,]\\d+)?)\\s*';
const DURATION = new RegExp(
  `^(?:pt)?(?:${AMOUNT}h(?:ours?|rs?)?\\s*)?(?:${AMOUNT}(?:m(?:in(?:ute)?s?)?\\.?|')\\s*)?(?:${AMOUNT}s(?:ec(?:ond)?s?)?)?$`,
  'i',
);

/** Minutes for “0:05”, “5 min”, “1h 30m” or “PT300S”; null for a plain number, and for any other text. */
export function parseDuration(text: string): number | null {
  const amounts = (text.length < 40 && DURATION.exec(text)?.slice(1)) || [];
  if (!amounts.some(Boolean)) return parseClock(text.replace(/^0 days /, ''));
  const [hours, minutes, seconds] = amounts.map((amount = '0') => Number(amount.replace(',', '.')));
  return hours * 60 + minutes + seconds / 60;
}
