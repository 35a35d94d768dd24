import { parseClock } from '../../model/clock';
import { InputError } from '../../model/input-error';
import { type NumberReader, numberReader, type Row } from '../text/rows';
import { type Columns, type End, FIELD_LABELS, type Field, type PlaceField } from './columns';
import type { Table } from './parse';

/** A stop as far as one row tells it. */
export interface Place {
  readonly line?: number;
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly early?: number;
  readonly late?: number;
  readonly service: number;
}

const DATED = /^(\d{4}-\d\d-\d\d)[T ]+(.+?)Z?$/;
const DAY_MS = 86_400_000;

/** Reads a table's cells by their meaning. */
export class Cells {
  readonly perRequest: boolean;
  readonly geographic: boolean;
  /** Whether windows are written as times of day. */
  readonly clock: boolean;
  private readonly readNumber: NumberReader;
  private readonly firstDate: string;

  constructor(
    readonly table: Table,
    private readonly columns: Columns,
  ) {
    const has = (pattern: RegExp) => columns.some((field) => field && pattern.test(field));
    const cellsOf = (pattern: RegExp) =>
      table.rows.map(({ line, cells }) => ({
        line,
        cells: cells.filter((_, column) => pattern.test(columns[column] ?? '')),
      }));
    this.perRequest = has(/\./);
    this.geographic = has(/\b(lat|lon)$/);
    const times = cellsOf(/(early|late)$/).flatMap(({ cells }) => cells);
    this.clock = times.some((cell) => DATED.test(cell) || parseClock(cell) !== null);
    this.firstDate = times.flatMap((cell) => DATED.exec(cell)?.[1] ?? []).sort()[0];
    this.readNumber = numberReader(cellsOf(/\b(x|y|lat|lon|demand|early|late|service)$/));
  }

  has(field: Field): boolean {
    return this.columns.includes(field);
  }

  text(row: Row, field: Field): string {
    return row.cells[this.columns.indexOf(field)] ?? '';
  }

  number(row: Row, field: Field): number {
    return this.readNumber(row, this.columns.indexOf(field), FIELD_LABELS[field]);
  }

  /** Undefined for an empty cell or a missing column. */
  optionalNumber(row: Row, field: Field): number | undefined {
    return this.text(row, field) === '' ? undefined : this.number(row, field);
  }

  /** In a row per request, a column without an end stands in for the pickup's, and a service time for both. */
  fieldOf(field: PlaceField, end?: End): Field {
    if (!end || this.has(`${end}.${field}`)) return end ? `${end}.${field}` : field;
    const isShared = end === 'pickup' || !/^(x|y|lat|lon)$/.test(field);
    return isShared && this.has(field) ? field : `${end}.${field}`;
  }

  place(row: Row, end?: End): Place {
    const at = (field: PlaceField) => this.fieldOf(field, end);
    return {
      line: row.line,
      name: this.text(row, at('name')),
      x: this.number(row, at(this.geographic ? 'lon' : 'x')),
      y: this.number(row, at(this.geographic ? 'lat' : 'y')),
      early: this.time(row, at('early')),
      late: this.time(row, at('late')),
      service:
        parseClock(this.text(row, at('service'))) ??
        (this.optionalNumber(row, at('service')) ?? 0) * this.minutesPerUnit(at('service')),
    };
  }

  private time(row: Row, field: Field): number | undefined {
    const text = this.text(row, field);
    if (text === '') return undefined;
    if (!this.clock || text === '0') return this.number(row, field) * this.minutesPerUnit(field);
    const [, date, time = text] = DATED.exec(text) ?? [];
    const days = date ? (Date.parse(date) - Date.parse(this.firstDate)) / DAY_MS : 0;
    const minutes = (parseClock(time) ?? NaN) + days * 1440;
    if (Number.isFinite(minutes)) return minutes;
    throw new InputError(
      `the ${FIELD_LABELS[field]} should be a time such as 08:30, like the others, but is “${text.slice(0, 40)}”.`,
      row.line,
    );
  }

  /** Clocks and speeds in km/h both count in minutes, whatever unit a column's name states. */
  private minutesPerUnit(field: Field): number {
    if (!this.clock && !this.geographic) return 1;
    const name = this.table.names[this.columns.indexOf(field)] ?? '';
    if (/[ _([](s|secs?|seconds)[)\]]?$/i.test(name)) return 1 / 60;
    return /[ _([](h|hours)[)\]]?$/i.test(name) ? 60 : 1;
  }
}
