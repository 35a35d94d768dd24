// What the user may say about a table, in the preview or with flags. Each wins over what the table says.

import { InputError } from '../../model/input-error';
import { firstFew } from '../../model/wording';
import type { MatrixFile } from '../matrix/read-matrix';
import type { Row } from '../text/rows';
import { plainLabel, quoted } from '../text/words';
import type { CellAddress, Order } from './cell-fault';
import type { Columns, Field } from './columns';
import type { Table } from './parse';
import type { TimeOptions } from './times';

export interface DepotOption {
  /** x and y, or latitude and longitude, as the table has them. */
  readonly at?: readonly [number, number];
  /** Instead of `at`: one of the places that the table, a table of places or a matrix names. */
  readonly name?: string;
  /** As they were typed, since only the table tells whether 8.30 is a time of day. */
  readonly opens?: string;
  readonly closes?: string;
  /** Whether hours such as 600 and 1200 count minutes, though the table's times are on a clock. */
  readonly prefersCounts?: boolean;
}

/** What the user did about the cells that could not be read. */
export interface TableEdits {
  readonly corrections?: readonly (CellAddress & { readonly text: string })[];
  readonly leftOut?: readonly Order[];
}

export interface NamedColumn {
  /** Null for a column that is to be ignored. */
  readonly field: Field | null;
  /** Its heading, or its number from 1. */
  readonly heading: string;
}

export interface TableOptions extends TimeOptions, TableEdits {
  /** The meaning of every column. */
  readonly columns?: Columns;
  /** The meaning of some columns. The others are guessed. */
  readonly named?: readonly NamedColumn[];
  readonly capacity?: number;
  readonly depot?: DepotOption;
  /** km/h with latitude and longitude; else distance per unit of time, and 1 unless given. */
  readonly speed?: number;
  readonly matrices?: readonly MatrixFile[];
  /** The coordinates of the places that the table only names. */
  readonly places?: Table;
}

export function withEdits(table: Table, { corrections = [], leftOut = [] }: TableEdits): Table {
  if (corrections.length + leftOut.length === 0) return table;
  const gone = new Set(leftOut.flatMap(({ lines }) => lines));
  const corrected = (row: Row) => {
    const own = corrections.filter(({ line }) => line === row.line);
    if (own.length === 0) return row;
    const cells = Array.from(
      { length: Math.max(row.cells.length, table.names.length) },
      (_, at) => row.cells[at] ?? '',
    );
    for (const { column, text } of own) cells[column] = text.trim();
    return { line: row.line, cells };
  };
  return { ...table, rows: table.rows.filter(({ line }) => !gone.has(line)).map(corrected) };
}

export const listOfColumns = ({ names }: Table): string =>
  `Its columns are ${firstFew(names.filter(Boolean).map(quoted), 20, ', ')}.`;

export function chosenColumns(table: Table, { columns, named = [] }: TableOptions): Map<number, Field | null> {
  const chosen = new Map(columns?.entries());
  for (const { field, heading } of named) {
    const column = [
      table.names.indexOf(heading.trim().normalize()),
      table.names.findIndex((name) => plainLabel(name) === plainLabel(heading) && plainLabel(name) !== ''),
      /^#?\d+$/.test(heading) ? Number(heading.replace('#', '')) - 1 : -1,
    ].find((index) => index >= 0 && index < table.names.length);
    if (column === undefined)
      throw new InputError(`The table has no column ${quoted(heading)}. ${listOfColumns(table)}`);
    if (chosen.has(column) && chosen.get(column) !== field)
      throw new InputError(
        `The column ${quoted(heading)} is given two meanings. A field with no end, such as “service”, holds for both ends.`,
      );
    if (field && !chosen.has(column) && [...chosen.values()].includes(field))
      throw new InputError(`Two columns are given the meaning “${field}”.`);
    chosen.set(column, field);
  }
  return chosen;
}
