// Turns a table's time cells into minutes. Dates, offsets and units are settled once, for the whole table.

import { InputError } from '../../model/input-error';
import { counted } from '../../model/wording';
import { isNumber, type NumberReader, type Row } from '../text/rows';
import { TIME_UNITS, type TimeUnit } from '../text/units';
import { type End, quoted } from '../text/words';
import { type Columns, FIELD_LABELS, type Field, isTime } from './columns';
import {
  DATE_ORDERS,
  type DateOrder,
  dayOf,
  isOpenTime,
  type Moment,
  parseDuration,
  parseMoment,
  parseSlot,
  type Slot,
  type WrittenDate,
} from './moments';
import type { Table } from './parse';
import { profilesOf } from './profile';

export interface TimeOptions {
  /** Of the plain numbers in time columns. */
  readonly timeUnit?: TimeUnit;
  readonly dateOrder?: DateOrder;
}

const DAY = 1440;
/** Seconds since 1970, from 2001 to 2096. */
const isUnixTime = (value: number) => value >= 1e9 && value < 4e9;
/** An order that spreads the dates over most of a year is not meant. */
const LONGEST_PLAN_DAYS = 300;
export const DATE_ORDER_LABELS: Record<DateOrder, string> = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
};

type Cell = Slot & { readonly one?: Moment };

export class Times {
  /** Whether times are times of day. */
  readonly clock: boolean;
  /** Whether any window is a number with no unit of its own. */
  readonly hasBareNumbers: boolean;
  /** Whether the windows were seconds or hours, and were turned into minutes. */
  readonly isConverted: boolean;
  /** Whether the dates could be read in another order, with another result. */
  readonly hasAmbiguousDates: boolean = false;
  readonly notes: string[] = [];
  readonly doubts: string[] = [];
  private readonly cells = new Map<string, Cell | null>();
  private readonly units: (TimeUnit | undefined)[];
  /** Columns that write 08:30 as 0830. */
  private readonly areDigitClocks: boolean;
  private readonly dateOrder: DateOrder = 'dmy';
  private readonly firstDay: number = 0;
  private readonly offset?: number;

  constructor(
    table: Table,
    private readonly columns: Columns,
    options: TimeOptions,
    private readonly readNumber: NumberReader,
    /** In a plane with its own speed, times are in that speed's unit, whatever the headings call it. */
    hasOwnUnit: boolean,
  ) {
    const profiles = profilesOf(table);
    const textsOf = (wanted: (field: Field | null) => boolean) =>
      [...columns.keys()]
        .filter((column) => wanted(columns[column]))
        .flatMap((column) => table.rows.map(({ cells }) => cells[column] ?? ''));
    const texts = [...new Set(textsOf(isTime))].filter((text) => !isOpenTime(text));
    const timeColumns = profiles.filter(({ column }) => isTime(columns[column]));
    this.areDigitClocks =
      !options.timeUnit &&
      texts.every((text) => /^([01]?\d|2[0-4])[0-5]\d$|^0$/.test(text)) &&
      timeColumns.every(({ unit }) => !unit) &&
      (timeColumns.some(({ name }) => /hhmm/i.test(name)) ||
        (texts.some((text) => /^0[4-9]\d\d$/.test(text)) && texts.every((text) => text.length === 4)));
    const moments = [...new Set([...texts, ...textsOf((field) => !!field?.endsWith('date'))])]
      .flatMap((text) => Object.values(this.parsed(text) ?? {}))
      .filter((moment) => moment !== undefined);
    this.clock =
      moments.some(({ plain }) => plain === undefined) &&
      (texts.length === 0 || texts.some((text) => !this.isPlain(text)));

    const stated = profiles
      .filter(({ column }) => /early|late|window|service/.test(columns[column] ?? ''))
      .map(({ unit }) => unit);
    const keepsUnit = hasOwnUnit && !this.clock && new Set(stated.filter(Boolean)).size <= 1;
    const windowUnit = timeColumns.find(({ unit }) => unit)?.unit;
    this.units = profiles.map(({ unit, column }) => {
      if (!isTime(columns[column])) return (keepsUnit && !options.timeUnit ? undefined : unit) ?? options.timeUnit;
      return options.timeUnit ?? (keepsUnit ? undefined : (unit ?? (this.clock ? undefined : windowUnit)));
    });
    this.hasBareNumbers = !this.clock && timeColumns.some(({ column }) => !this.units[column]) && !keepsUnit;
    this.isConverted = timeColumns.some(({ column }) => (this.units[column] ?? 'minutes') !== 'minutes');
    for (const unit of ['seconds', 'hours', 'days']) {
      const names = profiles.filter(
        ({ column, holds }) =>
          this.units[column] === unit && /early|late|window|service/.test(columns[column] ?? '') && !holds('clock'),
      );
      if (names.length > 0)
        this.notes.push(
          `Read ${names.map(({ name }) => quoted(name)).join(', ')} as ${unit}, and turned them into minutes.`,
        );
    }
    if (this.areDigitClocks && texts.length > 0) this.notes.push('Read times such as 0830 as 08:30.');
    if (texts.some((text) => isNumber(text) && this.parsed(text)?.one?.date))
      this.notes.push('Read the times as Unix time, on the clock of UTC.');

    const offsets = [...new Set(moments.flatMap(({ offset }) => offset ?? []))];
    this.offset = offsets[0];
    if (offsets.length > 1)
      this.notes.push('The times have several offsets from UTC. All are shown on the clock of the first.');
    const dates = moments.flatMap(({ date }) => date ?? []);
    if (dates.length === 0) return;
    const [best, ...rivals] = readingsOf(dates, options.dateOrder);
    this.dateOrder = best?.order ?? options.dateOrder ?? 'dmy';
    const days = moments.flatMap((moment) =>
      moment.date ? dayOf(moment.date, this.dateOrder) + Math.min(0, Math.floor(this.onOwnClock(moment) / DAY)) : [],
    );
    this.firstDay = days.filter(Number.isFinite).reduce((a, b) => Math.min(a, b), Infinity);
    this.hasAmbiguousDates = rivals.some(({ span, key }) => key !== best.key && span < LONGEST_PLAN_DAYS + best.span);
    if (this.hasAmbiguousDates)
      this.doubts.push(`The dates can be read in more than one order. Took them for ${DATE_ORDER_LABELS[best.order]}.`);
    if (best?.span > 0)
      this.notes.push(
        `The dates span ${counted(best.span + 1, 'day')}. Times count from the first, so 32:00 is 08:00 on the second.`,
      );
  }

  /** The window that a row gives for one end. Each argument is a column, or −1. */
  window(
    row: Row,
    end: End | 'depot',
    at: Record<'early' | 'late' | 'window' | 'date', number>,
  ): { early?: number; late?: number } {
    const [early, late, both] = [this.cellAt(row, at.early), this.cellAt(row, at.late), this.cellAt(row, at.window)];
    const day = this.cellAt(row, at.date)?.one?.date;
    // One time, or a date alone, is a pickup's earliest and a delivery's latest.
    const lone = both?.one ?? (day && end !== 'depot' ? { date: day } : undefined);
    // A column of slots under a heading such as “earliest” still gives both ends.
    const from = early?.one ?? early?.from ?? both?.from ?? late?.from ?? (end === 'delivery' ? undefined : lone);
    const to = late?.one ?? late?.to ?? both?.to ?? early?.to ?? (end === 'delivery' ? lone : undefined);
    const date = day ?? from?.date ?? to?.date;
    const other = both ? at.window : early ? at.early : late ? at.late : at.date;
    const opens = from && this.minutes(row, early ? at.early : other, from, from.date ?? date, 0);
    const closes = to && this.minutes(row, late ? at.late : other, to, to.date ?? date, DAY);
    const gap = (opens ?? 0) - (closes ?? Infinity);
    const isOvernight = this.clock && !!(both ?? early)?.to && gap >= DAY / 2 && gap < DAY;
    return { early: opens, late: isOvernight ? (closes as number) + DAY : closes };
  }

  service(row: Row, column: number): number {
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    if (text === '' || isOpenTime(text)) return 0;
    return parseDuration(text) ?? this.inMinutes(this.readNumber(row, column, this.labelOf(column)), column);
  }

  private labelOf = (column: number) => FIELD_LABELS[this.columns[column] as Field];
  private isPlain = (text: string) =>
    Object.values(this.parsed(text) ?? {}).every((moment) => moment?.plain !== undefined);

  private inMinutes(value: number, column: number): number {
    return value * TIME_UNITS[this.units[column] ?? 'minutes'];
  }

  private parsed(text: string): Cell | null {
    if (!this.cells.has(text)) this.cells.set(text, this.parse(text));
    return this.cells.get(text) ?? null;
  }

  private parse(text: string): Cell | null {
    if (isNumber(text) && !(this.areDigitClocks && text !== '0')) {
      const value = Number(text.replace(',', '.'));
      const seconds = [value, value / 1000].find(isUnixTime);
      return { one: seconds ? (parseMoment(new Date(seconds * 1000).toISOString()) as Moment) : { plain: value } };
    }
    const one = parseMoment(text, this.areDigitClocks);
    return one ? { one } : parseSlot(text);
  }

  private cellAt(row: Row, column: number): Cell | undefined {
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    if (text === '' || isOpenTime(text)) return undefined;
    const cell = this.parsed(text);
    if (!cell && this.clock) throw this.notATime(row, column);
    // The reader of numbers knows the file's decimal mark, and words the fault of a cell that is no number.
    return cell && cell.one?.plain === undefined
      ? cell
      : { one: { plain: this.readNumber(row, column, this.labelOf(column)) } };
  }

  private onOwnClock({ clock = 0, offset }: Moment): number {
    return clock + (offset === undefined ? 0 : (this.offset ?? 0) - offset);
  }

  /** `ofDateAlone` is the time of day at which a date with no time counts. */
  private minutes(
    row: Row,
    column: number,
    moment: Moment,
    date: WrittenDate | undefined,
    ofDateAlone: number,
  ): number {
    const day = date && this.clock ? (dayOf(date, this.dateOrder) - this.firstDay) * DAY : 0;
    if (Number.isNaN(day))
      throw new InputError(
        `the date in ${quoted(row.cells[column])} does not exist, or is in another order than the others.`,
        row.line,
      );
    if (moment.plain === undefined) return day + (moment.clock === undefined ? ofDateAlone : this.onOwnClock(moment));
    if (this.clock && moment.plain !== 0 && !this.units[column]) throw this.notATime(row, column);
    return day + this.inMinutes(moment.plain, column);
  }

  private notATime(row: Row, column: number): InputError {
    return new InputError(
      `the ${this.labelOf(column)} should be a time such as 08:30, like the others, but is ${quoted(row.cells[column])}.`,
      row.line,
    );
  }
}

/** The orders in which every date exists, the one that keeps them closest together first. */
function readingsOf(dates: readonly WrittenDate[], chosen?: DateOrder) {
  return (chosen ? [chosen] : DATE_ORDERS)
    .map((order) => {
      const days = [...new Set(dates.map((date) => dayOf(date, order)))];
      const first = Math.min(...days);
      return { order, span: Math.max(...days) - first, key: days.map((day) => day - first).join() };
    })
    .filter(({ span }) => Number.isFinite(span))
    .sort((a, b) => a.span - b.span);
}
