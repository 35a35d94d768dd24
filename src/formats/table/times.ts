// Turns a table's time cells into minutes. What they are, and their unit, is settled once for the whole table.

import { clockText } from '../../model/clock';
import { isNumber, type Row } from '../text/rows';
import { TIME_UNITS, type TimeUnit } from '../text/units';
import { type End, quoted } from '../text/words';
import { Calendar, DAY, WEEK } from './calendar';
import { badCell, describeCell } from './cell-fault';
import { type Columns, isTime } from './columns';
import type { FigureReader } from './figures';
import { isPastMidnight } from './night';
import type { Table } from './parse';
import { holdsClocks, profilesOf } from './profile';
import {
  type DateOrder,
  isOpenTime,
  parseBareClock,
  parseDuration,
  parseSlot,
  parseWrittenTime,
  type Slot,
  type TimeReading,
  type WrittenDay,
  type WrittenTime,
} from './written-times';

export interface TimeOptions {
  readonly timeUnit?: TimeReading;
  readonly dateOrder?: DateOrder;
}

export const unitOf = (reading?: TimeReading): TimeUnit | undefined => (reading === 'clock' ? undefined : reading);

export interface Window {
  readonly early?: number;
  readonly late?: number;
  /** Minutes after which the same times come round again, if they have no date of their own. */
  readonly cycle?: number;
}

/** Seconds since 1970, from 2001 to 2096. */
const isUnixTime = (value: number) => value >= 1e9 && value < 4e9;

const HALF_OF_DAY = /\d ?[ap](\.? ?m\b|\b)/i;
const NAMED_ZONE = /\b([cew]es?t|[ecmp][sd]t|[bij]st)$/i;

type Cell = Slot & { readonly one?: WrittenTime };
type WindowColumns = Record<'early' | 'late' | 'window' | 'date', number>;

const timesIn = (cell: Cell | null) => Object.values(cell ?? {}).filter((time) => time !== undefined);

/** Whether the numbers are times of day with no colon, as 0830 or 08.30. One odd cell does not change that. */
function areBareClocks(cells: readonly string[], areHeadedSo: boolean): boolean {
  const texts = cells.flatMap((text) => /^(\d{4}) ?[-–] ?(\d{4})$/.exec(text)?.slice(1) ?? text);
  const numbers = texts.filter(isNumber);
  const allBut = (pattern: RegExp) =>
    numbers.filter((text) => !pattern.test(text)).length <= Number(numbers.length > 2);
  if (areHeadedSo) return numbers.length > 0 && allBut(/^([01]?\d|2[0-4])\.?[0-5]\d$|^0$/);
  const padded = numbers.filter((text) => /^0[4-9]\.?\d\d$/.test(text));
  return padded.length > 0 && allBut(/^([01]\d|2[0-4])\.?[0-5]\d$/) && numbers.length > texts.length / 2;
}

export class Times {
  /** Whether times are times of day. */
  readonly clock: boolean;
  /** Whether any window is a number with no unit of its own. */
  readonly hasBareNumbers: boolean;
  /** Whether the windows were seconds or hours, and were turned into minutes. */
  readonly isConverted: boolean;
  /** Of the times as they are given out; undefined if nothing says. */
  readonly unit?: TimeUnit;
  readonly calendar: Calendar;
  readonly notes: string[] = [];
  readonly doubts: string[] = [];
  private readonly cells = new Map<string, Cell | null>();
  private readonly units: (TimeUnit | undefined)[];
  private readonly areBareClocks: boolean;
  private readonly hasDatedTimes: boolean;
  private readonly hasHalfDays: boolean;
  /** The columns that may hold a date. */
  private readonly dated: number[];

  constructor(
    private readonly table: Table,
    private readonly columns: Columns,
    options: TimeOptions,
    private readonly readFigure: FigureReader,
    /** In a plane with its own speed, times are in that speed's unit, whatever the headings call it. */
    hasOwnUnit: boolean,
  ) {
    const profiles = profilesOf(table);
    const timeUnit = unitOf(options.timeUnit);
    const textsIn = (column: number) =>
      table.rows.map(({ cells }) => cells[column] ?? '').filter((text) => !isOpenTime(text));
    const timeColumns = profiles.filter(({ column }) => isTime(columns[column]));
    const texts = timeColumns.flatMap(({ column }) => textsIn(column));
    const isHeadedAsClock = timeColumns.some(({ name }) => /hh\W?mm/i.test(name));
    this.areBareClocks =
      options.timeUnit === 'clock' ||
      (!timeUnit && timeColumns.every(({ unit }) => !unit) && areBareClocks(texts, isHeadedAsClock));
    this.dated = [...columns.keys()].filter((column) => isTime(columns[column]) || columns[column]?.endsWith('date'));
    const writtenTimes = this.dated.flatMap(textsIn).flatMap((text) => timesIn(this.parsed(text)));
    // The many outvote the one, which is then named as a bad cell.
    const onClock = texts.filter((text) => timesIn(this.parsed(text)).some(({ plain }) => plain === undefined));
    const counts = timeColumns.flatMap(({ column, unit }) =>
      unit || timeUnit ? [] : textsIn(column).filter((text) => timesIn(this.parsed(text))[0]?.plain),
    );
    this.clock =
      texts.length === 0 ? writtenTimes.some(({ date }) => date) : onClock.length >= Math.max(1, counts.length);
    this.hasDatedTimes = writtenTimes.some(({ date, clock }) => date && clock !== undefined);
    this.hasHalfDays = onClock.filter((text) => HALF_OF_DAY.test(text)).length > onClock.length / 2;
    this.calendar = new Calendar(writtenTimes, options.dateOrder);

    const timed = profiles.filter(({ column }) => /early|late|window|service/.test(columns[column] ?? ''));
    const stated = new Set(timed.flatMap(({ unit }) => unit ?? []));
    const keepsUnit = hasOwnUnit && !this.clock && stated.size <= 1;
    const windowUnit = timeColumns.find(({ unit }) => unit)?.unit;
    this.units = profiles.map(({ unit, column }) => {
      if (!isTime(columns[column])) return (keepsUnit && !timeUnit ? undefined : unit) ?? timeUnit;
      return timeUnit ?? (keepsUnit ? undefined : (unit ?? (this.clock ? undefined : windowUnit)));
    });
    this.hasBareNumbers = !this.clock && timeColumns.some(({ column }) => !this.units[column]) && !keepsUnit;
    this.isConverted = timeColumns.some(({ column }) => (this.units[column] ?? 'minutes') !== 'minutes');
    this.unit = this.clock || timed.some(({ column }) => this.units[column]) ? 'minutes' : [...stated][0];

    for (const unit of ['seconds', 'hours', 'days']) {
      const names = timed.filter(({ column, holds }) => this.units[column] === unit && !holds('clock'));
      if (names.length > 0)
        this.notes.push(
          `Read ${names.map(({ name }) => quoted(name)).join(', ')} as ${unit}, and turned them into minutes.`,
        );
    }
    if (this.areBareClocks && texts.some(isNumber))
      this.notes.push(`Read times such as ${texts.some((text) => /^\d+[.,]/.test(text)) ? '8.30' : '0830'} as 08:30.`);
    if (texts.some((text) => isNumber(text) && this.parsed(text)?.one?.date))
      this.notes.push('Read the times as Unix time, on the clock of UTC.');
    const zones = [...new Set(texts.flatMap((text) => NAMED_ZONE.exec(text)?.[0].toUpperCase() ?? []))];
    if (zones.length > 1)
      this.doubts.push(`The times name the zones ${zones.join(' and ')}, and were all taken as written.`);
    if (this.clock) {
      this.notes.push(...this.calendar.notes);
      this.doubts.push(...this.calendar.doubts);
    } else if (this.calendar.span > 0) this.doubts.push('The dates are not used, as the times are plain numbers.');
  }

  /** The window that a row gives for one end. Each of `at` is a column, or −1. */
  window(row: Row, end: End | 'depot', at: WindowColumns): Window {
    const [early, late, both] = [this.cellAt(row, at.early), this.cellAt(row, at.late), this.cellAt(row, at.window)];
    if (early && late && !(early.one ?? early.from)) throw this.bad(row, at.early, 'should be an earliest time.');
    if (early && late && !(late.one ?? late.to)) throw this.bad(row, at.late, 'should be a latest time.');
    const day = this.dayAt(row, at.date);
    // One time, or a date alone, is a pickup's earliest and a delivery's latest.
    const lone = both?.one ?? (day && end !== 'depot' && this.clock ? { date: day } : undefined);
    // A column of slots under a heading such as “earliest” still gives both ends.
    const from = early?.one ?? early?.from ?? both?.from ?? late?.from ?? (end === 'delivery' ? undefined : lone);
    const to = late?.one ?? late?.to ?? both?.to ?? early?.to ?? (end === 'delivery' ? lone : undefined);
    if (!from && !to) return {};
    const other = both ? at.window : early ? at.early : late ? at.late : at.date;
    const [first, last] = [early ? at.early : other, late ? at.late : other];
    const date = day ?? from?.date ?? to?.date ?? (end === 'depot' ? undefined : this.dayOfRow(row, at.date, first));
    const opens = from && this.minutes(row, first, from, from.date ?? date, 0);
    let closes = to && this.minutes(row, last, to, to.date ?? date, DAY);
    // A slot has one date for both of its ends.
    const mayRunOn = this.clock && to?.clock !== undefined && (!to.date || (first === last && to.date === from?.date));
    if (mayRunOn && closes !== undefined) {
      const isMidnight = to.clock === 0 && (opens ?? 0) < closes + DAY;
      if (isMidnight || (opens !== undefined && isPastMidnight(opens, closes, row.cells[last]))) closes += DAY;
    }
    if (opens !== undefined && closes !== undefined && closes < opens)
      throw this.reversed(row, first, last, opens % DAY, closes % DAY);
    const hasOwnDate = from?.date ?? to?.date ?? (day && (end === 'pickup' || !this.isSharedDate(at.date)));
    const cycle = !this.clock ? undefined : !hasOwnDate ? DAY : this.calendar.isWeekly ? WEEK : undefined;
    return { early: opens, late: closes, cycle };
  }

  service(row: Row, column: number): number {
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    if (isOpenTime(text)) return 0;
    const [, first, second] = /^(\d+):(\d\d)$/.exec(text) ?? [];
    if (first && /(?<!h\W?)mm\W?ss/i.test(this.table.names[column])) return Number(first) + Number(second) / 60;
    if (Number(first) > 0 && profilesOf(this.table)[column].holdsMostly('number'))
      throw this.bad(row, column, 'could be hours or minutes. Write a number, like the others.');
    const service = parseDuration(text) ?? this.inMinutes(this.readFigure(row, column), column);
    if (service < 0) throw this.bad(row, column, 'is negative, and a service time cannot be.');
    return service;
  }

  private bad = (row: Row, column: number, why: string) => badCell(this.table, row, column, why);
  private isSharedDate = (column: number) =>
    this.columns[column] === 'date' && this.columns.some((field) => field?.startsWith('delivery.'));

  private reversed(row: Row, first: number, last: number, opens: number, closes: number) {
    const afternoon =
      closes < DAY / 2 && closes + DAY / 2 >= opens ? ` For the afternoon, write ${clockText(closes + DAY / 2)}.` : '';
    const advice =
      this.clock && !this.hasDatedTimes
        ? `${afternoon} If ${clockText(closes)} is on the next day, write ${clockText(closes + DAY)}.`
        : '';
    if (first === last) return this.bad(row, last, `closes before it opens.${advice}`);
    const why = `is before ${describeCell(this.table, row, first)}.${advice}`;
    return badCell(this.table, row, last, why, [{ line: row.line, column: first }]);
  }

  private inMinutes(value: number, column: number): number {
    return value * TIME_UNITS[this.units[column] ?? 'minutes'];
  }

  private parsed(text: string): Cell | null {
    if (!this.cells.has(text)) this.cells.set(text, this.parse(text));
    return this.cells.get(text) ?? null;
  }

  private parse(text: string): Cell | null {
    if (!isNumber(text)) {
      const one = parseWrittenTime(text, this.areBareClocks);
      return one ? { one } : parseSlot(text, this.areBareClocks);
    }
    const value = Number(text.replace(',', '.'));
    const seconds = [value, value / 1000].find(isUnixTime);
    if (seconds) return { one: parseWrittenTime(new Date(seconds * 1000).toISOString()) as WrittenTime };
    if (!this.areBareClocks || text === '0') return { one: { plain: value } };
    const clock = parseBareClock(text);
    return clock === null ? null : { one: { clock } };
  }

  private cellAt(row: Row, column: number): Cell | undefined {
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    if (isOpenTime(text)) return undefined;
    const cell = this.parsed(text);
    const isPlain = timesIn(cell).every(({ plain }) => plain !== undefined);
    if (!this.clock) {
      if (!isPlain) throw this.bad(row, column, 'should be a number, like the other times.');
      // The reader of figures knows the table's decimal mark, and words the fault of a cell that is no number.
      return cell && !cell.one ? cell : { one: { plain: this.readFigure(row, column) } };
    }
    if (!cell) throw this.notATime(row, column);
    if (cell.one?.plain !== undefined) {
      const clock =
        this.units[column] || !/^\d\d?[.,]\d\d$|^0\d{3}$|^(1\d|2[0-3])[0-5][05]$/.test(text)
          ? null
          : parseBareClock(text);
      return { one: clock === null ? { plain: this.readFigure(row, column) } : { clock } };
    }
    if (this.hasHalfDays && /^[1-6]:\d\d$/.test(text)) throw this.bad(row, column, 'needs am or pm, like the others.');
    // A spreadsheet turns the slot 9-10 into a date.
    if (cell.one && cell.one.clock === undefined && !this.hasDatedTimes && holdsClocks(profilesOf(this.table)[column]))
      throw this.notATime(row, column);
    for (const { date } of timesIn(cell)) if (date) this.assertDay(row, column, date);
    return cell;
  }

  private dayAt(row: Row, column: number): WrittenDay | undefined {
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    if (isOpenTime(text)) return undefined;
    const day = this.parsed(text)?.one?.date;
    if (!day) throw this.bad(row, column, `should be a ${this.calendar.isWeekly ? 'weekday' : 'date'}.`);
    this.assertDay(row, column, day);
    return day;
  }

  private assertDay(row: Row, column: number, day: WrittenDay): void {
    const why = this.calendar.faultOf(day);
    if (why) throw this.bad(row, column, why);
  }

  /** For a time with no date, in a table of several days: the date that the row gives elsewhere. */
  private dayOfRow(row: Row, dateColumn: number, timeColumn: number): WrittenDay | undefined {
    if (!this.clock || this.calendar.span === 0) return undefined;
    for (const column of this.dated) {
      const day = timesIn(this.parsed(row.cells[column] ?? '')).find(({ date }) => date)?.date;
      if (day && !this.calendar.faultOf(day)) return day;
    }
    throw this.bad(row, dateColumn < 0 ? timeColumn : dateColumn, 'needs a day, as the table has more than one.');
  }

  /** `ofDateAlone` is the time of day at which a date with no time counts. */
  private minutes(
    row: Row,
    column: number,
    time: WrittenTime,
    date: WrittenDay | undefined,
    ofDateAlone: number,
  ): number {
    const day = date && this.clock ? this.calendar.daysTo(date) * DAY : 0;
    if (time.plain === undefined)
      return day + (time.clock === undefined ? ofDateAlone : this.calendar.onOwnClock(time));
    if (this.clock && time.plain !== 0 && !this.units[column]) throw this.notATime(row, column);
    return day + this.inMinutes(time.plain, column);
  }

  private notATime(row: Row, column: number) {
    return this.bad(row, column, 'should be a time such as 08:30.');
  }
}
