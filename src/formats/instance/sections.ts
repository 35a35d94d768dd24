// What Sartori & Buriol's files and VRPLIB's share: `KEY: value` lines, then named sections.
import { InputError } from '../../model/input-error';
import { firstFew } from '../../model/wording';
import { assertTaskCount, MOST_LINES, refuseManyLines } from '../common/limits';
import type { Progress } from '../common/reading';
import type { Line } from '../text/decode';
import { ignoredText, isText, numberReader, type Row, rowsOf } from '../text/rows';
import { Scanner } from '../text/scanner';

export interface SectionedFile {
  readonly header: Map<string, Line>;
  readonly tables: Map<string, Row[]>;
  readonly matrices: Map<string, Float64Array>;
  readonly warnings: string[];
}

const SECTION = /^(NODES|EDGES|EOF|[A-Z_]+_SECTION)\s*:?$/i;
const KEY_VALUE = /^([A-Z][\w-]*)[\s,;]*:[\s,;]*(.*)$/i;
const MATRIX = /^EDGES$|WEIGHT_SECTION$/;

/** Takes off the quotes and empty cells that a spreadsheet adds. */
function bare(content: string): string {
  const text = content.replaceAll('"', '');
  let end = text.length;
  while (end > 0 && /[\s,;]/.test(text[end - 1])) end--;
  return text.slice(0, end).trim();
}

export function readSections(bytes: Uint8Array, onProgress?: Progress): SectionedFile {
  const scanner = new Scanner(bytes);
  const file: SectionedFile = { header: new Map(), tables: new Map(), matrices: new Map(), warnings: [] };
  const sections = new Map<string, Line[]>();
  const ignored: { line: number }[] = [];
  let section = '';
  for (let next = scanner.nextLine(); next; next = scanner.nextLine()) {
    const { line } = next;
    const text = bare(next.content);
    if (text === '' || text.startsWith('#')) continue;
    const title = SECTION.exec(text)?.[1].toUpperCase();
    const [, key, content] = KEY_VALUE.exec(text) ?? [];
    if (title) {
      section = title;
      if (sections.has(title) || file.matrices.has(title)) throw new InputError(`${title} comes a second time.`, line);
      if (MATRIX.test(title)) file.matrices.set(title, readMatrix(file, scanner, onProgress));
      else if (title !== 'EOF') sections.set(title, []);
    } else if (key && section !== 'EOF') {
      file.header.set(key.toUpperCase(), { line, content });
      if (/^(SIZE|DIMENSION)$/i.test(key)) sizeOf(file);
      if (/^TYPE$/i.test(key)) checkType(content, line);
    } else if (MATRIX.test(section) && /^\d/.test(text)) {
      throw new InputError(`the matrix has more values than ${sizeOf(file)} stops need.`, line);
    } else if ((sections.get(section) ?? ignored).push(next) > MOST_LINES) refuseManyLines();
  }
  for (const [title, lines] of sections) {
    const rows = rowsOf(lines);
    const names = rows.length > 0 && isText(rows[0]) ? rows.splice(0, 1) : [];
    ignored.push(...names);
    file.tables.set(title, rows);
  }
  file.warnings.push(...ignoredText(ignored));
  return file;
}

function checkType(type: string, line: number): void {
  if (type.toUpperCase() !== 'PDPTW')
    throw new InputError(`the TYPE is “${type.slice(0, 40)}”, which is another problem. Only PDPTW is read.`, line);
}

function readMatrix(file: SectionedFile, scanner: Scanner, onProgress?: Progress): Float64Array {
  const layout = file.header.get('EDGE_WEIGHT_FORMAT');
  const size = sizeOf(file);
  if (!layout || /^FULL_MATRIX$/i.test(layout.content)) return scanner.matrix(size * size, onProgress);
  const [, half, diagonal, order] = /^(LOWER|UPPER)(_DIAG)?_(ROW|COL)$/.exec(layout.content.toUpperCase()) ?? [];
  if (!half) throw new InputError(`the matrix format “${layout.content.slice(0, 40)}” is not known.`, layout.line);
  const gap = diagonal ? 0 : 1;
  const values = scanner.matrix((size * (size + 1)) / 2 - gap * size, onProgress);
  const isLower = (half === 'LOWER') === (order === 'ROW');
  const full = new Float64Array(size * size);
  for (let row = 0, next = 0; row < size; row++) {
    for (let column = isLower ? 0 : row + gap; column < (isLower ? row + 1 - gap : size); column++, next++) {
      full[row * size + column] = values[next];
      full[column * size + row] = values[next];
    }
  }
  return full;
}

export function optionalNumber({ header }: SectionedFile, key: string): number | null {
  const entry = header.get(key);
  if (!entry) return null;
  const row = { line: entry.line, cells: [entry.content] };
  return numberReader([row])(row, 0, key);
}

export function requiredNumber(file: SectionedFile, key: string): number {
  const value = optionalNumber(file, key);
  if (value === null) throw new InputError(`The header has no line “${key}: …”.`);
  return value;
}

/** The number of stops, the depot included. */
function sizeOf(file: SectionedFile): number {
  const key = file.header.has('DIMENSION') || file.header.has('EDGE_WEIGHT_TYPE') ? 'DIMENSION' : 'SIZE';
  const size = requiredNumber(file, key);
  if (!Number.isInteger(size) || size < 1)
    throw new InputError(`the ${key} must be a whole number from 1 up.`, file.header.get(key)?.line);
  assertTaskCount(size - 1);
  return size;
}

/** A section with a row for each stop. */
export function stopTable(file: SectionedFile, title: string): Row[] {
  const rows = file.tables.get(title);
  if (!rows) throw new InputError(`The file has no ${title}.`);
  const size = sizeOf(file);
  if (rows.length !== size)
    throw new InputError(`${title} has ${rows.length} rows, but the header says ${size}.`, rows.at(-1)?.line);
  return rows;
}

/** The fields that a reading takes from the header. */
export function headerOf(file: SectionedFile): { name?: string; header: Record<string, string> } {
  const header = Object.fromEntries([...file.header].map(([key, { content }]) => [key, content]));
  return { ...(header.NAME && { name: header.NAME }), header };
}

/** Warns of every key and section that a reader does not name as known. */
export function unusedParts({ header, tables, matrices }: SectionedFile, known: readonly string[]): string[] {
  const unused = [...header.keys(), ...tables.keys(), ...matrices.keys()].filter((part) => !known.includes(part));
  return unused.length > 0 ? [`Ignored ${firstFew(unused, 8, ', ')}.`] : [];
}
