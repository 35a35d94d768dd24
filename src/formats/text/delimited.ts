import Papa from 'papaparse';
import type { Row } from './rows';

export const BLANKS = ' ';
export const DELIMITERS = ['\t', ';', ',', '|', BLANKS];

const cleaned = (cell: string) =>
  cell
    .trim()
    .normalize()
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
    .replace(/^−(?=\d)/, '-');

/** Only quotes that enclose a whole cell count. */
function cellsOnLine(line: string, delimiter: string): string[] {
  const cell = new RegExp(`[${delimiter}](?:"((?:[^"]|"")*)"(?=[${delimiter}]|$)|([^${delimiter}]*))`, 'g');
  return [...(delimiter + line).matchAll(cell)].map(([, enclosed, bare]) => enclosed?.replaceAll('""', '"') ?? bare);
}

/** The rows of CSV or the like that hold anything. With `preview`, only so many are read. */
export function splitCells(text: string, delimiter: string, preview = 0): Row[] {
  const unified = text.replace(/\r\n?/g, '\n');
  const source = delimiter === BLANKS ? unified.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : unified;
  const isAscii = !/\P{ASCII}/u.test(source);
  const hasQuotes = source.includes('"');
  let next = 1;
  const whole = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  // A quote that is never closed would swallow the rows below it. Line by line, it is only a sign in its own cell.
  const byLine = () => source.split('\n', preview || undefined).map((line) => cellsOnLine(line, delimiter));
  return (whole.errors.some(({ type }) => type === 'Quotes') ? byLine() : whole.data)
    .map((cells) => {
      const line = next;
      next += hasQuotes ? cells.join('').split('\n').length : 1;
      return {
        line,
        cells: cells.map(isAscii ? (cell) => cell.trim() : cleaned),
      };
    })
    .filter(({ cells }) => cells.some(Boolean));
}
