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
import { scheduleHeader } from './saved-plan';
import type { StopFinder } from './stop-finder';
import { COUNTER, FROM, isStopKey, keysOf, RUN, SEQUENCE, STOPS, TIME, TO, VEHICLE } from './visit-headings';

interface Visit {
  readonly line?: number;
  readonly cells: readonly string[];
}

const ROWS_SEARCHED = 30;
const MAY_NAME_VEHICLE = new RegExp(`${VEHICLE_WORDS}|\\b[kv](\\b|_)`, 'i');

function findHeader(text: string): { delimiter: string; line: number; keys: string[] } | undefined {
  const head = text.slice(0, HEAD_BYTES);
  if (!MAY_NAME_VEHICLE.test(head)) return undefined;
  for (const delimiter of DELIMITERS) {
    for (const { line, cells } of splitCells(head, delimiter, ROWS_SEARCHED)) {
      if (cells.length < 2 || cells.some((cell) => isNumber(cell) || /^\w+:$/.test(cell))) continue;
      const keys = keysOf(cells);
      const isProse = delimiter === ' ' && keys.some((key) => /^(for|of|the|is|with|at|and)$/.test(key));
      if (
        !isProse &&
        keys.some((key) => VEHICLE.test(key)) &&
        keys.some((key) => isStopKey(key) || /^(stops|path|nodes|sequence)$/.test(key))
      )
        return { delimiter, line, keys };
    }
  }
}

export const visitTableFormat: SolutionFormat = {
  isExclusive: true,
  recognise({ text, isJson }) {
    if (!isJson && scheduleHeader(text)) return 'marked';
    const keys = (!isJson && findHeader(text)?.keys) || [];
    // An order table may name a vehicle too, but it has places.
    const hasPlaces = keys.some((key) => /(\b|^[pd])(x|lat|latitude|xcoord|coordinates|coords)\b/.test(key));
    const hasOrder = keys.some((key) => SEQUENCE.test(key));
    return keys.length === 0 ? null : hasPlaces ? (hasOrder ? 'guessed' : null) : 'shaped';
  },
  *listingsIn({ text, finder }) {
    const header = findHeader(text);
    if (!header) return;
    const [{ cells: names }, ...rows] = splitCells(text, header.delimiter).filter(({ line }) => line >= header.line);
    // A table with a row per route has such headings too.
    const fitting = visitListings(names, rows, finder).filter(({ routes }) => {
      const { surplus, routes: found } = bestFit(routes, finder);
      return surplus <= found.flat().length / 2 && routes.some(({ words }) => words.length > 1);
    });
    if (fitting.length > 0) yield fitting;
  },
};

/** One listing, or one for each run if a column tells runs apart. */
export function visitListings(names: readonly string[], all: readonly Visit[], finder: StopFinder): Listing[] {
  const keys = keysOf(names);
  const isFiller = ({ cells }: Visit) =>
    cells.every((cell, column) => cell === names[column] || /^[-:=\s]*$/.test(cell)) ||
    cells.filter(Boolean).length < Math.min(2, names.length - 1) ||
    /^(total|sum|cost|distance|#( |$))/i.test(cells.find(Boolean) ?? '');
  const rows = all.filter((row) => !isFiller(row));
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
  const vehicle = keys.findIndex((key) => VEHICLE.test(key));
  const sequence = keys.findLastIndex((key) => SEQUENCE.test(key));
  // Where a vehicle is named on every row that has a position, a row with neither was not served.
  const isServed = ({ cells }: Visit) =>
    !(vehicle >= 0 && sequence >= 0 && !cells[vehicle] && !cells[sequence]) &&
    !/^(-1?|none|null|nan)$/i.test(cells[vehicle] ?? '') &&
    !UNSERVED.test(cells[vehicle] ?? '');
  const served = rows.filter(isServed);
  if (vehicle >= 0 && served[0]?.cells[vehicle] === '' && served.some(({ cells }) => cells[vehicle]))
    throw new InputError('the visit names no vehicle.', served[0].line);
  const [odd, ...alsoOdd] = served.filter(({ cells }) => cells[vehicle] && !isNumber(cells[vehicle]));
  if (
    odd &&
    alsoOdd.length === 0 &&
    served.filter(({ cells }) => isNumber(cells[vehicle] ?? '')).length > 2 &&
    odd.cells[sequence]
  )
    throw new InputError(
      `the vehicle should be a number, like the others, but is ${quoted(odd.cells[vehicle])}.`,
      odd.line,
    );
  const routes = [...groupedBy(served, vehicle).values()];
  const [from, to] = [FROM, TO].map((pattern) => keys.findIndex((key) => pattern.test(key)));
  if (from >= 0 && to >= 0) {
    const depot = String(finder.instance.stops[0].id);
    const chains = routes.map((visits) => {
      const arcs = visits.map(({ line, cells }) => ({ line, from: cells[from], to: cells[to] }));
      return routesAlong(arcs, arcs.some((arc) => arc.from === depot) ? depot : arcs[0].from);
    });
    if (chains.every((chain) => chain !== null)) return { routes: chains.flat(), isLabelled: true };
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
      isLabelled: vehicle >= 0,
      routes: sorted.map((visits) => ({
        line: visits[0].line,
        words: visits.flatMap((visit) => wordOf(visit, column)),
      })),
    }));
  return likeliest(choices, finder);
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
