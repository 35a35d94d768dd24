import { InputError } from '../model/input-error';
import { splitLines } from './decode';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const SAMPLE_LINES = 40;

/** A comma inside quotes is a decimal comma; the other separators never stand inside a number. */
const SEPARATORS = [/\s+/, /;/, /,(?=(?:[^"]*"[^"]*")*[^"]*$)/];

export const isNumber = (cell: string): boolean => NUMBER.test(cell);

function cellsOf(line: string, separator: RegExp): string[] {
  const cells = line
    .replaceAll('−', '-')
    .trim()
    .split(separator)
    .map((cell) => cell.trim().replace(/^"\s*|\s*"$/g, ''));
  // Spreadsheets pad short rows with empty cells.
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** Splits a table of numbers with the separator that finds most of them. Blank rows and `#` comments go. */
export function splitRows(text: string): Row[] {
  const lines = splitLines(text)
    .map((content, index) => ({ content, line: index + 1 }))
    .filter(({ content }) => !/^\s*(#|$)/.test(content));
  const sample = lines.slice(0, SAMPLE_LINES).map(({ content }) => content.slice(0, 500));
  const found = SEPARATORS.map(
    (separator) => sample.flatMap((line) => cellsOf(line, separator)).filter(isNumber).length,
  );
  const separator = SEPARATORS[found.indexOf(Math.max(...found))];
  return lines
    .map(({ content, line }) => ({ line, cells: cellsOf(content, separator) }))
    .filter(({ cells }) => cells.length > 0);
}

export type NumberReader = (row: Row, column: number, name: string) => number;

/** "1,250" is read as a decimal only if another cell shows that the file uses decimal commas. */
export function numberReader(rows: readonly Row[]): NumberReader {
  const decimalCommas = rows.some(({ cells }) =>
    cells.some((cell) => cell.includes(',') && isNumber(cell) && !THOUSANDS_OR_DECIMAL.test(cell)),
  );
  return ({ cells, line }, column, name) => {
    const cell = cells[column];
    if (!decimalCommas && THOUSANDS_OR_DECIMAL.test(cell)) {
      throw new InputError(
        `the ${name} “${cell}” could have a decimal comma or a thousands separator. Write it without the comma.`,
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
