// Parts a table's visits by vehicle, whether a column names one on every row, on each route's first row, or not at all.

import { InputError } from '../../model/input-error';
import { isNumber } from '../text/rows';
import { endNamed, quoted } from '../text/words';
import { isNoValue, isNoVehicle, linesText, unservedNote } from './no-vehicle';
import { COUNTER, isStopKey, SEQUENCE, VEHICLE } from './visit-headings';

export interface Visit {
  readonly line?: number;
  readonly cells: readonly string[];
}

interface Parted {
  readonly routes: readonly (readonly Visit[])[];
  /** The column of vehicles, or -1. */
  readonly vehicle: number;
  readonly assumed?: string;
  readonly unserved?: string;
}

const OF_THE_STOP =
  /\b(time|arriv|depart|start|end|eta|wait|slack|earl|late|open|close|window|tw|service|load|cargo|demand|q\b|qty|quantity|weight|cap|board|dist|leg|km|cost|cum|dur|type|kind|action|status|note|comment|date|day|city|zone|x\b|y\b|lat|lon|lng|is\b|feas|t\b)/;

export function partedByVehicle(keys: readonly string[], rows: readonly Visit[]): Parted {
  const named = keys.findIndex(
    (key, column) => VEHICLE.test(key) && rows.some(({ cells }) => !isNoValue(cells[column] ?? '')),
  );
  const sequence = keys.findLastIndex((key) => SEQUENCE.test(key));
  if (named >= 0) return byColumn(rows, named, sequence);
  // Rows that share a position belong to several vehicles, whose rows may then be mixed.
  const mayBeMixed = sequence >= 0 && new Set(rows.map(({ cells }) => cells[sequence])).size < rows.length;
  const guessed = keys.findIndex(
    (key, column) =>
      column !== sequence && !isStopKey(key) && !OF_THE_STOP.test(key) && namesGroups(rows, column, mayBeMixed),
  );
  if (guessed >= 0)
    return {
      ...byColumn(rows, guessed, sequence),
      assumed: `Read the column ${quoted(keys[guessed])} as the vehicle.`,
    };
  const counters = [sequence, ...[...keys.keys()].filter((column) => !keys[column] || COUNTER.test(keys[column]))];
  const routes =
    counters.map((column) => betweenRestarts(rows, column)).find((parts) => parts.length > 0) ?? betweenGaps(rows);
  const assumed = 'No column names the vehicle, so each block of visits was read as a route.';
  return { routes, vehicle: -1, ...(routes.length > 1 && { assumed }) };
}

/** Several values, each on enough rows to serve a request. */
function namesGroups(rows: readonly Visit[], column: number, mayBeMixed: boolean): boolean {
  const values = rows.map(({ cells }) => cells[column] ?? '');
  const distinct = [...new Set(values)];
  return (
    distinct.length > 1 &&
    distinct.length <= rows.length / 2 &&
    distinct.every((value) => value !== '' && !/\.\d*[1-9]/.test(value) && !(value.length > 1 && endNamed(value))) &&
    (mayBeMixed || values.filter((value, at) => value !== values[at - 1]).length === distinct.length)
  );
}

/** Empty unless the column counts up from 0 or 1, once or again and again. */
function betweenRestarts(rows: readonly Visit[], column: number): Visit[][] {
  const routes: Visit[][] = [];
  const first = Math.min(1, Number(rows[0]?.cells[column] || NaN));
  for (const row of rows) {
    const count = Number(row.cells[column] || NaN) - first;
    if (count === 0) routes.push([row]);
    else if (count === routes.at(-1)?.length) routes[routes.length - 1].push(row);
    else return [];
  }
  return routes.length < rows.length ? routes : [];
}

/** A blank line or a repeated header parts two blocks, unless it leaves a visit on its own. */
function betweenGaps(rows: readonly Visit[]): (readonly Visit[])[] {
  const starts = [...rows.keys()].filter((at) => at === 0 || (rows[at].line ?? 0) > (rows[at - 1].line ?? 0) + 1);
  const blocks = starts.map((start, at) => rows.slice(start, starts[at + 1]));
  return blocks.every((visits) => visits.length > 1) ? blocks : [rows];
}

function byColumn(rows: readonly Visit[], vehicle: number, sequence: number): Parted {
  const nameOf = ({ cells }: Visit) => cells[vehicle] ?? '';
  const placeOf = (row?: Visit) => Number(row?.cells[sequence] || NaN);
  const named = rows.filter((row) => !isNoVehicle(nameOf(row)));
  assertAlike(named, vehicle, sequence);
  // As merged cells are saved, and as pandas reads them.
  const namesOnce = new Set(named.map(nameOf)).size === named.length;
  const routes = new Map<string, Visit[]>();
  const [lost, mended]: Visit[][] = [[], []];
  let last: Visit[] | undefined;
  for (const row of rows) {
    const name = nameOf(row);
    if (!isNoVehicle(name)) {
      const key = name.replace(/^(\d+)\.0+$/, '$1');
      last = routes.get(key) ?? [];
      routes.set(key, last);
      last.push(row);
      continue;
    }
    const hasPlace = sequence < 0 || !isNoVehicle(row.cells[sequence] ?? '');
    if (!last && name === '' && hasPlace && (namesOnce || sequence >= 0))
      throw new InputError('the visit names no vehicle.', row.line);
    if (last && namesOnce && hasPlace && isNoValue(name) && (name === '' || !(placeOf(row) <= placeOf(last.at(-1)))))
      last.push(row);
    else if (last && name === '' && placeOf(row) === placeOf(last.at(-1)) + 1) {
      last.push(row);
      mended.push(row);
    } else lost.push(row);
  }
  return {
    routes: [...routes.values()],
    vehicle,
    assumed:
      mended.length > 0 ? `The vehicle is blank${linesText(mended)}, and was taken from the row above.` : undefined,
    unserved: unservedNote(lost.map((row) => ({ line: row.line, vehicle: nameOf(row) }))),
  };
}

/** One word among numbers is a spoiled cell, and no vehicle of its own. */
function assertAlike(rows: readonly Visit[], vehicle: number, sequence: number): void {
  const [odd, ...alsoOdd] = rows.filter(({ cells }) => !isNumber(cells[vehicle]));
  if (odd && alsoOdd.length === 0 && rows.length > 3 && odd.cells[sequence])
    throw new InputError(
      `the vehicle should be a number, like the others, but is ${quoted(odd.cells[vehicle])}.`,
      odd.line,
    );
}
