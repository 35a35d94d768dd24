import { InputError } from '../../model/input-error';
import { counted, firstFew } from '../../model/wording';
import { type Line, splitLines } from './decode';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
export const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;
export const THOUSANDS_POINT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const SAMPLE_LINES = 25;

const SEPARATORS = [/\s+/, /;/, /,/, /\|/];
/** Stands in for a comma inside quotes, which is a decimal comma, while a line is split. */
const QUOTED_COMMA = '\0';

export const isNumber = (cell: string): boolean => NUMBER.test(cell);

/** A title or a row of column names. A stop's row with one bad cell is not. */
export const isText = ({ cells }: Row): boolean =>
  !isNumber(cells[0]) && cells.filter(isNumber).length <= cells.length / 2;

function cellsOf(line: string, separator: RegExp): string[] {
  const cells = line
    .replaceAll('−', '-')
    .replace(/"[^"]*"/g, (quoted) => quoted.replaceAll(',', QUOTED_COMMA))
    .trim()
    .split(separator)
    .map((cell) => (cell.includes('"') ? cell.replaceAll('"', '').replaceAll(QUOTED_COMMA, ',') : cell).trim());
  // Spreadsheets pad short rows with empty cells.
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

export function splitRows(text: string): Row[] {
  return rowsOf(splitLines(text));
}

/** Splits a table of numbers with the separator that finds most of them. Blank rows and `#` comments go. */
export function rowsOf(allLines: readonly Line[]): Row[] {
  const lines = allLines.filter(({ content }) => !/^[\s"]*(#|```|$)/.test(content));
  const sample = lines.slice(0, SAMPLE_LINES).map(({ content }) => content.slice(0, 500));
  const found = SEPARATORS.map(
    (separator) => sample.flatMap((line) => cellsOf(line, separator)).filter(isNumber).length,
  );
  const separator = SEPARATORS[found.indexOf(Math.max(...found))];
  return lines
    .map(({ content, line }) => ({ line, cells: cellsOf(content, separator) }))
    .filter(({ cells }) => cells.length > 0);
}

/** The row's first cells as numbers, one for each name. */
export function readNumbers(row: Row, names: readonly string[], number: NumberReader): number[] {
  if (row.cells.length < names.length) {
    throw new InputError(
      `a stop needs ${names.length} values (${names.join(', ')}), but this row has ${row.cells.length}.`,
      row.line,
    );
  }
  return names.map((name, column) => number(row, column, name));
}

/** A warning if rows hold more than the layout has. */
export function surplusColumns(rows: readonly Row[], columns: number): string[] {
  const wide = rows.filter(({ cells }) => cells.length > columns);
  if (wide.length === 0) return [];
  const first = columns === 9 ? 'the tenth column' : `column ${columns + 1}`;
  return [`Ignored ${first} and beyond in ${counted(wide.length, 'row')}, from line ${wide[0].line}.`];
}

export function ignoredText(lines: readonly { line: number }[]): string[] {
  const numbers = lines.map(({ line }) => String(line));
  return lines.length > 0 ? [`Ignored the text on line ${firstFew(numbers, 3, ', ')}.`] : [];
}

export type NumberReader = (row: Row, column: number, name: string) => number;

/** "1,250" is read as a decimal only if another cell shows that the file uses decimal commas. */
export function numberReader(rows: readonly Row[]): NumberReader {
  const decimalCommas = rows.some(({ cells }) =>
    cells.some((cell) => cell.includes(',') && isNumber(cell) && !THOUSANDS_OR_DECIMAL.test(cell)),
  );
  return ({ cells, line }, column, name) => {
    const cell = cells[column] ?? '';
    if (!decimalCommas && THOUSANDS_OR_DECIMAL.test(cell)) {
      throw new InputError(
        `the ${name} “${cell}” could have a decimal comma or a thousands separator. Write it without the comma.`,
        line,
      );
    }
    if (decimalCommas && THOUSANDS_POINT.test(cell)) {
      throw new InputError(
        `the ${name} “${cell}” seems to have a thousands separator, as other cells have decimal commas. Write it without the point.`,
        line,
      );
    }
    const value = isNumber(cell) ? Number(cell.replace(',', '.')) : NaN;
    if (Number.isFinite(value)) return value;
    throw new InputError(
      cell === '' ? `the ${name} is missing.` : `the ${name} should be a number, but is “${cell.slice(0, 40)}”.`,
      line,
    );
  };
}
