// Finds the columns of windows, dates and service times, and the end that each belongs to.

import { type End, quoted } from '../text/words';
import { ENDS, type Field, fieldAt, isTime } from './columns';
import { endIn, isMostWord, meaningOf, namesGrade, namesLimit } from './headings';
import { DAWN } from './night';
import { type ColumnProfile, holdsClocks, most } from './profile';
import { parseDuration, parseWrittenTime } from './written-times';

/** What is known of the table once its places are found. */
export interface TableSoFar {
  readonly perRequest: boolean;
  readonly endWords: ReadonlyMap<string, End>;
  /** Whether any column holds times of day, to which a column of dates may belong. */
  readonly hasClocks: boolean;
  /** Beside a departure, an arrival is the delivery's. Alone it may be when the order came in. */
  readonly hasDeparture: boolean;
}

/** No stop takes this many minutes, so a “loading time” above it is a time of day. */
const LONGEST_SERVICE = 180;

export function endOf(profile: ColumnProfile, { perRequest, endWords, hasDeparture }: TableSoFar): End | undefined {
  const sign = endIn(profile);
  if (sign?.rank === 0 || !perRequest) return sign?.rank === 0 ? sign.end : undefined;
  if (profile.has('departure')) return 'pickup';
  if (profile.has('arrival') && (hasDeparture || profile.has('late'))) return 'delivery';
  // “From” and “end” speak of a window here, not of a place.
  const words = profile.words.filter((word) => !/^(early|late)$/.test(meaningOf(word) ?? ''));
  const own = words.map((word) => endWords.get(word)).find(Boolean);
  const letter = words.find((word) => /^[pod]$/.test(word));
  const party = profile.has('seller') !== profile.has('buyer') && (profile.has('seller') ? 'pickup' : 'delivery');
  const first = profile.words.length > words.length + 1 && /^(from|to)$/.exec(profile.words[0])?.[0];
  return (
    own ?? (letter || first ? (/^(d|to)$/.test(letter || first || '') ? 'delivery' : 'pickup') : party || undefined)
  );
}

/** A “max delivery time” is a deadline after all if a “min” stands beside it, or if it holds times of day. */
export function isLimitColumn(profile: ColumnProfile, profiles: readonly ColumnProfile[]): boolean {
  if (!namesLimit(profile)) return false;
  const rest = profile.words.filter((word) => !isMostWord(word));
  if (namesLimit({ ...profile, words: rest }) || profile.has('other', 'duration')) return true;
  const hasTwin = profiles.some(
    ({ words }) => words.length > rest.length && `${words.filter((word) => !/^min(imum)?$/.test(word))}` === `${rest}`,
  );
  const isTimeOfDay = (cell: string) => !!parseWrittenTime(cell)?.date || (parseWrittenTime(cell)?.clock ?? 0) >= DAWN;
  return !hasTwin && !(profile.sample.length > 0 && most(profile.sample, isTimeOfDay));
}

/** Under a heading as plain as “Deliver by”, one clock time or a lone cell is enough. Cells that are no time are named. */
export function mayHoldTimes(profile: ColumnProfile): boolean {
  const { mayHold, sample, has, unknown } = profile;
  const isPlain = has('early', 'late') && endIn(profile)?.rank === 0 && unknown.length === 0 && !has('name', 'point');
  const hasClock = () => sample.some((cell) => parseWrittenTime(cell)?.clock !== undefined);
  return mayHold('time') || (isPlain && (sample.length === 1 ? /\d/.test(sample[0]) : hasClock()));
}

export function timeField(profile: ColumnProfile, layout: TableSoFar): Field | undefined {
  const { has, holdsMostly, mayHold, words, unit, sample } = profile;
  if (has('other', 'vehicle', 'id', 'demand', 'capacity') && !(has('demand') && has('time', 'duration')))
    return undefined;
  if (has('departure') && !layout.perRequest) return undefined;
  const end = endOf(profile, layout);
  const isClock = holdsClocks(profile);
  const roles = words.map(meaningOf).filter((meaning) => meaning === 'early' || meaning === 'late');
  // A heading that names its role is not overruled by one cell of two.
  const holds = roles.length > 0 || has('time', 'window', 'service') ? holdsMostly : profile.holds;
  const isShort = most(
    sample,
    (cell) =>
      (parseDuration(cell) ?? Number(cell.replace(',', '.'))) <= LONGEST_SERVICE * (unit === 'seconds' ? 60 : 1),
  );
  const isHandling = words.some((word) => /^(un)?load(ing)?$|^stop$/.test(word)) && (has('time') || !!unit) && isShort;
  if (roles.length === 0 && !has('window') && !holds('date') && mayHold('duration')) {
    const isOfStop =
      (has('service') && !namesGrade(profile)) || isHandling || (has('duration') && (!!end || has('stop')));
    if (isOfStop && (isShort || !isClock))
      return fieldAt(words.includes('load') && layout.perRequest ? 'pickup' : end, 'service');
  }
  if (!mayHoldTimes(profile) || has('duration')) return undefined;
  if (holds('date') && (layout.hasClocks || roles.length === 0))
    return has('request') || (profile.unknown.length > 0 && !end) ? undefined : fieldAt(end, 'date');
  const isTimeForSure = isClock || has('time', 'window', 'date') || !!unit;
  if (!isTimeForSure && profile.unknown.some((word) => !/^[pod]$/.test(word) && !layout.endWords.has(word)))
    return undefined;
  if ((roles.length > 0 ? holds : profile.holds)('slot') && (isClock || has('time', 'window') || unit))
    return fieldAt(end, 'window');
  // In “earliest end” and “due from” the plainer word wins; otherwise the last one does, as in “start_to”.
  const plainest = words.find((word) => /^(earliest|latest)$/.test(word));
  const bound = words.find(
    (word, at) => word === 'max' || (word === 'min' && (at === 0 || unit !== 'minutes' || has('window'))),
  );
  const letter = has('window', 'time') ? words.find((word) => /^[abel]$/.test(word)) : undefined;
  const role = plainest ? meaningOf(plainest) : roles.at(-1);
  if (role === 'early' || role === 'late') return fieldAt(end, role);
  if (isTimeForSure && (bound ?? letter) && (has('time', 'window') || end))
    return fieldAt(end, /^(min|a|e)$/.test(bound ?? letter ?? '') ? 'early' : 'late');
  if (has('window') || (end && isTimeForSure)) return fieldAt(end, 'window');
  const isPlainTime =
    !layout.perRequest &&
    isClock &&
    has('time') &&
    profile.unknown.every((word) => /^(appointment|visit)$/.test(word)) &&
    !has('request');
  return isPlainTime ? 'window' : undefined;
}

/** Nothing is picked up before it is asked for. */
const holdsRequestTimes = ({ words, has, holds, holdsMostly, unknown }: ColumnProfile) =>
  words.some((word) => /^(request|requested|req|order|booking|call)$/.test(word)) &&
  has('time') &&
  !has('other', 'duration', 'service', 'delivery', 'late') &&
  unknown.length === 0 &&
  holds('time') &&
  !holdsMostly('date');

/** Sorts out the time columns that stand in each other's way. It changes `columns`. */
export function settleTimes(
  profiles: readonly ColumnProfile[],
  columns: (Field | null)[],
  chosen: ReadonlyMap<number, unknown>,
  layout: TableSoFar,
) {
  const doubts: { column: number; text: string }[] = [];
  const hasClockTimes = profiles.some((profile) => isTime(columns[profile.column]) && holdsClocks(profile));
  for (const { column, has, holdsMostly, unit } of profiles.filter(({ column }) => !chosen.has(column))) {
    // Among times of day, a “delivery time” of 120 is how long something took.
    if (
      columns[column]?.endsWith('window') &&
      hasClockTimes &&
      holdsMostly('number') &&
      !unit &&
      profiles[column].sample.every((cell) => !/^0\d{3}$|^\d{10}|^\d\d?\.[0-5]\d$/.test(cell))
    )
      columns[column] = null;
    // A “due date” goes with the due time, and the two are the delivery's.
    if (columns[column] === 'date' && layout.perRequest && has('late') && !columns.includes('delivery.date')) {
      columns[column] = 'delivery.date';
      for (const [shared, own] of [
        ['early', 'pickup.early'],
        ['late', 'delivery.late'],
      ] as const)
        if (columns.includes(shared) && !columns.includes(own) && !chosen.has(columns.indexOf(shared)))
          columns[columns.indexOf(shared)] = own;
    }
  }
  for (const end of [undefined, ...ENDS]) {
    const [window, early, late] = (['window', 'early', 'late'] as const).map((field) =>
      columns.indexOf(fieldAt(end, field)),
    );
    if (window < 0 || chosen.has(window)) continue;
    const first = profiles[window];
    const second = profiles.find(
      (other) => !columns[other.column] && !chosen.has(other.column) && timeField(other, layout) === columns[window],
    );
    const isStatedForAll = end && columns.includes(end === 'pickup' ? 'early' : 'late') && !layout.perRequest;
    if (early < 0 && late < 0 && second && first.has('window') && second.has('window') && !first.holds('slot')) {
      [columns[window], columns[second.column]] = [fieldAt(end, 'early'), fieldAt(end, 'late')];
      doubts.push({
        column: window,
        text: `Took ${quoted(first.name)} and the column ${quoted(second.name)} after it for the start and the end of a window.`,
      });
    } else if (
      (early >= 0 && late >= 0) ||
      isStatedForAll ||
      (!first.holds('slot') && (end === 'delivery' ? late : early) >= 0)
    )
      columns[window] = null;
    else if (second)
      doubts.push({
        column: window,
        text: `Took the times from ${quoted(first.name)}, and not from ${quoted(second.name)}.`,
      });
  }
  const requested = profiles.find(
    (profile) => !columns[profile.column] && !chosen.has(profile.column) && holdsRequestTimes(profile),
  );
  const isPickupTimed = columns.some((field) => /^(pickup\.)?(early|window)$/.test(field ?? ''));
  // Beside other times, the date of an order may be days before the plan.
  if (requested && !isPickupTimed && !(columns.some(isTime) && parseWrittenTime(requested.sample[0])?.date)) {
    const hasOthers = columns.some(isTime);
    if (!hasOthers || holdsClocks(requested) === hasClockTimes) columns[requested.column] = 'pickup.window';
  }
  for (const { column, has, name } of profiles) {
    if (chosen.has(column)) continue;
    // A date with no time and no end, such as the day of the whole plan, limits nothing.
    if (columns[column] === 'date' && !columns.some(isTime)) columns[column] = null;
    if (
      columns[column] === 'window' &&
      layout.perRequest &&
      !columns.some((field) => field !== 'window' && isTime(field))
    )
      doubts.push({ column, text: `${quoted(name)} names no end, so it holds for both the pickup and the delivery.` });
    if (columns[column] === 'service' && layout.perRequest && has('duration') && !has('service', 'stop'))
      doubts.push({ column, text: `Took ${quoted(name)} for the service time at each stop.` });
  }
  return doubts;
}
