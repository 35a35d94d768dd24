// A table with a row per visit, which names a stop, or a request and what is done with it.

import { parseClock } from '../../model/clock';
import { InputError } from '../../model/input-error';
import { HEAD_BYTES } from '../text/decode';
import { DELIMITERS, splitCells } from '../text/delimited';
import { isNumber } from '../text/rows';
import { endNamed, isDepotWord, quoted } from '../text/words';
import { routesAlong } from './arcs';
import { bestFit, likeliest } from './fit';
import { type Listing, type SolutionFormat, UNSERVED, VEHICLE_WORDS } from './format';
import { isNoVehicle } from './no-vehicle';
import { scheduleHeader } from './saved-plan';
import type { StopFinder } from './stop-finder';
import { COUNTER, FROM, isStopKey, keysOf, RUN, SEQUENCE, STOPS, TIME, TO, VEHICLE } from './visit-headings';
import { partedByVehicle, type Visit } from './visit-vehicles';

const ROWS_SEARCHED = 30;
const TITLE_ROWS = 5;
const MAY_NAME_VEHICLE = new RegExp(`${VEHICLE_WORDS}|\\b[kv](\\b|_)`, 'i');
const VEHICLE_HEADING = new RegExp(`^\\D{0,40}(?<!\\p{L})(${VEHICLE_WORDS})[ _#]*(\\d+|(?<= )\\p{L}(?!\\p{L}))`, 'iu');

const namesVehicle = (keys: readonly string[]) => keys.some((key) => VEHICLE.test(key));

interface Header {
  readonly delimiter: string;
  readonly line: number;
  readonly keys: readonly string[];
}

function findHeader(
  text: string,
  rows: number,
  fits: (keys: readonly string[], cells: readonly string[]) => boolean,
): Header | undefined {
  for (const delimiter of DELIMITERS) {
    for (const { line, cells } of splitCells(text.slice(0, HEAD_BYTES), delimiter, rows)) {
      if (cells.length < 2 || cells.some((cell) => isNumber(cell) || /^\w+:$/.test(cell))) continue;
      const keys = keysOf(cells);
      const isProse = delimiter === ' ' && keys.some((key) => /^(for|of|the|is|with|at|and)$/.test(key));
      if (!isProse && fits(keys, cells)) return { delimiter, line, keys };
    }
  }
}

const headerWithVehicle = (text: string) =>
  MAY_NAME_VEHICLE.test(text.slice(0, HEAD_BYTES))
    ? findHeader(
        text,
        ROWS_SEARCHED,
        (keys) => namesVehicle(keys) && keys.some((key) => isStopKey(key) || /^(stops|path|nodes|sequence)$/.test(key)),
      )
    : undefined;

const headerWithoutVehicle = (text: string) =>
  findHeader(
    text,
    TITLE_ROWS,
    (keys, cells) => !namesVehicle(keys) && keys.some(isStopKey) && !cells.some((cell) => /[:=]/.test(cell)),
  );

/** An order table may name a vehicle too, but it has places. */
const hasPlaces = (keys: readonly string[]) =>
  keys.some((key) => /(\b|^[pd])(x|lat|latitude|xcoord|coordinates|coords)\b/.test(key));

export const visitTableFormat: SolutionFormat = {
  isExclusive: true,
  recognise({ text, isJson }) {
    if (isJson) return null;
    if (scheduleHeader(text)) return 'marked';
    const keys = headerWithVehicle(text)?.keys;
    if (!keys) return null;
    return !hasPlaces(keys) ? 'shaped' : keys.some((key) => SEQUENCE.test(key)) ? 'guessed' : null;
  },
  listingsIn: ({ text, finder }) => listingsUnder(headerWithVehicle(text), text, finder),
};

/** As one vehicle's day is written. Its headings prove little, so the other formats have their say. */
export const vehiclelessTableFormat: SolutionFormat = {
  isExclusive: false,
  recognise({ text, isJson }) {
    const keys = (!isJson && headerWithoutVehicle(text)?.keys) || [];
    const listsVisits = keys.some((key) => SEQUENCE.test(key) || /^(visit|arrival|eta)\b/.test(key));
    // An instance's places may be in a matrix.
    const statesRules = keys.some((key) => /\b(pickup|delivery|partner|earl\w+|ready|due|late\w*|demand)\b/.test(key));
    return listsVisits && !hasPlaces(keys) && !statesRules ? 'shaped' : null;
  },
  *listingsIn({ text, lines, finder }) {
    const headings = lines.flatMap(({ line, content }) => {
      const [, , vehicle] = VEHICLE_HEADING.exec(content) ?? [];
      return vehicle ? { line, vehicle } : [];
    });
    // A log, in which the vehicles come again, and a list of unserved stops are left to the formats for text.
    const isLog = headings.some(
      ({ vehicle }, at) => vehicle === headings[0].vehicle && vehicle !== (headings[at - 1]?.vehicle ?? vehicle),
    );
    const header = isLog ? undefined : headerWithoutVehicle(text);
    if (header && !lines.some(({ line, content }) => line > header.line && UNSERVED.test(content)))
      yield* listingsUnder(header, text, finder, headings);
  },
};

/** `headings` are lines that name the vehicle of the rows below them. */
function* listingsUnder(
  header: Header | undefined,
  text: string,
  finder: StopFinder,
  headings: readonly { line: number; vehicle: string }[] = [],
): Iterable<Listing[]> {
  if (!header) return;
  const [{ cells: written }, ...below] = splitCells(text, header.delimiter).filter(({ line }) => line >= header.line);
  const isHeaded = new Set(headings.map(({ vehicle }) => vehicle)).size > 1 && headings[0].line < header.line;
  const headingLines = new Set(isHeaded ? headings.map(({ line }) => line) : []);
  let rows = below.filter(({ line, cells }) => !headingLines.has(line) && cells.join() !== written.join());
  // pandas and R give no heading to the numbers of the rows.
  const hasIndex =
    rows.every(({ cells }) => cells.length === written.length + 1 && /^\d+$/.test(cells[0]) && cells.at(-1)) &&
    (isHeaded || new Set(rows.map(({ cells }) => cells[0])).size === rows.length);
  let names = hasIndex ? ['', ...written] : written;
  if (isHeaded) {
    const vehicleAt = (row: number) => headings.findLast(({ line }) => line < row)?.vehicle ?? '';
    rows = rows
      .filter((row) => !isFiller(row, names))
      .map(({ line, cells }) => ({ line, cells: [vehicleAt(line), ...cells] }));
    names = ['vehicle', ...names];
  }
  // A table with a row per route has such headings too.
  const fitting = visitListings(names, rows, finder).filter(({ routes }) => {
    const { surplus, routes: found } = bestFit(routes, finder);
    return surplus <= found.flat().length / 2 && routes.some(({ words }) => words.length > 1);
  });
  if (fitting.length > 0) yield fitting;
}

/** One listing, or one for each run if a column tells runs apart. */
export function visitListings(names: readonly string[], all: readonly Visit[], finder: StopFinder): Listing[] {
  const keys = keysOf(names).map((key, column) => (key === 'leg' && !counts(all, column) ? 'leg length' : key));
  const holdsStop = ({ cells }: Visit) =>
    cells.some((cell, at) => isStopKey(keys[at] ?? '') && finder.looksLikeStop(cell));
  const rows = all.filter((row) => !isFiller(row, names, holdsStop(row)));
  const runs = groupedBy(
    rows,
    keys.findIndex((key) => RUN.test(key)),
  );
  return [...runs].flatMap(([name, visits], index) => {
    const listing = listingOf(keys, visits, finder);
    const run = runs.size > 1 ? { index, count: runs.size, heading: name } : undefined;
    return listing ? [{ ...listing, run }] : [];
  });
}

/** A header, a rule, a total or a title. A lone cell that is a stop is a visit which lacks its vehicle. */
const isFiller = ({ cells }: Visit, names: readonly string[], holdsStop = false) =>
  cells.every((cell, column) => cell === names[column] || /^[-:=\s]*$/.test(cell)) ||
  (cells.filter(Boolean).length < Math.min(2, names.length - 1) && !holdsStop) ||
  /^(total|sum|cost|distance|#( |$))/i.test(cells.find(Boolean) ?? '');

/** Whether it could number the visits: each number has the one before it. */
function counts(rows: readonly Visit[], column: number): boolean {
  const numbers = new Set(
    rows
      .map(({ cells }) => Number.parseFloat(cells[column]?.replace(',', '.')))
      .filter((number) => !Number.isNaN(number)),
  );
  return [...numbers].every((number) => number <= 1 || numbers.has(number - 1));
}

/** An empty cell repeats the one above it. */
function groupedBy(rows: readonly Visit[], column: number): Map<string, Visit[]> {
  const groups = new Map<string, Visit[]>();
  let key = '';
  for (const row of rows) {
    key = row.cells[column] || key;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

function listingOf(keys: readonly string[], rows: readonly Visit[], finder: StopFinder): Listing | undefined {
  const columns = [...keys.keys()];
  const sequence = keys.findLastIndex((key) => SEQUENCE.test(key));
  const { routes, vehicle, ...notes } = partedByVehicle(keys, rows);
  if (routes.length === 0) return undefined;
  const [from, to] = [FROM, TO].map((pattern) => keys.findIndex((key) => pattern.test(key)));
  if (from >= 0 && to >= 0) {
    const depot = String(finder.instance.stops[0].id);
    const chains = routes.map((visits) => {
      const arcs = visits.map(({ line, cells }) => ({ line, from: cells[from], to: cells[to] }));
      return routesAlong(arcs, arcs.some((arc) => arc.from === depot) ? depot : arcs[0].from);
    });
    if (chains.every((chain) => chain !== null)) return { routes: chains.flat(), isLabelled: true, ...notes };
  }
  const stopColumns = STOPS.flatMap((pattern) => columns.filter((column) => pattern.test(keys[column])));
  const countsVisits = (column: number) =>
    routes.every((visits) => {
      const numbers = visits.map(({ cells }) => Number(cells[column] || NaN)).sort((a, b) => a - b);
      return numbers[0] <= 1 && numbers.every((number, index) => number === numbers[0] + index);
    });
  // With one vehicle, the stops' ids count up too, but not in the order of the rows.
  const isInOrder = (column: number) => routes[0].every(({ cells }, at) => Number(cells[column]) - at <= 1);
  const counter = columns.find(
    (column) =>
      COUNTER.test(keys[column]) &&
      stopColumns.some((other) => other !== column) &&
      countsVisits(column) &&
      (routes.length > 1 ||
        (/ (no|nr|num|number)$/.test(keys[column]) &&
          stopColumns.some((other) => other !== column && STOPS[0].test(keys[other]))) ||
        (routes.length === 1 && isInOrder(column))),
  );
  const order = sequence >= 0 ? sequence : (counter ?? keys.findIndex((key) => TIME.test(key)));
  assertNumbered(routes.flat(), sequence, keys);
  const sorted = routes.map((visits) => sortedBy(visits, order));
  const action = columns.find((column) => {
    const ends = rows.map(({ cells }) => endNamed(cells[column] ?? '')).filter(Boolean);
    return !stopColumns.includes(column) && column !== vehicle && ends.length >= rows.length / 3;
  });
  const wordOf = ({ cells }: Visit, column: number) => {
    const act = cells[action ?? -1] ?? '';
    if (cells[column] === '-1' || isDepotWord(act) || /^(start|end|return|break|depart|departure)$/i.test(act))
      return [];
    return `${endNamed(act) ?? ''} ${cells[column] ?? ''}`.trim() || [];
  };
  const choices = stopColumns
    .filter((column) => column !== order && column !== counter)
    .map((column) => ({
      isLabelled: vehicle >= 0 || order >= 0 || STOPS[0].test(keys[column]),
      ...notes,
      routes: sorted.map((visits) => ({
        line: visits[0].line,
        words: visits.flatMap((visit) => wordOf(visit, column)),
      })),
    }));
  return likeliest(choices, finder);
}

/** One spoiled cell must not switch the column off, and leave the visits in the order of the rows. */
function assertNumbered(visits: readonly Visit[], column: number, keys: readonly string[]): void {
  const isNumbered = ({ cells }: Visit) => isNumber(cells[column] ?? '');
  const mayLackNumber = ({ cells }: Visit) =>
    isNoVehicle(cells[column] ?? '') || cells.some((cell) => isDepotWord(cell) || /^(start|end|return)$/i.test(cell));
  const odd = visits.find((visit) => !isNumbered(visit) && !mayLackNumber(visit));
  if (odd && visits.filter(isNumbered).length > visits.length / 2)
    throw new InputError(
      `${quoted(odd.cells[column])} under ${quoted(keys[column])} should be a number, like the others.`,
      odd.line,
    );
}

const HALF_DAY = 720;

function sortedBy(visits: readonly Visit[], column: number): readonly Visit[] {
  const texts = visits.map(({ cells }) => cells[column] ?? '');
  const values = texts.map((text) => {
    if (/^\d{4}-\d\d-\d\d[T ]/.test(text)) return Date.parse(text.replace(' ', 'T'));
    return parseClock(text) ?? Number(text.replace(',', '.') || NaN);
  });
  const passesMidnight = values.some(
    (value, at) => parseClock(texts[at]) !== null && values[at - 1] - value > HALF_DAY,
  );
  if (!values.every(Number.isFinite) || passesMidnight) return visits;
  return [...visits.keys()].sort((a, b) => values[a] - values[b]).map((index) => visits[index]);
}
