// Settles the days of a table once for all its cells: the order of day and month, the first day, and the clock.

import { counted } from '../../model/wording';
import {
  DATE_ORDERS,
  type DateOrder,
  dayOf,
  type WrittenDate,
  type WrittenDay,
  type WrittenTime,
} from './written-times';

export const DAY = 1440;
export const WEEK = 7 * DAY;
/** An order that spreads the dates over most of a year is not meant. */
const LONGEST_PLAN_DAYS = 300;
/** A lone date this many days before a plan of a week is a slip. */
const STRAY_DAYS = 25;

export const DATE_ORDER_LABELS: Record<DateOrder, string> = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
};

export class Calendar {
  /** Whether the dates could be read in another order, with another result. */
  readonly hasAmbiguousDates: boolean = false;
  /** Whether the days are weekdays, which come round again. */
  readonly isWeekly: boolean;
  /** Days from the first to the last. */
  readonly span: number = 0;
  readonly notes: string[] = [];
  readonly doubts: string[] = [];
  private readonly order: DateOrder = 'dmy';
  private readonly first: number = 0;
  private readonly offset?: number;

  /** Takes a time for each cell, so that the many can outvote the one. */
  constructor(writtenTimes: readonly WrittenTime[], chosen?: DateOrder) {
    const offsets = [...new Set(writtenTimes.flatMap(({ offset }) => offset ?? []))];
    this.offset = offsets[0];
    if (offsets.length > 1)
      this.notes.push('The times have several offsets from UTC. All are shown on the clock of the first.');
    const weekdays = writtenTimes.flatMap(({ date }) => (date && 'weekday' in date ? date.weekday : []));
    const dates = writtenTimes.flatMap(({ date }) => (date && 'parts' in date ? date : []));
    this.isWeekly = weekdays.length > dates.length;
    if (this.isWeekly) {
      this.first = firstWeekday(new Set(weekdays));
      this.span = Math.max(...[...new Set(weekdays)].map((weekday) => this.daysTo({ weekday })));
    } else if (dates.length > 0) {
      const [best, ...rivals] = readingsOf([...new Set(dates)], chosen);
      this.order = best.order;
      const days = writtenTimes
        .flatMap((time) =>
          time.date && 'parts' in time.date
            ? dayOf(time.date, best.order) + Math.min(0, Math.floor(this.onOwnClock(time) / DAY))
            : [],
        )
        .filter(Number.isFinite)
        .sort((a, b) => a - b);
      const last = days.at(-1) ?? 0;
      const isStray = days.length > 2 && days[1] - days[0] > STRAY_DAYS && last - days[1] < 7;
      this.first = days[Number(isStray)] ?? 0;
      this.span = last - this.first;
      this.hasAmbiguousDates = rivals.some(({ span, key }) => key !== best.key && span < LONGEST_PLAN_DAYS + best.span);
    }
    if (this.hasAmbiguousDates)
      this.doubts.push(`The dates can be read in more than one order. Took them for ${DATE_ORDER_LABELS[this.order]}.`);
    if (this.span > 0)
      this.notes.push(
        `The dates span ${counted(this.span + 1, 'day')}. Times count from the first, so 32:00 is 08:00 on the second.`,
      );
  }

  /** From the first day. It means nothing for a day that `faultOf` objects to. */
  daysTo(day: WrittenDay): number {
    return 'weekday' in day ? (day.weekday - this.first + 7) % 7 : dayOf(day, this.order) - this.first;
  }

  /** Worded to follow the name of the cell. */
  faultOf(day: WrittenDay): string | undefined {
    if ('weekday' in day !== this.isWeekly)
      return `should have a ${this.isWeekly ? 'weekday' : 'date'}, like the others.`;
    const days = this.daysTo(day);
    if (Number.isNaN(days)) return 'has a date that does not exist, or is in another order than the others.';
    return days < 0 ? `is ${counted(-days, 'day')} before all the other dates.` : undefined;
  }

  onOwnClock({ clock = 0, offset }: WrittenTime): number {
    return clock + (offset === undefined ? 0 : (this.offset ?? 0) - offset);
  }
}

/** The earliest from Monday on, unless the days run on over a weekend. */
function firstWeekday(weekdays: ReadonlySet<number>): number {
  if (!weekdays.has(0) || !weekdays.has(6)) return Math.min(...weekdays);
  const spanFrom = (first: number) => Math.max(...[...weekdays].map((day) => (day - first + 7) % 7));
  return [...weekdays].sort((a, b) => spanFrom(a) - spanFrom(b) || a - b)[0];
}

/** The orders in which most dates exist, the one that keeps them closest together first. */
function readingsOf(dates: readonly WrittenDate[], chosen?: DateOrder) {
  const readings = (chosen ? [chosen] : DATE_ORDERS).map((order) => {
    const existing = dates.map((date) => dayOf(date, order)).filter(Number.isFinite);
    const days = [...new Set(existing)];
    const first = Math.min(...days);
    return {
      order,
      count: existing.length,
      span: Math.max(...days) - first,
      key: days.map((day) => day - first).join(),
    };
  });
  const most = Math.max(...readings.map(({ count }) => count));
  return readings.filter(({ count }) => count === most).sort((a, b) => a.span - b.span || 0);
}
