import { InputError } from '../../model/input-error';
import { type NumberReader, numberReader, type Row } from '../text/rows';
import { isUncomputed, UncomputedCell } from '../text/uncomputed';
import { type End, quoted } from '../text/words';
import {
  type Columns,
  FIELD_LABELS,
  type Field,
  fieldAt,
  isCoordinate,
  isPerRequest,
  type PlaceField,
} from './columns';
import type { Table } from './parse';
import { parseDegrees, parsePoint } from './points';
import { LOAD_WITH_UNIT } from './profile';
import { type TimeOptions, Times } from './times';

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

const POINTS = ['point', 'latlon', 'lonlat'] as const;

/** Reads a table's cells by their meaning. */
export class Cells {
  readonly perRequest: boolean;
  readonly geographic: boolean;
  readonly hasCoordinates: boolean;
  readonly hasSignedLoads: boolean;
  readonly times: Times;
  private readonly readNumber: NumberReader;
  private readonly columnOf: ReadonlyMap<Field | null, number>;
  /** `fieldOf` is asked many times for every row. */
  private readonly fields = { pickup: new Map<PlaceField, Field>(), delivery: new Map<PlaceField, Field>() };
  private readonly hasPoints: boolean;
  private loadUnit?: string;

  constructor(
    readonly table: Table,
    readonly columns: Columns,
    options: TimeOptions & { readonly hasSpeed?: boolean } = {},
  ) {
    this.columnOf = new Map(columns.map((field, column) => [field, column]));
    this.perRequest = isPerRequest(columns);
    this.hasCoordinates = columns.some(isCoordinate);
    this.hasPoints = columns.some((field) => POINTS.some((point) => field?.endsWith(point)));
    this.hasSignedLoads = table.rows.some((row) => this.text(row, 'demand').startsWith('-'));
    this.geographic = columns.some((field) => /(lat|lon)$/.test(field ?? ''));
    const figures = [...columns.keys()].filter((column) =>
      /\b(x|y|lat|lon|demand|early|late|window|service)$/.test(columns[column] ?? ''),
    );
    this.readNumber = numberReader(
      table.rows.map(({ line, cells }) => ({ line, cells: figures.map((column) => cells[column] ?? '') })),
    );
    this.times = new Times(table, columns, options, this.readNumber, !this.geographic && !!options.hasSpeed);
  }

  has(field: Field): boolean {
    return this.columnOf.has(field);
  }

  text(row: Row, field: Field): string {
    const column = this.column(field);
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    return isUncomputed(text) ? '' : text;
  }

  /** Undefined for an empty cell or a missing column. */
  load(row: Row): number | undefined {
    const text = this.text(row, 'demand');
    if (text === '') return undefined;
    const [, figure = text, unit] = LOAD_WITH_UNIT.exec(text) ?? [];
    const singular = unit?.toLowerCase().replace(/e?s$/, '');
    this.loadUnit ??= singular;
    if (singular !== undefined && singular !== this.loadUnit)
      throw new InputError(`the demand ${quoted(text)} has another unit than those above it.`, row.line);
    return this.readNumber({ line: row.line, cells: [figure] }, 0, FIELD_LABELS.demand);
  }

  /** In a row per request, a column without an end stands in for the pickup's place, and for both ends' times. */
  fieldOf(field: PlaceField, end?: End): Field {
    if (!end) return field;
    const known = this.fields[end].get(field);
    if (known) return known;
    const own = fieldAt(end, field);
    const isShared = !this.perRequest || end === 'pickup' || !isCoordinate(field);
    const found = !this.has(own) && isShared && (this.has(field) || !this.perRequest) ? field : own;
    this.fields[end].set(field, found);
    return found;
  }

  /** The fields that one end's place still needs. */
  missingAxes(end?: End): Field[] {
    if (POINTS.some((field) => this.has(this.fieldOf(field, end)))) return [];
    const axes = this.geographic ? (['lat', 'lon'] as const) : (['x', 'y'] as const);
    return axes.map((axis) => this.fieldOf(axis, end)).filter((field) => !this.has(field));
  }

  /** A name may do without its formula's value. Any other field may not. */
  assertComputed(): void {
    const used = [...this.columns.keys()].filter(
      (column) => this.columns[column] && !this.columns[column].endsWith('name'),
    );
    for (const { cells } of this.table.rows)
      for (const column of used) if (isUncomputed(cells[column] ?? '')) throw new UncomputedCell(cells[column]);
  }

  place(row: Row, kind: End | 'depot'): Place {
    const end = kind === 'depot' ? (this.perRequest ? 'pickup' : undefined) : kind;
    const at = (field: PlaceField) => this.column(this.fieldOf(field, end));
    const [x, y] = this.hasCoordinates ? this.coordinates(row, end) : [0, 0];
    const { early, late } = this.times.window(row, kind, {
      early: at('early'),
      late: at('late'),
      window: at('window'),
      date: at('date'),
    });
    return {
      line: row.line,
      name: this.text(row, this.fieldOf('name', end)),
      x,
      y,
      early,
      late,
      service: this.times.service(row, at('service')),
    };
  }

  private column(field: Field): number {
    return this.columnOf.get(field) ?? -1;
  }

  private coordinates(row: Row, end?: End): number[] {
    const both = this.hasPoints && POINTS.map((field) => this.fieldOf(field, end)).find((field) => this.has(field));
    if (!both)
      return (this.geographic ? (['lon', 'lat'] as const) : (['x', 'y'] as const)).map((axis) => {
        const field = this.fieldOf(axis, end);
        const degrees = this.geographic ? parseDegrees(this.text(row, field)) : null;
        return degrees ?? this.readNumber(row, this.column(field), FIELD_LABELS[field]);
      });
    const point = parsePoint(this.text(row, both));
    if (point) return both.endsWith('latlon') ? point.toReversed() : point;
    throw new InputError(
      `the ${FIELD_LABELS[both]} should be two numbers, but the cell is ${quoted(this.text(row, both))}.`,
      row.line,
    );
  }
}
