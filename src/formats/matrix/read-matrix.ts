// A file of travel times or distances: a square with or without labels, a row per pair, or a routing service's JSON.

import Papa from 'papaparse';
import { InputError } from '../../model/input-error';
import { counted } from '../../model/wording';
import { MOST_TASKS } from '../common/limits';
import { decodeText, type Line, parseJson, splitLines } from '../text/decode';
import { isNumber } from '../text/rows';
import { isUncomputed, UncomputedCell } from '../text/uncomputed';
import { plainLabel, quoted, wordsOfHeading } from '../text/words';
import { type Meaning, meaningOf } from './meaning';

export interface MatrixFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Matrix extends Meaning {
  readonly size: number;
  /** Row-major, row = from. NaN where the file gives nothing. */
  readonly cells: Float64Array;
  readonly labels?: readonly string[];
  /** Longitude and latitude of each row. */
  readonly places?: readonly (readonly number[])[];
  /** It is a routing service's own answer. */
  readonly isResponse?: boolean;
}

const LONGEST_ROW = 200_000;
const MOST_PAIRS = 1500 ** 2;
const FROM = /^(from|origin|orig|source|src|start|i|o|von)( ?(id|node|stop|name|index|location))?$/;
const TO = /^(to|destination|dest|dst|target|end|j|d|nach)( ?(id|node|stop|name|index|location))?$/;
const isBlank = (cell: string) => /^(|[-–x]|n\/?a|nan|null|none|inf|infinity)$/i.test(cell);

interface Cells {
  readonly line: number;
  readonly cells: string[];
}

/** Rows are split when they are needed, so that a large matrix is never all strings at once. */
function rowsIn(lines: readonly Line[]): { count: number; at(index: number): Cells } {
  const usual = lines[lines.length >> 1]?.content ?? '';
  const hasDecimalCommas = /\d,\d+ +\d/.test(usual);
  const delimiter = ['\t', ';', '|', ...(hasDecimalCommas ? [] : [','])].find((sign) => usual.includes(sign));
  const split = (content: string) => {
    if (!delimiter) return content.trim().split(/\s+/);
    return content.includes('"') ? Papa.parse<string[]>(content, { delimiter }).data[0] : content.split(delimiter);
  };
  const at = (index: number) => {
    const cells = split(lines[index].content.replace(/^\s*\[+|\]+,?\s*$/g, '')).map((cell) => cell.trim());
    return { line: lines[index].line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
  };
  return { count: lines.length, at };
}

type Rows = ReturnType<typeof rowsIn>;

function figureOf(cell: string, line: number): number {
  const value = cell === '' ? NaN : Number(cell);
  // What may be a rounding error is judged once its unit is known.
  if (value > -1 && value < Infinity) return value;
  if (isBlank(cell)) return NaN;
  if (isUncomputed(cell)) throw new UncomputedCell(cell);
  const [, hours, minutes, seconds = 0] = /^(\d+):(\d\d)(?::(\d\d))?$/.exec(cell) ?? [];
  if (hours) return Number(hours) * 60 + Number(minutes) + Number(seconds) / 60;
  if (/^(\d+|-0),\d+$/.test(cell)) return Number(cell.replace(',', '.'));
  throw new InputError(`the matrix should hold numbers from 0 up, but has ${quoted(cell)}.`, line);
}

const isValue = (cell: string) => isNumber(cell) || isBlank(cell) || isUncomputed(cell) || /^\d+:\d\d/.test(cell);

function pairHeader(rows: Rows) {
  for (let index = 0; index < Math.min(rows.count, 5); index++) {
    const names = rows.at(index).cells;
    const keys = names.slice(0, 20).map((name) => wordsOfHeading(name).join(' '));
    const [from, to] = [FROM, TO].map((pattern) => keys.findIndex((key) => pattern.test(key)));
    if (from >= 0 && to >= 0 && names.length >= 3 && names.length <= 6) return { index, names, from, to };
  }
}

/** A title is much shorter than the rows below it. */
function firstRowOf(rows: Rows): number {
  let start = 0;
  const isTitle = ({ cells }: Cells) => new Set(cells.filter(Boolean)).size <= 1 && !/^0([.,]0+)?$/.test(cells[0]);
  while (start < Math.min(rows.count - 1, 5) && isTitle(rows.at(start)) && !isValue(rows.at(start).cells.at(-1) ?? ''))
    start++;
  const [only, ...more] = rows.at(start).cells;
  return more.length === 0 && Number(only) === rows.count - start - 1 ? start + 1 : start;
}

/** From the start of a file alone. It never throws. */
export function looksLikeMatrix(head: string, lines: readonly Line[]): boolean {
  if (/^\s*\{/.test(head))
    return (
      /"(durations|distances|(time_|distance_|duration_)?matrix)"\s*:\s*\[\s*\[|"(sources|destinations)"\s*:\s*\[\s*\{\s*"(hint|location|distance|name)"/.test(
        head,
      ) && !/"(format|vehicles|routes)"/.test(head)
    );
  if (/^\s*\[\s*\[/.test(head)) {
    const lists = [...head.matchAll(/\[([^[\]]*)\]/g)].map(([, list]) => list.split(','));
    return lists.length >= 3 && lists.every((cells, at) => cells.length === lists[0].length && Number(cells[at]) === 0);
  }
  if (lines.length < 3) return false;
  const rows = rowsIn(lines);
  const header = pairHeader(rows);
  if (header)
    return header.names.every(
      (name, at) =>
        at === header.from ||
        at === header.to ||
        /^(|value|cost)$/i.test(name) ||
        (!!meaningOf(name).measures && !/ready|due|early|late|pick|deliver|service/i.test(name)),
    );
  const start = firstRowOf(rows);
  const sample = Array.from({ length: Math.min(rows.count - start, 8) }, (_, index) => rows.at(start + index).cells);
  const width = Math.max(...sample.map((cells) => cells.length));
  const isCut = head.length > 16_000;
  const hasZeroDiagonal = (top: number, left: number) =>
    sample.length - top >= 3 &&
    (isCut || rows.count - start - top === width - left) &&
    sample
      .slice(top, isCut ? -1 : undefined)
      .every((cells, at) => cells.slice(left).every(isValue) && /^(|[-–x]|0([.,:]0+)*)$/i.test(cells[at + left] ?? ''));
  const names = new Set(sample[0].map(plainLabel));
  const isLabelled =
    sample.length > 3 &&
    sample
      .slice(1)
      .every(
        (cells) =>
          !(isNumber(cells[0]) && isNumber(sample[0][0])) &&
          names.has(plainLabel(cells[0] ?? '')) &&
          cells.slice(1).every(isValue),
      );
  return isLabelled || [0, 1].some((top) => [0, 1].some((left) => hasZeroDiagonal(top, left)));
}

/** One matrix, or two if the file has both times and distances. */
export function readMatrices({ path, bytes }: MatrixFile): Matrix[] {
  const text = decodeText(bytes);
  const fileName = path.replace(/^.*[\\/]|\.\w{2,4}$/g, '');
  if (/^\s*(\{|\[\s*\[.*?\],)/s.test(text.slice(0, LONGEST_ROW))) return fromJson(parseJson(text), fileName);
  const lines = splitLines(text, LONGEST_ROW, MOST_PAIRS);
  const isRemark = ({ content }: Line) => /^(#( |$)|sep=)/.test(content);
  const rows = rowsIn(lines.filter((line) => !isRemark(line)));
  const remarks = lines.slice(0, 5).filter(isRemark);
  const about = [fileName, ...remarks.map(({ content }) => content)];
  if (rows.count === 0) throw new InputError('The file is empty.');
  const header = pairHeader(rows);
  if (header) return fromPairs(rows, header, about);
  const isTriples = rows.count > 4 && [0, 1, rows.count - 1].every((index) => rows.at(index).cells.length === 3);
  if (!isTriples) return [fromSquare(rows, about)];
  const hasNames = !isValue(rows.at(0).cells[2]);
  return fromPairs(
    rows,
    { index: hasNames ? 0 : -1, names: hasNames ? rows.at(0).cells : ['', '', ''], from: 0, to: 1 },
    about,
  );
}

const titlesAbove = (rows: Rows, start: number) =>
  Array.from({ length: start }, (_, index) => rows.at(index).cells.join(' '));

function assertSize(size: number): void {
  if (size > MOST_TASKS + 1)
    throw new InputError(`The matrix has ${counted(size, 'row')}, and the limit is ${MOST_TASKS + 1}.`);
}

function fromSquare(rows: Rows, about: readonly string[]): Matrix {
  const start = firstRowOf(rows);
  const count = rows.count - start;
  assertSize(count - 1);
  const top = rows.at(start).cells;
  const firsts: string[] = [];
  let width = 0;
  for (let index = 1; index < count; index++) {
    const { cells } = rows.at(start + index);
    firsts.push(cells[0]);
    width = Math.max(width, cells.length);
  }
  // Numbers are labels if the same ones head the rows and the columns, and the corner is not the 0 of a diagonal.
  const heads = new Set(top.slice(-firsts.length).map(plainLabel));
  const mirrors = heads.size === firsts.length && firsts.every((first) => heads.has(plainLabel(first)));
  const hasOwnDiagonal =
    top.length === count &&
    Number(top[0] || NaN) === 0 &&
    count > 1 &&
    Number(rows.at(start + 1).cells[1]) === 0 &&
    !heads.has('0');
  const hasHeader =
    top.slice(1).some((cell) => !isValue(cell)) ||
    (mirrors && !hasOwnDiagonal) ||
    (top.length === count - 1 && width === count - 1);
  const size = count - Number(hasHeader);
  const hasRowLabels = firsts.some((first) => !isValue(first)) || width === size + 1 || (hasHeader && mirrors);
  const columns = hasHeader ? top.slice(hasRowLabels && top.length > size ? 1 : 0) : undefined;
  if (columns ? columns.length !== size : Math.max(width, top.length) - Number(hasRowLabels) !== size)
    throw new InputError(
      `The matrix must be square, but has ${counted(size, 'row')} and ${counted(columns?.length ?? width - Number(hasRowLabels), 'column')}.`,
    );
  const labels = hasRowLabels ? [...(hasHeader ? [] : [top[0]]), ...firsts] : columns;
  const indexOf = new Map(labels?.map((label, index) => [plainLabel(label), index]));
  const isSameOrder = !columns || columns.every((label, index) => label === labels?.[index]);
  const targets = Array.from({ length: size }, (_, column) => {
    const target = isSameOrder ? column : indexOf.get(plainLabel(columns[column]));
    if (target === undefined)
      throw new InputError(`The matrix has a column ${quoted(columns?.[column] ?? '')}, but no such row.`);
    return target;
  });
  const cells = new Float64Array(size * size).fill(NaN);
  for (let from = 0; from < size; from++) {
    const row = rows.at(start + Number(hasHeader) + from);
    const values = row.cells.slice(Number(hasRowLabels));
    if (values.length > size) throw new InputError(`the row has more than the matrix's ${size} values.`, row.line);
    // A short row is part of a triangle, which ends at the diagonal, or else its last cells are empty.
    for (const [column, cell] of values.entries()) cells[from * size + targets[column]] = figureOf(cell, row.line);
  }
  const corner = hasHeader && hasRowLabels && top.length > size ? top[0] : '';
  const isClock = rows
    .at(rows.count - 1)
    .cells.slice(1)
    .some((cell) => /^\d+:\d\d/.test(cell));
  return {
    size,
    cells,
    labels,
    ...meaningOf(corner, ...titlesAbove(rows, start), ...about),
    ...(isClock && { measures: 'time', unit: 'minutes' }),
  };
}

function fromPairs(rows: Rows, header: NonNullable<ReturnType<typeof pairHeader>>, about: readonly string[]): Matrix[] {
  const { names, from, to } = header;
  const others = [...names.keys()].filter((column) => column !== from && column !== to);
  const measured = others.filter((column) => meaningOf(names[column]).measures);
  const indexOf = new Map<string, number>();
  const index = (label = '') => indexOf.get(label) ?? indexOf.set(label, indexOf.size).size - 1;
  const pairs = Array.from({ length: rows.count - header.index - 1 }, (_, at) => {
    const row = rows.at(header.index + 1 + at);
    return { row, from: index(row.cells[from]), to: index(row.cells[to]) };
  });
  const { size } = indexOf;
  assertSize(size);
  return (measured.length > 0 ? measured : others.slice(-1)).map((column) => {
    const cells = new Float64Array(size * size).fill(NaN);
    for (const { row, from, to } of pairs) {
      const [known, value] = [cells[from * size + to], figureOf(row.cells[column] ?? '', row.line)];
      if (!Number.isNaN(known) && known !== value)
        throw new InputError('this pair of places is already given another value.', row.line);
      cells[from * size + to] = value;
    }
    return {
      size,
      cells,
      labels: [...indexOf.keys()],
      ...meaningOf(names[column], ...titlesAbove(rows, header.index), ...about),
    };
  });
}

/** Fields such as “units” or “distance_unit”, each as a text like “units km”. */
function unitsStated(fields: unknown, isWithinUnits = false): string[] {
  return Object.entries(fields ?? {}).flatMap(([key, value]) => {
    const isUnits = isWithinUnits || /^((dist|duration|time)\w*)?units?$/i.test(key);
    if (typeof value !== 'string') return isUnits || /^(metadata|query)$/.test(key) ? unitsStated(value, isUnits) : [];
    if (!isUnits || /^(|metric|imperial)$/i.test(value)) return [];
    if (!meaningOf(`unit ${value}`).unit) throw new InputError(`The unit ${quoted(value)} is not known.`);
    return `${key} ${value}`;
  });
}

/** What OSRM's table service and openrouteservice give, unless they are asked for something else. */
const SERVICE_UNITS = ['seconds', 'metres'];

function fromJson(json: unknown, fileName: string): Matrix[] {
  const fields = (Array.isArray(json) ? { matrix: json } : json) as Record<string, unknown>;
  if (typeof fields.code === 'string' && fields.code !== 'Ok')
    throw new InputError(`The routing service answered ${quoted(fields.code)}, with no matrix.`);
  const waypoints = (fields.sources ?? fields.destinations) as { location?: number[] }[] | undefined;
  const places =
    Array.isArray(waypoints) && waypoints.every((each) => Array.isArray(each?.location))
      ? waypoints.map(({ location }) => location as number[])
      : undefined;
  const labels = [fields.labels, fields.ids, fields.names, fields.locations].find(
    (list) => Array.isArray(list) && list.every((label) => typeof label !== 'object'),
  ) as unknown[] | undefined;
  const isResponse = fields.code === 'Ok' || !!(fields.metadata as { query?: unknown } | undefined)?.query;
  const stated = unitsStated(fields);
  const matrices = Object.entries(fields).flatMap(([key, rows]): Matrix[] => {
    if (!/matrix|duration|distance|time/i.test(key) || !Array.isArray(rows) || !rows.every(Array.isArray)) return [];
    const size = rows.length;
    assertSize(size);
    const cells = new Float64Array(size * size);
    for (const [from, row] of rows.entries()) {
      if (row.length !== size)
        throw new InputError(
          `The matrix must be square, but has ${counted(size, 'row')} and ${counted(row.length, 'column')}.`,
        );
      for (const [to, value] of row.entries())
        cells[from * size + to] =
          Number.isFinite(value) || (typeof value === 'string' && isNumber(value)) ? Number(value) : NaN;
    }
    const usual = key === 'durations' || key === 'distances' ? SERVICE_UNITS : [];
    // A response keeps its units under any name.
    const meaning = meaningOf(key, ...stated, ...(isResponse ? usual : []), fileName, ...usual);
    return [
      {
        size,
        cells,
        places: places?.length === size ? places : undefined,
        labels: labels?.length === size ? labels.map(String) : undefined,
        isResponse,
        ...meaning,
      },
    ];
  });
  if (matrices.length === 0) throw new InputError('The JSON holds no matrix, such as “durations” with a list of rows.');
  return matrices;
}
