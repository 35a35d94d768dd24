import { LARGEST_COORDINATE } from '../common/stop-rows';
import type { Row } from '../text/rows';
import { isUncomputed, UncomputedCell } from '../text/uncomputed';
import type { End } from '../text/words';
import { badCell, CellFault, describeCell, readAll, readEach } from './cell-fault';
import { type Columns, type Field, fieldAt, isCoordinate, isPerRequest, type PlaceField } from './columns';
import { type FigureReader, figureReader } from './figures';
import { loadReader } from './loads';
import type { Table } from './parse';
import { parseDegrees, parsePoint } from './points';
import { type TimeOptions, Times, type Window } from './times';
import { isOpenTime } from './written-times';

/** A stop as far as one row tells it. */
export interface Place extends Window {
  readonly line?: number;
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly service: number;
}

/** Where the places are that a table only names. */
export interface PlaceList {
  readonly geographic: boolean;
  /** With a row per stop, the column that names the place. */
  readonly column?: number;
  find(name: string): readonly number[] | undefined;
}

const POINTS = ['point', 'latlon', 'lonlat'] as const;

/** Reads a table's cells by their meaning. */
export class Cells {
  readonly perRequest: boolean;
  readonly geographic: boolean;
  readonly hasCoordinates: boolean;
  readonly hasSignedLoads: boolean;
  readonly times: Times;
  /** Undefined for an empty cell or a missing column. */
  readonly load: (row: Row) => number | undefined;
  private readonly readFigure: FigureReader;
  private readonly placeList?: PlaceList;
  private readonly columnOf: ReadonlyMap<Field | null, number>;
  /** `fieldOf` is asked many times for every row. */
  private readonly fields = { pickup: new Map<PlaceField, Field>(), delivery: new Map<PlaceField, Field>() };
  private readonly hasPoints: boolean;
  /** Whether the kinds are written d, cp and cd, so that “d” is no delivery. */
  readonly hasCustomerCodes: boolean;

  constructor(
    readonly table: Table,
    readonly columns: Columns,
    options: TimeOptions & { readonly hasSpeed?: boolean; readonly placeList?: PlaceList } = {},
  ) {
    this.columnOf = new Map(columns.map((field, column) => [field, column]));
    this.perRequest = isPerRequest(columns);
    this.placeList = options.placeList;
    this.hasCoordinates = columns.some(isCoordinate) || !!this.placeList;
    this.hasPoints = columns.some((field) => POINTS.some((point) => field?.endsWith(point)));
    this.hasSignedLoads = table.rows.some((row) => this.text(row, 'demand').startsWith('-'));
    this.hasCustomerCodes = table.rows.some((row) => /^cd$/i.test(this.text(row, 'kind')));
    this.geographic = this.placeList?.geographic ?? columns.some((field) => /(lat|lon)$/.test(field ?? ''));
    this.readFigure = figureReader(table, columns);
    this.load = loadReader(table, this.column('demand'), this.readFigure);
    this.times = new Times(table, columns, options, this.readFigure, !this.geographic && !!options.hasSpeed);
  }

  has(field: Field): boolean {
    return this.columnOf.has(field);
  }

  text(row: Row, field: Field): string {
    const column = this.column(field);
    const text = column < 0 ? '' : (row.cells[column] ?? '');
    return isUncomputed(text) ? '' : text;
  }

  /** −1 if there is none. */
  column(field: Field): number {
    return this.columnOf.get(field) ?? -1;
  }

  describe(row: Row, field: Field): string {
    return describeCell(this.table, row, this.column(field));
  }

  /** `why` follows the cell's description. The cells of the `others` may be the ones to change. */
  fault(row: Row, field: Field, why: string, ...others: (readonly [Row, Field])[]): CellFault {
    const cells = others.map(([{ line }, field]) => ({ line, column: this.column(field) }));
    return badCell(this.table, row, this.column(field), why, cells);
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
  assertComputed({ line, cells }: Row): void {
    const column = cells.findIndex(
      (cell, at) => isUncomputed(cell) && this.columns[at] && !this.columns[at].endsWith('name'),
    );
    if (column >= 0) throw new CellFault(new UncomputedCell(cells[column]).message, line, [{ line, column }]);
  }

  /** With a row per stop, the `partner`'s row may hold this end's times, under headings that name the end. */
  place(row: Row, kind: End | 'depot', partner?: Row): Place {
    const end = kind === 'depot' ? (this.perRequest ? 'pickup' : undefined) : kind;
    const at = (field: PlaceField) => this.column(this.fieldOf(field, end));
    const rowWith = (...columns: number[]) => {
      const isStatedThere = (column: number) =>
        this.columns[column]?.includes('.') && !isOpenTime(partner?.cells[column] ?? '');
      return partner && columns.every((column) => isOpenTime(row.cells[column] ?? '')) && columns.some(isStatedThere)
        ? partner
        : row;
    };
    const columns = { early: at('early'), late: at('late'), window: at('window'), date: at('date') };
    const [[x, y], { early, late, cycle }, service] = readAll(
      () => (this.hasCoordinates ? this.coordinates(row, end) : [0, 0]),
      () => this.times.window(rowWith(columns.early, columns.late, columns.window), kind, columns),
      () => this.times.service(rowWith(at('service')), at('service')),
    );
    return { line: row.line, name: this.text(row, this.fieldOf('name', end)), x, y, early, late, cycle, service };
  }

  /** x and y, which on the globe are longitude and latitude. */
  coordinates(row: Row, end?: End): readonly number[] {
    if (this.placeList) {
      const column = this.perRequest ? this.column(this.fieldOf('name', end)) : (this.placeList.column ?? -1);
      const found = this.placeList.find(row.cells[column] ?? '');
      if (found) return found;
      throw badCell(this.table, row, column, 'is not in the table of places.');
    }
    const both = this.hasPoints && POINTS.map((field) => this.fieldOf(field, end)).find((field) => this.has(field));
    const written = both && parsePoint(this.text(row, both));
    if (both && !written) throw this.fault(row, both, 'should be two numbers.');
    const point = written && (both.endsWith('latlon') ? written.toReversed() : written);
    return readEach(this.geographic ? (['lon', 'lat'] as const) : (['x', 'y'] as const), (axis, index) => {
      const field = both || this.fieldOf(axis, end);
      const degrees = this.geographic ? parseDegrees(this.text(row, field)) : null;
      const value = point ? point[index] : (degrees ?? this.readFigure(row, this.column(field)));
      const limit = this.geographic ? [180, 90][index] : LARGEST_COORDINATE;
      if (Math.abs(value) <= limit) return value;
      throw this.fault(
        row,
        field,
        this.geographic
          ? `is no place on Earth: a ${['longitude', 'latitude'][index]} is at most ${limit}.`
          : `lies beyond ±${limit}. Use larger units.`,
      );
    });
  }
}
