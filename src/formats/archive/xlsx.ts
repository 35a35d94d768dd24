// The cells of a workbook, which is a zip of XML parts. Formulas give the value that was last computed.
import Papa from 'papaparse';
import { InputError } from '../../model/input-error';
import { MOST_LINES, refuseManyLines } from '../common/limits';
import { decode } from '../text/decode';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const BUILT_IN_TIME_FORMATS = [18, 19, 20, 21, 22, 45, 46, 47];
const MOST_COLUMNS = 500;
const LAST_ROW = 2 ** 20;
const UNIX_EPOCH_SERIAL = 25_569;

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
/** Leaves out the phonetic guide that follows Japanese text. */
const textOf = (xml: string) =>
  all(xml.split('<rPh')[0], 't')
    .map(({ body }) => unescaped(body))
    .join('');

/** The sheets that are visible and hold anything. */
export function sheetsAsCsv(parts: Record<string, Uint8Array>): { name: string; csv: string }[] {
  const part = (path: string) => (Object.hasOwn(parts, path) ? decode(parts[path]) : '');
  const strings = all(part('xl/sharedStrings.xml'), 'si').map(({ body }) => textOf(body));
  const isTime = timeStyles(part('xl/styles.xml'));
  const links = all(part('xl/_rels/workbook.xml.rels'), 'Relationship');
  const cellText = (cell: XmlElement) => {
    const type = attribute(cell, 't');
    const value = unescaped(all(cell.body, 'v')[0]?.body ?? '');
    if (type === 'inlineStr') return textOf(cell.body);
    if (type === 's') return strings[Number(value)] ?? '';
    return value && (type === '' || type === 'n') && isTime[Number(attribute(cell, 's'))]
      ? timeText(Number(value))
      : value;
  };
  return all(part('xl/workbook.xml'), 'sheet').flatMap((sheet) => {
    const link = links.find((each) => attribute(each, 'Id') === attribute(sheet, 'id'));
    if (!link || /hidden/i.test(attribute(sheet, 'state'))) return [];
    const csv = sheetCsv(part(`xl/${attribute(link, 'Target').replace(/^\/?xl\//, '')}`), cellText);
    return csv ? [{ name: attribute(sheet, 'name'), csv }] : [];
  });
}

/** Each row keeps its number as its line, for messages. */
function sheetCsv(xml: string, cellText: (cell: XmlElement) => string): string {
  const lines: string[] = [];
  let filled = 0;
  for (const row of elements(xml, 'row')) {
    const cells: string[] = [];
    let column = -1;
    for (const cell of elements(row.body, 'c')) {
      const letters = /^[A-Z]+/.exec(attribute(cell, 'r'))?.[0];
      column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      const text = cellText(cell);
      if (text && column >= MOST_COLUMNS) throw new InputError(`The sheet has more than ${MOST_COLUMNS} columns.`);
      if (text) cells[column] = text.replace(/[\r\n]+/g, ' ');
    }
    if (cells.length === 0) continue;
    if (++filled > MOST_LINES) refuseManyLines();
    const index = Math.min(Number(attribute(row, 'r')) - 1, LAST_ROW) || 0;
    lines[Math.max(lines.length, Math.floor(index))] = Papa.unparse([Array.from(cells, (text) => text ?? '')]);
  }
  return lines.join('\n');
}

/** For each style, whether it shows a number as a time. */
function timeStyles(xml: string): boolean[] {
  const custom = all(xml, 'numFmt')
    .filter((format) => /h\]?:m|m:s/i.test(attribute(format, 'formatCode')))
    .map((format) => Number(attribute(format, 'numFmtId')));
  const formats = new Set([...BUILT_IN_TIME_FORMATS, ...custom]);
  return all(all(xml, 'cellXfs')[0]?.body ?? '', 'xf').map((style) =>
    formats.has(Number(attribute(style, 'numFmtId'))),
  );
}

/** A spreadsheet counts in days. A few of them are a time of day or a duration; more are a date. */
function timeText(days: number): string {
  if (!(days >= 0 && days < 1e6)) return String(days);
  const seconds = Math.round(days * 86_400);
  const stamp = new Date((seconds - UNIX_EPOCH_SERIAL * 86_400) * 1000).toISOString();
  return days < 40 ? `${Math.floor(seconds / 3600)}${stamp.slice(13, 19)}` : stamp.slice(0, 19);
}
