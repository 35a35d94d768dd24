// Turns a listing's words into routes of the instance, and measures how well they fit it.

import { InputError } from '../../model/input-error';
import { DEPOT, type Instance } from '../../model/instance';
import { quoted } from '../text/words';
import type { RouteLine } from './format';
import type { Numbering, StopFinder } from './stop-finder';

export interface Fit {
  readonly routes: readonly number[][];
  readonly missing: readonly number[];
  /** Visits too many, and words that are no stop. */
  readonly surplus: number;
  /** 0 if every stop is visited once, each pickup before its delivery. About 1 for each stop that is amiss. */
  readonly misfit: number;
  /** Why these routes cannot be judged. */
  readonly fault?: InputError;
  readonly assumed: readonly string[];
}

/** Broken pairs hint at a wrong reading, but a solution may really have many, so they count for little. */
const MOST_FOR_BROKEN_PAIRS = 1.5;
/** Another numbering must fit this much better than the instance's own, unless the file bears it out in full. */
const FOR_OTHER_NUMBERING = 1.5;

export const isComplete = ({ missing, surplus, fault }: Fit): boolean => missing.length + surplus === 0 && !fault;

/** Under the numbering that fits best. A tie goes to the instance's own ids. */
export function bestFit(lines: readonly RouteLine[], finder: StopFinder): Fit {
  const [own, ...others] = finder.numberings;
  let best = fitOf(lines, finder, own);
  for (const numbering of others) {
    // Another numbering can rival a complete reading only in a lone route, which has no depot to spare.
    if (best.misfit === 0 || (isComplete(best) && lines.length > 1)) break;
    const fit = fitOf(lines, finder, numbering);
    const atDepot = (end: number) =>
      lines
        .filter(({ words }) => words.length > 0)
        .map(({ words }) => finder.find(words.at(end) as string, numbering)[0] === DEPOT);
    const [starts, ends] = [atDepot(0), atDepot(-1)];
    // Solvers write the depot on every route or on none.
    const isUneven = new Set(starts).size > 1 || new Set(ends).size > 1;
    const isBorneOut = !isUneven && (isComplete(fit) || [...starts, ...ends].every(Boolean));
    const misfit = fit.misfit + (isBorneOut ? 0 : FOR_OTHER_NUMBERING);
    if (isComplete(best) && !isComplete(fit)) continue;
    if (misfit < best.misfit && !(numbering.mustFit && misfit > 0)) best = { ...fit, misfit };
  }
  return best;
}

/** Of a table's columns or a record's fields, the one that holds the stops. A tie goes to the earlier one. */
export function likeliest<Choice extends { readonly routes: readonly RouteLine[] }>(
  choices: readonly Choice[],
  finder: StopFinder,
): Choice | undefined {
  let best: { choice: Choice; amiss: number } | undefined;
  for (const choice of choices) {
    const { missing, surplus, routes } = bestFit(choice.routes, finder);
    const words = choice.routes.flatMap((route) => route.words);
    // Requests that are named twice, with no end, would hide a delivery that comes before its pickup.
    const isVague = new Set(words).size < 0.75 * routes.flat().length;
    const amiss =
      missing.length + surplus + (isVague ? 2.5 : 0) + (routes.every((stops) => stops.length < 2) ? 0.5 : 0);
    if (routes.length > 0 && (!best || amiss < best.amiss)) best = { choice, amiss };
  }
  return best?.choice;
}

/** Numbers past the last stop are copies of the depot, if every route ends with one. */
function depotCopies(lines: readonly RouteLine[], finder: StopFinder, numbering: Numbering): Set<string> {
  const { pastLast = Infinity } = numbering;
  const isCopy = (word: string) => Number(word) >= pastLast && Number(word) <= pastLast + 2 * lines.length;
  const startsAtDepot = ({ words }: RouteLine) => isCopy(words[0]) || finder.find(words[0], numbering)[0] === DEPOT;
  const ends = new Set(lines.map(({ words }) => words[words.length - 1]));
  const areCopies =
    [...ends].every(isCopy) &&
    (lines.every(startsAtDepot) ? lines.length > 1 || ends.has(String(pastLast)) : lines.length > 1 && ends.size === 1);
  return new Set(areCopies ? [...ends, ...lines.map(({ words }) => words[0]).filter(isCopy)] : []);
}

function fitOf(allLines: readonly RouteLine[], finder: StopFinder, numbering: Numbering): Fit {
  const { stops } = finder.instance;
  const lines = allLines.filter(({ words }) => words.length > 0);
  const copies = depotCopies(lines, finder, numbering);
  const visits = new Uint32Array(stops.length);
  const routes: number[][] = [];
  let fault: InputError | undefined;
  let surplus = 0;
  for (const { line, words } of lines) {
    const trips: number[][] = [[]];
    for (const word of words) {
      if (finder.isGone(word, numbering)) continue;
      const found = copies.has(word) ? [DEPOT] : finder.find(word, numbering);
      const isRequest = found.length === 2 && stops[found[0]].partner === found[1];
      if (found.length !== 1 && !isRequest) {
        surplus++;
        fault ??= noSuchStop(word, found.length, numbering, line);
        continue;
      }
      const pickup = isRequest && stops[found[0]].kind === 'delivery' ? found[1] : found[0];
      const stop = isRequest && visits[pickup] > 0 ? stops[pickup].partner : pickup;
      if (stop === DEPOT) trips.push([]);
      else trips[trips.length - 1].push(stop);
      if (stop !== DEPOT && visits[stop]++ > 0) surplus++;
    }
    const driven = trips.filter((trip) => trip.length > 0);
    if (driven.length > 1 && lines.length > 1)
      fault ??= new InputError('the route returns to the depot midway. Give each trip a line.', line);
    for (const trip of driven) routes.push(trip);
  }
  const missing = [...stops.keys()].filter((stop) => stop !== DEPOT && visits[stop] === 0);
  const forPairs = Math.min(MOST_FOR_BROKEN_PAIRS, brokenPairs(routes, finder.instance) / 2);
  const assumed = [
    numbering.assumed,
    copies.size > 0 && `Read ${[...copies][0]} at the end of a route as the depot.`,
    lines.length === 1 && routes.length > 1 && 'Read one long tour as a route for each return to the depot.',
  ].filter((sentence) => typeof sentence === 'string');
  return { routes, missing, surplus, misfit: missing.length + surplus + forPairs, fault, assumed };
}

function noSuchStop(word: string, namesakes: number, { advice }: Numbering, line?: number): InputError {
  const cause =
    namesakes > 0
      ? `${namesakes} stops are called ${quoted(word)}, so the routes must give their ids.`
      : `the ${advice ? 'plan' : 'instance'} has no stop ${quoted(word)}. ${advice ?? ''}`.trim();
  return new InputError(line === undefined ? cause.replace(/^t/, 'T') : cause, line);
}

function brokenPairs(routes: readonly number[][], { stops }: Instance): number {
  const visited = new Set(routes.flat());
  const broken = new Set(
    [...visited].filter((stop) => stops[stop].kind === 'delivery' && visited.has(stops[stop].partner)),
  );
  for (const route of routes) {
    const before = new Set<number>();
    for (const stop of route) {
      if (before.has(stops[stop].partner)) broken.delete(stop);
      before.add(stop);
    }
  }
  return broken.size;
}
