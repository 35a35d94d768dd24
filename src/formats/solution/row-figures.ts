// Numbers that stand in a route's row without being stops: the row's number, its count of stops, or its cost.

import type { TextListing, TextRoute } from './log-runs';
import type { StopFinder } from './stop-finder';

/** The further readings that every row bears out. */
export function withoutRowFigures(routes: readonly TextRoute[], finder: StopFinder): TextListing[] {
  const trimmed = (rows: readonly TextRoute[], from: number, to?: number) =>
    rows.map((row) => ({ ...row, words: row.words.slice(from, to) }));
  const startsWithCount = (rows: readonly TextRoute[]) =>
    (rows.length > 1 || (rows[0].words[1] === '0' && rows[0].words.at(-1) === '0')) &&
    [1, 2, 3].some((others) => rows.every(({ words }) => Number(words[0]) === words.length - others));
  const hasOwnNumber = routes.some(({ number, kind }) => number !== undefined && kind !== '');
  const firsts = routes.map(({ words }) => Number(words[0]));
  // A log of several runs counts from the start again.
  const countsUp =
    firsts[0] <= 1 &&
    firsts.every(
      (first, at) => at === 0 || first === firsts[at - 1] + 1 || (first === firsts[0] && firsts[at - 1] > first),
    );
  const skipsVehicles = routes.length > 1 && firsts.every((first, at) => at === 0 || first > firsts[at - 1]);
  const listings: TextListing[] = [];
  // A lone row that starts with 0 starts at the depot.
  if ((countsUp || skipsVehicles) && !hasOwnNumber && (routes.length > 1 || firsts[0] === 1)) {
    const numbered = trimmed(routes, 1).map((row, at) => ({ ...row, number: firsts[at] }));
    listings.push({ routes: numbered, assumed: 'Read the first number of each row as the number of its route.' });
    if (startsWithCount(numbered))
      listings.push({
        routes: trimmed(numbered, 1),
        assumed: "Read the first two numbers of each row as its route's number and its count of stops.",
      });
  }
  if (startsWithCount(routes))
    listings.push({ routes: trimmed(routes, 1), assumed: 'Read the first number of each row as its count of stops.' });

  const { stops } = finder.instance;
  const lastId = Math.max(...stops.map(({ id }) => id));
  if (routes.length > 1 && routes.every(({ words }) => Number(words.at(-1)) > lastId + 2 * routes.length))
    listings.push({
      routes: trimmed(routes, 0, -1),
      assumed: 'Read the last number of each row as a cost, not as a stop.',
    });
  const depot = String(stops[0].id);
  const [before, after] = [routes[0].words.indexOf(depot), routes[0].words.toReversed().indexOf(depot)];
  const isFramed = ({ words }: TextRoute) =>
    words.length >= before + after + 2 && words[before] === depot && words.at(-1 - after) === depot;
  // One row alone shows no pattern, so its figures must be no stops.
  const isPattern =
    routes.length > 1 || (before <= 1 && after === 1 && Number(routes[0].words.at(-1)) > 2 * stops.length);
  if (isPattern && before >= 0 && before + after > 0 && routes.every(isFramed))
    listings.push({
      routes: trimmed(routes, before, -after || undefined),
      assumed: 'Read only what stands between the two visits to the depot in each row.',
    });
  return listings;
}
