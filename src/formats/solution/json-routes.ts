// Routes anywhere in JSON: lists of ids as `solve --json` prints them, or lists of steps as VROOM does.

import { endNamed, wordsOfHeading } from '../text/words';
import { bestFit, isComplete, likeliest } from './fit';
import { type Listing, type RouteLine, type SolutionFormat, UNSERVED, VEHICLE_WORDS } from './format';
import { parsedLeniently, statesProblem } from './json-text';
import { LEAST_SHARE } from './log-runs';
import { isNoVehicle, unservedNote } from './no-vehicle';
import type { StopFinder } from './stop-finder';
import { isStopKey, keysOf, VEHICLE } from './visit-headings';
import { visitListings } from './visit-table';

type Fields = Record<string, unknown>;

const DEEPEST = 8;
const ROUTES_KEY = new RegExp(`^(best_?|final_?)?((${VEHICLE_WORDS})s?|solution|plan)$`, 'i');
const NOT_STOPS = /time|arriv|depart|load|dist|cost|dura|wait|demand|coord|geometry|amount|capacity|initial/i;
/** In the order in which they are trusted. */
const STOP_KEYS = [
  /^(stop|node|task|job)?id$|^(stop|node|task|job)$/,
  /id$|index$|^(customer|location|request|order)$/,
  /name|label|description/,
];
const HOLDS_STOPS = /(^|_)(stops|visits|sequence|routes|tours?|trips)$/i;
const NO_VISIT = /^(start|end|break|depot|departure|arrival)$/i;

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const isScalar = (value: unknown) => typeof value === 'number' || typeof value === 'string';

const namesVehicle = (key: string) => VEHICLE.test(keysOf([key])[0]);
/** Other lists in a record are points, windows or figures. */
const mayHoldStops = (key: string) =>
  !NOT_STOPS.test(key) && !/^(loc|pos)(ation|ition)?$|window|^(tws?|xy)$/i.test(key);

export const jsonRoutesFormat: SolutionFormat = {
  isExclusive: true,
  recognise({ isJson, text }) {
    if (!isJson || /"(format|shipments|jobs)"\s*:/.test(text.replace(/"routes".*/s, '')) || statesProblem(text))
      return null;
    if (/"(routes|tours|solution|steps)"\s*:\s*[[{]/.test(text) && !/"format"/.test(text)) return 'marked';
    const hasRoutes =
      new RegExp(`["'](${VEHICLE_WORDS})[\\w ]*["']\\s*:`, 'i').test(text) &&
      (!/"(capacity|x|lat)"/.test(text) || /"(route|tour|path|stops|visits)"\s*:\s*[[{]/.test(text));
    return hasRoutes || /^[\s[\]{}\d,:"']+$/.test(text) ? 'marked' : null;
  },
  *listingsIn({ text, finder }) {
    const json = parsedLeniently(text);
    if (json === undefined) return;
    // Only a near fit makes routes of what looks like an instance's rows.
    const isDoubtful = statesProblem(text);
    const found = listingsUnder(json, finder, 0).map((listing) =>
      isDoubtful ? { ...listing, isLabelled: false } : listing,
    );
    // Routes that are written as text, as "0-1-4-0", are left to the formats for text.
    const holdsStops = ({ routes }: Listing) =>
      routes.some(({ words }) => words.some((word) => finder.looksLikeStop(word)));
    if (!found.some(holdsStops) && /"\d+[ ,>-]+\d/.test(text)) return;
    yield found.map((listing, index) =>
      found.length > 1 ? { ...listing, run: { index, count: found.length, heading: '' } } : listing,
    );
  },
};

function listingsUnder(value: unknown, finder: StopFinder, depth: number): Listing[] {
  if (typeof value !== 'object' || !value || depth > DEEPEST) return [];
  const all = Object.entries(value).filter(([key]) => !UNSERVED.test(key));
  const lost = all.flatMap(([key, member]) => missingVehicle(key, member) ?? []);
  if (lost.length === 0 || lost.length === all.length) return listingsAmong(all, value, finder, depth);
  const served = all.filter(([key, member]) => missingVehicle(key, member) === undefined);
  const unserved = unservedNote(lost.map((vehicle) => ({ vehicle })));
  return listingsAmong(served, value, finder, depth).map((listing) => ({ ...listing, unserved }));
}

/** What stands for the vehicle of a list of stops that has none. */
function missingVehicle(key: string, member: unknown): string | undefined {
  if (typeof member !== 'object' || !member) return undefined;
  const fields = Object.entries(member);
  const hasStops = fields.some(([name, field]) => Array.isArray(field) && field.length > 0 && mayHoldStops(name));
  const names = hasStops ? fields.filter(([name]) => namesVehicle(name)).map(([, field]) => field) : [];
  return [key, ...names]
    .filter((name) => name === null || isScalar(name))
    .map(String)
    .find(isNoVehicle);
}

function listingsAmong(entries: [string, unknown][], value: object, finder: StopFinder, depth: number): Listing[] {
  const deeper = (children: typeof entries) =>
    children.flatMap(([, child]) => listingsUnder(child, finder, depth + 1)).map((listing) => withCost(listing, value));
  const named =
    Array.isArray(value) || recordsIn(value).length > 0 ? [] : deeper(entries.filter(([key]) => ROUTES_KEY.test(key)));
  if (named.length > 0) return named;
  // Beside a vehicle's stops, its other lists are times or loads.
  const stops = entries.filter(
    ([key, member]) => /^(stops|visits|nodes|sequence)$/i.test(key) && Array.isArray(member),
  );
  const members = (stops.length > 0 ? stops : entries).map(([, member]) => member);
  if (Array.isArray(value) && members.length > 0 && members.every(isScalar))
    return [{ routes: [{ words: members.map(String) }] }];
  const inner = entries.filter(([key]) => mayHoldStops(key));
  const direct = likeliest([...asRoutes(members, finder), ...asVisitRows(value, finder)], finder);
  const isSettled =
    direct && (!inner.some(([, child]) => hasRouteKey(child, depth)) || isComplete(bestFit(direct.routes, finder)));
  if (isSettled) return [withCost(direct, value)];
  const parts = inner.map(([, child]) => listingsUnder(child, finder, depth + 1));
  const fleet = inner.every(([, child]) => isRecord(child)) ? asFleet(parts, finder) : [];
  // A lone vehicle's own id could pass for a visit.
  const lone = parts.filter((listings) => listings.length > 0).length === 1 ? parts.flat() : [];
  const own = likeliest([...(direct ? [direct] : []), ...fleet, ...lone], finder);
  return (own && !lone.includes(own) ? [own] : parts.flat()).map((listing) => withCost(listing, value));
}

const hasRouteKey = (value: unknown, depth: number): boolean =>
  typeof value === 'object' &&
  !!value &&
  depth < DEEPEST &&
  Object.entries(value).some(
    ([key, child]) =>
      (Array.isArray(child) && (HOLDS_STOPS.test(key) || ROUTES_KEY.test(key))) || hasRouteKey(child, depth + 1),
  );

/** Records that each hold routes are the vehicles of one solution, unless two of them serve much the same stops. */
function asFleet(records: readonly Listing[][], finder: StopFinder): Listing[] {
  const parts = records.flatMap((listings) => likeliest(listings, finder) ?? []);
  const served = parts.map(({ routes }) => new Set(bestFit(routes, finder).routes.flat()));
  const union = new Set(served.flatMap((stops) => [...stops])).size;
  const [, second] = served.map(({ size }) => size).sort((a, b) => b - a);
  if (parts.length < 2 || second >= LEAST_SHARE * union) return [];
  return [{ routes: parts.flatMap(({ routes }) => routes), isLabelled: true }];
}

function withCost(listing: Listing, holder: object): Listing {
  const fields: Fields = { ...(holder as { summary?: object }).summary, ...holder };
  const costs = [/^(total_?)?distance$/i, /^(total_?|best_?)?(cost|objective|length)$/i].flatMap((pattern) =>
    Object.keys(fields).flatMap((key) => (pattern.test(key) && typeof fields[key] === 'number' ? [fields[key]] : [])),
  );
  return { ...listing, statedCost: listing.statedCost ?? costs[0] };
}

/** Each member is a vehicle: a list of visits, or a record with such a list under some key. */
function asRoutes(members: readonly unknown[], finder: StopFinder): Listing[] {
  const lists = members.filter(Array.isArray);
  const records = members.filter(isRecord);
  const keys = [
    ...new Set(records.flatMap((record) => Object.keys(record).filter((key) => Array.isArray(record[key])))),
  ];
  const choices = [
    ...(lists.length === members.length ? [lists] : []),
    ...(records.length === members.length ? keys : [])
      .filter((key) => !NOT_STOPS.test(key) && !UNSERVED.test(key) && !/^(routes|tours|vehicles)$/i.test(key))
      .map((key) => records.map((record) => (Array.isArray(record[key]) ? record[key] : []))),
  ];
  return choices
    .flatMap(wordings)
    .filter((routes) => routes.some(({ words }) => words.some((word) => finder.looksLikeStop(word))))
    .map((routes) => ({ routes, isLabelled: true }));
}

/** The ways to name the visits: as they stand, or by one of their fields. */
function wordings(lists: readonly unknown[][]): RouteLine[][] {
  if (lists.flat().every(isScalar)) return [lists.map((list) => ({ words: list.map(String) }))];
  // Each visit is a stop with its time or load. Lists of other lengths are the routes of several solutions.
  const tuples = lists.flat().filter(Array.isArray);
  const repeats = new Set(tuples.map(([stop]) => stop)).size < tuples.length - 2 * lists.length;
  if (
    tuples.length > 2 * lists.length &&
    !repeats &&
    tuples.every((tuple) => tuple.length === tuples[0].length && isScalar(tuple[0])) &&
    tuples.some((tuple) => tuple[1] > tuples.length + 1)
  )
    return [lists.map((list) => ({ words: list.map((tuple) => String((tuple as unknown[])[0])) }))];
  if (!lists.flat().every(isRecord)) return [];
  const routes = (lists as Fields[][]).map((list) =>
    list
      .flatMap((visit) => (Array.isArray(visit.activities) ? visit.activities.filter(isRecord) : [visit]))
      .map(flattened)
      .filter(({ type }) => !NO_VISIT.test(String(type))),
  );
  const keys = [...new Set(routes.flat().flatMap(Object.keys))];
  // Records that hold stops of their own are vehicles.
  const holdsStops = (key: string) => HOLDS_STOPS.test(key) && routes.flat().some((each) => Array.isArray(each[key]));
  if (keys.some(holdsStops)) return [];
  const stopKeys = STOP_KEYS.flatMap((pattern) => keys.filter((key) => pattern.test(wordsOfHeading(key).join(''))));
  return [...new Set(stopKeys)].map((key) =>
    routes.map((visits) => ({ words: visits.map((visit) => `${endOf(visit)} ${visit[key] ?? ''}`.trim()) })),
  );
}

function flattened(visit: Fields): Fields {
  return Object.fromEntries(
    Object.entries(visit).flatMap(([key, value]) =>
      isRecord(value) ? Object.entries(value).map(([inner, field]) => [`${key}_${inner}`, field]) : [[key, value]],
    ),
  );
}

function endOf(visit: Fields): string {
  const isPickup = visit.isPickup ?? visit.is_pickup;
  if (typeof isPickup === 'boolean') return isPickup ? 'pickup' : 'delivery';
  return endNamed(String(visit.type ?? visit.action ?? visit.kind ?? visit.activity ?? '')) ?? '';
}

/** A flat list of records is a table of visits. */
function asVisitRows(value: object, finder: StopFinder): Listing[] {
  const records = recordsIn(value).map(flattened);
  const names = [...new Set(records.flatMap(Object.keys))];
  if (
    records.length === 0 ||
    names.some((name) => mayHoldStops(name) && records.some((record) => Array.isArray(record[name])))
  )
    return [];
  // A blank cell would repeat the one above it.
  const cellOf = (record: Fields, name: string) => String(record[name] ?? (namesVehicle(name) ? null : ''));
  const rows = records.map((record) => ({ cells: names.map((name) => cellOf(record, name)) }));
  return visitListings(names, rows, finder);
}

/** In each of the ways that pandas writes a table: by row, by column, or as `columns` and `data`. */
function recordsIn(value: object): Fields[] {
  if (Array.isArray(value)) return value.every(isRecord) ? value : [];
  const { columns, data } = value as Fields;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((row) => Object.fromEntries(columns.map((name, column) => [name, row[column]])));
  const [names, members] = [Object.keys(value), Object.values(value)];
  if (names.every((name) => /^\d+$/.test(name))) return members.every(isRecord) ? members : [];
  if (!members.every((member) => member && typeof member === 'object')) return [];
  const cells = members.map((member) => Object.values(member));
  const isTable = cells.every(
    (each) => each.length === cells[0].length && each.every((cell) => cell === null || isScalar(cell)),
  );
  return isTable && keysOf(names).some(isStopKey)
    ? cells[0].map((_, row) => Object.fromEntries(names.map((name, column) => [name, cells[column][row]])))
    : [];
}
