// Routes anywhere in JSON: lists of ids as `solve --json` prints them, or lists of steps as VROOM does.

import { endNamed, wordsOfHeading } from '../text/words';
import { likeliest } from './fit';
import { type Listing, type RouteLine, type SolutionFormat, UNSERVED, VEHICLE_WORDS } from './format';
import type { StopFinder } from './stop-finder';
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
const NO_VISIT = /^(start|end|break|depot|departure|arrival)$/i;

const isRecord = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const isScalar = (value: unknown) => typeof value === 'number' || typeof value === 'string';

export const jsonRoutesFormat: SolutionFormat = {
  isExclusive: true,
  recognise({ isJson, text }) {
    if (!isJson || /"(format|shipments|jobs)"\s*:/.test(text.replace(/"routes".*/s, ''))) return null;
    if (/"(routes|tours|solution|steps)"\s*:\s*[[{]/.test(text) && !/"format"/.test(text)) return 'marked';
    const hasRoutes =
      new RegExp(`["'](${VEHICLE_WORDS})[\\w ]*["']\\s*:`, 'i').test(text) && !/"(capacity|x|lat)"/.test(text);
    return hasRoutes || /^[\s[\]{}\d,:"']+$/.test(text) ? 'marked' : null;
  },
  *listingsIn({ text, finder }) {
    const json = parsed(text);
    if (json === undefined) return;
    const found = listingsUnder(json, finder, 0);
    // Routes that are written as text, as "0-1-4-0", are left to the formats for text.
    const holdsStops = ({ routes }: Listing) =>
      routes.some(({ words }) => words.some((word) => finder.looksLikeStop(word)));
    if (!found.some(holdsStops) && /"\d+[ ,>-]+\d/.test(text)) return;
    yield found.map((listing, index) =>
      found.length > 1 ? { ...listing, run: { index, count: found.length, heading: '' } } : listing,
    );
  },
};

/** Text that only looks like JSON, such as a list that Python printed, is left to the other formats. */
function parsed(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function listingsUnder(value: unknown, finder: StopFinder, depth: number): Listing[] {
  if (typeof value !== 'object' || !value || depth > DEEPEST) return [];
  const entries = Object.entries(value).filter(([key]) => !UNSERVED.test(key));
  const deeper = (children: typeof entries) =>
    children.flatMap(([, child]) => listingsUnder(child, finder, depth + 1)).map((listing) => withCost(listing, value));
  const named = deeper(entries.filter(([key]) => ROUTES_KEY.test(key)));
  if (named.length > 0) return named;
  const members = entries.map(([, member]) => member);
  if (Array.isArray(value) && members.length > 0 && members.every(isScalar))
    return [{ routes: [{ words: members.map(String) }] }];
  const choices = [...asRoutes(members, finder), ...asVisitRows(value, finder)];
  const own = likeliest(choices, finder);
  return own ? [withCost(own, value)] : deeper(entries.filter(([key]) => !NOT_STOPS.test(key)));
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

/** A flat list of records, each with its vehicle, is a table. */
function asVisitRows(value: object, finder: StopFinder): Listing[] {
  if (!Array.isArray(value) || !value.every(isRecord) || value.length === 0) return [];
  if (value.some((record) => Object.values(record).some(Array.isArray))) return [];
  const names = [...new Set(value.flatMap(Object.keys))];
  const rows = value.map((record) => ({ cells: names.map((name) => String(record[name] ?? '')) }));
  return visitListings(names, rows, finder);
}
