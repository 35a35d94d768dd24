import Papa from 'papaparse';
import type { Row } from './rows';

export const BLANKS = ' ';
export const DELIMITERS = ['\t', ';', ',', '|', BLANKS];

/** The rows of CSV or the like that hold anything. With `preview`, only so many are read. */
export function splitCells(text: string, delimiter: string, preview = 0): Row[] {
  const unified = text.replace(/\r\n?/g, '\n');
  const source = delimiter === BLANKS ? unified.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : unified;
  let next = 1;
  return Papa.parse<string[]>(source, { delimiter, newline: '\n', preview })
    .data.map((cells) => {
      const line = next;
      next += cells.join('').split('\n').length;
      return {
        line,
        cells: cells.map((cell) =>
          cell
            .trim()
            .normalize()
            .replace(/^−(?=\d)/, '-'),
        ),
      };
    })
    .filter(({ cells }) => cells.some(Boolean));
}
