import { InputError } from '../../model/input-error';
import { firstFew } from '../../model/wording';
import { decodeHead, decodeRows, isLegacyText, splitLines } from '../text/decode';
import { BLANKS, DELIMITERS, splitCells } from '../text/delimited';
import { ignoredText, isNumber, type Row } from '../text/rows';
import { isUncomputed } from '../text/uncomputed';
import { figuresIn } from './figure-rows';
import { endIn, headingOf } from './headings';
import { usualField } from './usual-names';

export interface Table {
  readonly names: readonly string[];
  /** The row of units below the names, if there is one. */
  readonly units?: readonly string[];
  readonly rows: readonly Row[];
  /** Rows above the names and below the last order: a title, or figures such as "Capacity, 200". */
  readonly notes: readonly Row[];
  readonly warnings: readonly string[];
  readonly doubts: readonly string[];
}

const ROWS_SEARCHED = 30;
const FEWEST_COLUMNS = 4;
const NAMES_JUDGED = 100;

/** A number, a time, a date or a point. */
const isFigure = (cell: string) =>
  /^(point ?)?[[(]?[+-]?[.,]?\d[^\p{L}]*([TZapmhe][^\p{L}]*){0,4}$/iu.test(cell.slice(0, 80));

function isKnown(name: string): boolean {
  if (usualField(name, true)) return true;
  const { words, unknown } = headingOf(name);
  return !/\d{2}/.test(name) && words.length > 0 && unknown.length <= (words.length - 1) / 2;
}

/** “From, to, boxes”: places by name need no more columns. */
function namesOrders(names: readonly string[]): boolean {
  const headings = names.map(headingOf);
  const ends = new Set(headings.flatMap((heading) => endIn(heading)?.end ?? []));
  return ends.size === 2 && headings.some(({ has }) => has('demand', 'request'));
}

/**
 * The row of column names: the one with most names that we know, else the widest row of text above figures.
 * A file that is known to be a table may be narrower than one that must be told from other formats.
 */
export function findHeader(head: string, { isSurelyTable = false } = {}): { delimiter: string; line: number } | null {
  let best: { delimiter: string; line: number; score: number } | null = null;
  for (const delimiter of DELIMITERS) {
    const rows = splitCells(head, delimiter, ROWS_SEARCHED);
    for (const [index, { line, cells }] of rows.entries()) {
      const names = [...new Set(cells)].filter(Boolean);
      if (names.length < 2 || cells.some(isNumber)) continue;
      const known = names.slice(0, NAMES_JUDGED).filter(isKnown).length;
      if (known < FEWEST_COLUMNS && cells.some(isFigure)) continue;
      const below = rows[index + 1]?.cells ?? [];
      const headsFigures = below.length === cells.length && below.filter(isFigure).length >= 2;
      // Two places in one cell each need no more columns.
      const headsPoints =
        headsFigures &&
        below.filter((cell) => isFigure(cell) && /\d[,; ]+-?\d/.test(cell) && !isNumber(cell)).length >= 2;
      const isNarrow =
        below.length === cells.length &&
        ((isSurelyTable && known + Number(headsFigures) >= 2) ||
          (known === 3 && names.length === 3 && namesOrders(names)));
      if (cells.filter(Boolean).length < FEWEST_COLUMNS && !(headsPoints && known >= 2) && !isNarrow) continue;
      if (
        !headsFigures &&
        ((known < FEWEST_COLUMNS && !isNarrow) || (delimiter === BLANKS && known < names.length * 0.75))
      )
        continue;
      // Blanks also part the words of a heading, so any other delimiter wins.
      if (delimiter === BLANKS && best && best.delimiter !== BLANKS) continue;
      const score = (headsFigures ? 25 : 0) + known * 10 + names.length;
      if (!best || score > best.score) best = { delimiter, line, score };
    }
  }
  return best;
}

/** Where names repeat, the row above may group them, as “Pickup” over “x” and “y”. */
function groupedNames(names: readonly string[], above: readonly string[] = []): string[] | null {
  const filled = names.filter(Boolean);
  if (new Set(filled).size === filled.length || new Set(above.filter(Boolean)).size < 2 || above.some(isFigure))
    return null;
  let group = '';
  return Array.from({ length: Math.max(names.length, above.length) }, (_, column) => {
    const name = names[column] ?? '';
    group = above[column] || group;
    const belongs = above[column] || names.indexOf(name) !== names.lastIndexOf(name);
    return belongs && group !== name ? `${group} ${name}`.trim() : name;
  });
}

/** CSV, TSV or pasted cells, as text that is not yet given a meaning. */
export function parseTable(bytes: Uint8Array): Table {
  const text = decodeRows(bytes);
  // Refuses an oversized table before its cells are made.
  splitLines(text);
  const head = decodeHead(bytes);
  const header = findHeader(head) ?? findHeader(head, { isSurelyTable: true });
  if (!header) throw new InputError('The table needs a row of column names on top, such as “id, x, y, demand”.');
  const rows = splitCells(text, header.delimiter);
  const at = rows.findIndex(({ line }) => line === header.line);
  const filled = rows.slice(at + 1).filter(({ cells }) => !cells.every((cell) => cell === '' || isUncomputed(cell)));
  const isComment = ({ cells }: Row) => /^(#( |$)|```)/.test(cells[0]);
  const uncommented = filled.filter((row) => !isComment(row));
  const lastOrder = uncommented.findLastIndex((row) => !isRemark(row.cells) && !statesFigures(row));
  const figures = uncommented.slice(lastOrder + 1).filter(statesFigures);
  const below = uncommented.filter((row) => !figures.includes(row));
  const hasUnits = isUnitsAbove(below[0]?.cells ?? [], below.slice(1, 4));
  const isUnits = (row: Row) => hasUnits && row === below[0];
  const lastFigures = below.findLastIndex(({ cells }) => cells.filter(isFigure).length >= 2);
  const footer = new Set(below.slice(lastFigures + 1).filter(({ cells }) => lastFigures >= 0 && isRemark(cells)));
  const isTotal = (row: Row) =>
    row === below.at(-1 - footer.size) && /^(grand )?(totals?|sum|summe):?$/i.test(row.cells.find(Boolean) ?? '');
  const repeatsNames = ({ cells }: Row) => cells.every((cell, column) => cell === rows[at].cells[column]);
  const isExtra = (row: Row) => isUnits(row) || isTotal(row) || footer.has(row) || repeatsNames(row);
  const body = below.filter((row) => !isExtra(row));
  if (at < 0 || body.length === 0) throw new InputError('the table has column names but no rows.', header.line);
  const warnings = ignoredText(below.filter(isExtra));
  if (isLegacyText(bytes))
    warnings.push('The file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.');
  const hidden = filled
    .filter((row) => isComment(row) && row.cells.length === rows[at].cells.length && row.cells.slice(1).some(isFigure))
    .map(({ line }) => `${line}`);
  const grouped = groupedNames(rows[at].cells, rows[at - 1]?.cells);
  return {
    names: grouped ?? rows[at].cells,
    ...(isUnits(below[0]) && { units: below[0].cells }),
    rows: body,
    notes: [...rows.slice(0, grouped ? at - 1 : at), ...figures],
    warnings,
    doubts: hidden.length > 0 ? [`Took line ${firstFew(hidden, 5, ', ')} for a comment, as it starts with #.`] : [],
  };
}

/** An order of places by name may have no figure either, so the units must stand over columns of figures. */
function isUnitsAbove(cells: readonly string[], next: readonly Row[]): boolean {
  if (/\d|depot/i.test(cells.join())) return false;
  const overFigures = cells.filter(
    (cell, column) => cell && next.some((row) => isFigure(row.cells[column] ?? '')),
  ).length;
  return overFigures >= Math.min(2, cells.filter(Boolean).length);
}

/** “Capacity, 200” below the table. An order has more cells, or more figures among them. */
function statesFigures(row: Row): boolean {
  const texts = [...new Set(row.cells)].filter(Boolean);
  const isShort =
    texts.length <= 2 ||
    (texts.length === 3 && isFigure(texts[1]) && !isFigure(texts[2])) ||
    (texts.filter(isFigure).length <= 1 && texts.some((text) => /^[:=]$|^\/.*\/$|[:=]$/.test(text)));
  return isShort && figuresIn(row).length > 0;
}

/** A sentence below the table. One word may be the start of a row that was cut off. */
function isRemark(cells: readonly string[]): boolean {
  const texts = [...new Set(cells)].filter(Boolean);
  return texts.length === 1 && /\p{L}{2}.* .*\S/u.test(texts[0]) && !/[,;\t].*[,;\t]/.test(texts[0]);
}
