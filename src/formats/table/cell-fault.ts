// A cell that cannot be read. It is named by its line, its heading and its text, and never switches its column off.

import { InputError } from '../../model/input-error';
import { firstFew } from '../../model/wording';
import type { Row } from '../text/rows';
import { quoted } from '../text/words';

interface Headed {
  readonly names: readonly string[];
}

export interface CellAddress {
  readonly line: number;
  readonly column: number;
}

export interface Order {
  /** Empty if the table has none for it. */
  readonly label: string;
  readonly lines: readonly number[];
}

/** As results call an order that is left out: “B (line 3)”. */
export function nameOfOrder({ label, lines }: Order): string {
  const where = `${lines.length > 1 ? 'lines' : 'line'} ${lines.join(' and ')}`;
  return label ? `${label} (${where})` : `on ${where}`;
}

export class CellFault extends InputError {
  constructor(
    readonly why: string,
    readonly line: number,
    /** The cells of which one must change. Empty if the row as a whole is at fault. */
    readonly cells: readonly CellAddress[],
    /** The order that the line belongs to, once that is known. */
    readonly order?: Order,
  ) {
    super(order?.label && !why.startsWith(quoted(order.label)) ? `in order ${order.label}, ${why}` : why, line);
  }
}

const MOST_TOLD = 10;

export class BadCells extends InputError {
  constructor(readonly faults: readonly CellFault[]) {
    super(
      firstFew(
        faults.map(({ message }) => message),
        MOST_TOLD,
        '\n',
      ),
    );
  }
}

export const nameOfColumn = ({ names }: Headed, column: number): string => names[column] || `column ${column + 1}`;

/** “10:30” under “Deliver by”. */
export function describeCell(table: Headed, { cells }: Row, column: number): string {
  return `${cells[column] ? quoted(cells[column]) : 'the empty cell'} under ${quoted(nameOfColumn(table, column))}`;
}

/** `why` follows the cell's description. The `others` are cells that it speaks of. */
export function badCell(
  table: Headed,
  row: Row,
  column: number,
  why: string,
  others: readonly CellAddress[] = [],
): CellFault {
  const cells = [{ line: row.line, column }, ...others].filter((cell) => cell.column >= 0);
  return new CellFault(`${describeCell(table, row, column)} ${why}`, row.line, cells);
}

/** Goes on past a bad cell, so that the user learns of them all at once. */
export function readEach<Item, Result>(items: readonly Item[], read: (item: Item, index: number) => Result): Result[] {
  const faults: CellFault[] = [];
  const results = items.map((item, index) => {
    try {
      return read(item, index);
    } catch (error) {
      if (error instanceof BadCells) faults.push(...error.faults);
      else if (error instanceof CellFault) faults.push(error);
      else throw error;
      return undefined as Result;
    }
  });
  if (faults.length > 0) throw new BadCells([...new Map(faults.map((fault) => [fault.message, fault])).values()]);
  return results;
}

/** As `readEach`, for parts of different types. */
export const readAll = <Results extends unknown[]>(...reads: { [At in keyof Results]: () => Results[At] }) =>
  readEach(reads, (read) => read()) as Results;
