import Papa from 'papaparse';
import { InputError } from '../../model/input-error';
import { decodeHead, decodeRows, isLegacyText, splitLines } from '../text/decode';
import { ignoredText, isNumber, type Row } from '../text/rows';
import { guessColumns } from './columns';

export interface Table {
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  /** Rows above the names: a title, or figures such as "Capacity, 200". */
  readonly preamble: readonly Row[];
  readonly warnings: readonly string[];
}

const BLANKS = ' ';
const DELIMITERS = ['\t', ';', ',', '|', BLANKS];
const ROWS_SEARCHED = 30;
const FEWEST_COLUMNS = 4;

function split(text: string, delimiter: string, preview = 0): Row[] {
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

/** The row of column names: the one with most names that we know, else the widest row of text above figures. */
export function findHeader(head: string): { delimiter: string; line: number } | null {
  let best: { delimiter: string; line: number; score: number } | null = null;
  for (const delimiter of DELIMITERS) {
    const rows = split(head, delimiter, ROWS_SEARCHED);
    for (const [index, { line, cells }] of rows.entries()) {
      const names = cells.filter((cell) => cell !== '' && !isNumber(cell));
      if (names.length < FEWEST_COLUMNS || cells.some(isNumber)) continue;
      const known = guessColumns(cells).filter(Boolean).length;
      const below = rows[index + 1]?.cells ?? [];
      const headsFigures = below.length === cells.length && below.filter(isNumber).length >= 2;
      if (!headsFigures && (known < FEWEST_COLUMNS || (delimiter === BLANKS && known < names.length / 2))) continue;
      const score = (headsFigures ? 25 : 0) + known * 10 + names.length;
      if (!best || score > best.score) best = { delimiter, line, score };
    }
  }
  return best;
}

/** CSV, TSV or pasted cells, as text that is not yet given a meaning. */
export function parseTable(bytes: Uint8Array): Table {
  const text = decodeRows(bytes);
  // Refuses an oversized table before its cells are made.
  splitLines(text);
  const header = findHeader(decodeHead(bytes));
  if (!header) throw new InputError('The table needs a row of column names on top, such as “id, x, y, demand”.');
  const rows = split(text, header.delimiter);
  const at = rows.findIndex(({ line }) => line === header.line);
  const below = rows.slice(at + 1).filter(({ cells }) => !/^(#( |$)|```)/.test(cells[0]));
  const isUnits = (row: Row) => row === below[0] && !/\d|depot/i.test(row.cells.join());
  const isTotal = (row: Row) => row === below.at(-1) && /^(grand )?(total|sum):?$/i.test(row.cells.find(Boolean) ?? '');
  const body = below.filter((row) => !isUnits(row) && !isTotal(row));
  if (at < 0 || body.length === 0) throw new InputError('the table has column names but no rows.', header.line);
  const warnings = ignoredText(below.filter((row) => isUnits(row) || isTotal(row)));
  if (isLegacyText(bytes))
    warnings.push('The file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.');
  return { names: rows[at].cells, rows: body, preamble: rows.slice(0, at), warnings };
}
