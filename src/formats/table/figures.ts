// The numbers of a table, whose decimal mark is settled once for all of them.

import { figureFrom } from '../../model/typed-figures';
import { isNumber, type Row, THOUSANDS_OR_DECIMAL, THOUSANDS_POINT } from '../text/rows';
import { badCell, describeCell } from './cell-fault';
import type { Columns } from './columns';
import type { Table } from './parse';

/** `text` is the cell without its unit, if it has one. */
export type FigureReader = (row: Row, column: number, text?: string) => number;

/** “1,250.5”, “1 250” or “1.250.000”. */
export const isGroupedNumber = (text: string): boolean =>
  /^[+-]?[1-9]\d{0,2}([., '’\u00a0\u202f])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/.test(text);

/** “1,250” is read as a decimal only if another cell shows that the table has decimal commas. */
export function figureReader(table: Table, columns: Columns): FigureReader {
  const figures = [...columns.keys()].filter((column) =>
    /\b(x|y|lat|lon|demand|early|late|window|service)$/.test(columns[column] ?? ''),
  );
  const hasDecimalComma = (cell = '') => cell.includes(',') && isNumber(cell) && !THOUSANDS_OR_DECIMAL.test(cell);
  const commaColumn = ({ cells }: Row) => figures.find((column) => hasDecimalComma(cells[column])) ?? -1;
  const commaRow = table.rows.find((row) => commaColumn(row) >= 0);
  return (row, column, text = row.cells[column] ?? '') => {
    const mayHaveThousands = !/(lat|lon)$/.test(columns[column] ?? '');
    if (mayHaveThousands && !commaRow && THOUSANDS_OR_DECIMAL.test(text))
      throw badCell(
        table,
        row,
        column,
        'could have a decimal comma or a thousands separator. Write it without the comma.',
      );
    if (mayHaveThousands && commaRow && THOUSANDS_POINT.test(text)) {
      const other = { line: commaRow.line, column: commaColumn(commaRow) };
      const why = `seems to have a thousands separator, as ${describeCell(table, commaRow, other.column)} on line ${other.line} has a decimal comma. Write both with the same decimal mark.`;
      throw badCell(table, row, column, why, [other]);
    }
    const value = isNumber(text) ? Number(text.replace(',', '.')) : isGroupedNumber(text) ? figureFrom(text) : NaN;
    if (Number.isFinite(value)) return value;
    throw badCell(table, row, column, 'should be a number.');
  };
}
