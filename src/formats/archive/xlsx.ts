// The cells of a workbook, which is a zip of XML parts. Formulas give the value that was last computed.
import Papa from 'papaparse';
import { InputError } from '../../model/input-error';
import { MOST_LINES, refuseManyLines } from '../common/limits';
import { decode } from '../text/decode';
import { uncomputedMark } from '../text/uncomputed';
import { type CellKind, kindOfFormat, textOfDays } from './number-formats';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** Room for a matrix of a thousand stops. */
const MOST_COLUMNS = 1100;
const LAST_ROW = 2 ** 20;

interface XmlElement {
  readonly tag: string;
  readonly body: string;
}

/** For elements that never hold their own kind. */
function* elements(xml: string, name: string): Generator<XmlElement> {
  const opening = new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])[^<>]*>`, 'g');
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    const start = opening.lastIndex;
    const end = match[0].endsWith('/>') ? start : xml.indexOf(`</${match[1]}>`, start);
    if (end < 0) throw new InputError('The workbook is damaged.');
    opening.lastIndex = end;
    yield { tag: match[0], body: xml.slice(start, end) };
  }
}

const all = (xml: string, name: string) => [...elements(xml, name)];

function unescaped(text: string): string {
  return text.replace(/&(#x?)?(\w+);/g, (whole, numeric, name) => {
    if (!numeric) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    const code = Number.parseInt(name, numeric === '#x' ? 16 : 10);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const attribute = ({ tag }: XmlElement, name: string) =>
  unescaped(new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag)?.[2] ?? '');
/** A workbook writes a carriage return as `_x000D_`. */
const withControls = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16) || 32));
/** Leaves out the phonetic guide that follows Japanese text. */
const textOf = (xml: string) =>
  all(xml.split('<rPh')[0], 't')
    .map(({ body }) => withControls(unescaped(body)))
    .join('');

/** Is told of characters before they are written, and throws when they are too many. */
type Count = (characters: number) => void;
/** The cells of the rows that hold anything, by the row's index. */
type Rows = Map<number, string[]>;

/** The sheets that are visible and hold anything. All are counted before the first is written. */
export function sheetsAsCsv(parts: Record<string, Uint8Array>, count: Count): { name: string; csv: string }[] {
  const part = (path: string) => (Object.hasOwn(parts, path) ? decode(parts[path]) : '');
  const strings = all(part('xl/sharedStrings.xml'), 'si').map(({ body }) => textOf(body));
  const kinds = kindsOfStyles(part('xl/styles.xml'));
  const links = all(part('xl/_rels/workbook.xml.rels'), 'Relationship');
  const targets = new Map(links.map((link) => [attribute(link, 'Id'), attribute(link, 'Target')]));
  const cellText = (cell: XmlElement) => {
    const type = attribute(cell, 't');
    if (type === 'inlineStr') return textOf(cell.body);
    const stored = all(cell.body, 'v')[0];
    const value = unescaped(stored?.body ?? '');
    // A formula may have been computed to an empty text.
    if (!value)
      return /<(\w+:)?f[\s/>]/.test(cell.body) && !(stored && type === 'str')
        ? uncomputedMark(attribute(cell, 'r'))
        : '';
    if (type === 's') return strings[Number(value)] ?? '';
    if (type !== '' && type !== 'n') return withControls(value);
    const kind = kinds[Number(attribute(cell, 's'))] ?? 'number';
    return kind === 'number' ? value : textOfDays(Number(value), kind);
  };
  const seen = new Set<string>();
  const sheets = all(part('xl/workbook.xml'), 'sheet').flatMap((sheet) => {
    const target = targets.get(attribute(sheet, 'id'))?.replace(/^\/?xl\//, '');
    if (!target || /hidden/i.test(attribute(sheet, 'state'))) return [];
    if (seen.has(target)) throw new InputError('The workbook is damaged: two of its sheets are stored as one.');
    seen.add(target);
    const rows = rowsOf(part(`xl/${target}`), cellText, count);
    return rows.size > 0 ? [{ name: attribute(sheet, 'name'), rows }] : [];
  });
  return sheets.map(({ name, rows }) => ({ name, csv: csvOf(rows) }));
}

const columnOf = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function rowsOf(xml: string, cellText: (cell: XmlElement) => string, count: Count): Rows {
  const rows: Rows = new Map();
  let next = 0;
  for (const row of elements(xml, 'row')) {
    const cells: string[] = [];
    let column = -1;
    for (const cell of elements(row.body, 'c')) {
      const letters = /^[A-Z]+/.exec(attribute(cell, 'r'))?.[0];
      column = letters ? columnOf(letters) : column + 1;
      const text = cellText(cell);
      if (text && column >= MOST_COLUMNS) throw new InputError(`The sheet has more than ${MOST_COLUMNS} columns.`);
      count(text.length);
      if (text) cells[column] = text.replace(/[\r\n]+/g, ' ');
    }
    if (cells.length === 0) continue;
    if (rows.size === MOST_LINES) refuseManyLines();
    const index = Math.max(next, Math.floor(Math.min(Number(attribute(row, 'r')) - 1, LAST_ROW) || 0));
    // Its commas, and the empty lines above it.
    count(cells.length + index - next);
    rows.set(index, cells);
    next = index + 1;
  }
  for (const merged of elements(xml, 'mergeCell')) fillRange(rows, attribute(merged, 'ref'), count);
  return rows;
}

/** Each row keeps its number as its line, for messages. */
function csvOf(rows: Rows): string {
  const lines: string[] = [];
  for (const [index, cells] of rows) lines[index] = Papa.unparse([Array.from(cells, (text) => text ?? '')]);
  return lines.join('\n');
}

/** A merged cell stores its value in its first corner alone. A title that is merged across a row stays one cell. */
function fillRange(rows: Rows, range: string, count: Count): void {
  const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range) ?? [];
  const first = rows.get(Number(top) - 1);
  const text = first?.[columnOf(left)];
  if (!text || (top === bottom && first.filter(Boolean).length === 1)) return;
  const end = Math.min(columnOf(right), MOST_COLUMNS - 1);
  for (let index = Number(top) - 1; index < Math.min(Number(bottom), Number(top) + MOST_LINES); index++) {
    const cells = rows.get(index);
    count(cells ? Math.max(1, end - columnOf(left) + 1) * (text.length + 1) : 1);
    for (let column = columnOf(left); cells && column <= end; column++) cells[column] = text;
  }
}

function kindsOfStyles(xml: string): CellKind[] {
  const formats = all(all(xml, 'numFmts')[0]?.body ?? xml, 'numFmt');
  const codes = new Map(formats.map((format) => [attribute(format, 'numFmtId'), attribute(format, 'formatCode')]));
  return all(all(xml, 'cellXfs')[0]?.body ?? '', 'xf').map((style) => {
    const id = attribute(style, 'numFmtId');
    return kindOfFormat(Number(id), codes.get(id));
  });
}
