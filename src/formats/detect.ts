import { decodeHead, splitLines } from './decode';
import { isNumber, isText, type Row, rowsOf } from './rows';
import { ROUTE_LINE, wordsOf } from './solution';
import { findHeader } from './table/parse';

export type Format =
  | 'li-lim'
  | 'sartori-buriol'
  | 'vrplib'
  | 'ropke-cordeau'
  | 'table'
  | 'json'
  | 'solomon'
  | 'solution'
  | 'archive'
  | 'unknown';

export const FORMATS_READ =
  "The formats are Li & Lim's layout, Sartori & Buriol's, LKH-3 and VRPLIB, Ropke & Cordeau's, Solomon's, tables with named columns (CSV, TSV, xlsx) and PDPTW Lab's JSON.";

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 7;

/** Tells the format from the start of the file. It never throws: the reader names what is wrong. */
export function formatOf(bytes: Uint8Array): Format {
  if (isZip(bytes)) return 'archive';
  const head = decodeHead(bytes);
  if (/^\s*(\{|\[\s*[{[])/.test(head))
    return /"routes"\s*:\s*\[\s*\[/.test(head) && !/"format"/.test(head) ? 'solution' : 'json';
  const lines = splitLines(head);
  const has = (pattern: RegExp) => lines.some(({ content }) => pattern.test(content));
  if (has(ROUTE_LINE)) return 'solution';
  if (has(/^[\s"]*(DIMENSION[\s",;]*:|[A-Z_]+_SECTION\b)/i)) return 'vrplib';
  if (has(/^[\s"]*SIZE[\s",;]*:/i) && has(/^[\s"]*(NODES|EDGES|ROUTE-TIME)\b/i)) return 'sartori-buriol';
  if (areBareRoutes(lines.map(({ content }) => wordsOf(content)))) return 'solution';
  const rows = rowsOf(lines.slice(0, 60)).filter((row) => !isText(row));
  return (
    numericFormat(rows) ??
    (findHeader(head)
      ? 'table'
      : rows.some(({ cells }) => cells.length >= 9 && isNumber(cells[0]))
        ? 'li-lim'
        : 'unknown')
  );
}

/** Rows of whole numbers in which, the depot at the ends apart, hardly any comes twice. */
function areBareRoutes(lines: readonly string[][]): boolean {
  const routes = lines.filter((words) => words.length > 1 && /^\d+$/.test(words[0]));
  const ids = routes.flatMap((words) => (words[0] === words.at(-1) ? words.slice(1, -1) : words));
  const isFleetLineAlone = routes.length === 1 && routes[0].length === 3;
  return (
    ids.length > 1 && !isFleetLineAlone && ids.every((id) => /^\d+$/.test(id)) && new Set(ids).size > 0.9 * ids.length
  );
}

/** These layouts open with a short row of figures about the fleet. */
function numericFormat([first, ...rest]: readonly Row[]): Format | null {
  if (!first || first.cells.length < 2) return null;
  const widths = rest.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = widths[widths.length >> 1] ?? 9;
  const fleetCells = first.cells.length;
  if (fleetCells === 5 && width >= 7 && first.cells.every(isNumber)) return 'ropke-cordeau';
  if (fleetCells === 2 && width === 7) return 'solomon';
  return fleetCells <= 3 && width > 3 ? 'li-lim' : null;
}
