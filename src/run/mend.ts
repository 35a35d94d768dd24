// Turns any routes into ones that a search can start from, and changes as little as it must.

import { checkSolution, servesAll } from '../model/checker';
import { detoursOf, firstBreach } from '../model/detours';
import { requestOf, unusedVehicle, withoutStops } from '../model/edits';
import { type Instance, requestsOf } from '../model/instance';
import { assertServable } from '../model/servability';
import type { Solution } from '../model/solution';
import { counted } from '../model/wording';
import { completeQuickly } from '../solver/complete-quickly';
import { compileProblem } from '../solver/problem';

export interface Mended {
  /** It breaks no rule, but may have more routes than the fleet has. */
  readonly solution: Solution;
  /** Requests that broke a rule where they were, and were placed again. */
  readonly moved: readonly number[];
  /** Requests that the routes lacked. */
  readonly added: readonly number[];
}

export function mend(instance: Instance, given: Solution): Mended {
  const used = given.filter(({ stops }) => stops.length > 0);
  const { violations } = checkSolution(instance, used);
  const faults = violations.filter(({ kind }) => kind !== 'over-fleet');
  if (faults.length === 0) return { solution: used, moved: [], added: [] };
  assertServable(instance);
  const torn = faults.filter(({ kind }) => kind !== 'late' && kind !== 'overloaded');
  const whole = withoutStops(
    used,
    torn.flatMap(({ stop }) => [stop, instance.stops[stop].partner]),
  );
  let kept = trimmed(instance, whole);
  let solution = completed(instance, kept);
  if (!servesAll(checkSolution(instance, solution))) {
    // A request that is late alone has lost its company, so it goes back to a route that is known to work.
    const { routes, served } = detoursOf(instance);
    kept = trimmed(instance, withoutStops(whole, [...served]));
    solution = completed(instance, kept, routes);
  }
  const [before, stayed] = [used, kept].map((routes) => new Set(routes.flatMap(({ stops }) => stops)));
  const placed = requestsOf(instance).filter((request) => !stayed.has(request));
  const isNew = (request: number) => !before.has(request) && !before.has(instance.stops[request].partner);
  return { solution, moved: placed.filter((request) => !isNew(request)), added: placed.filter(isNew) };
}

/** Takes requests out of each route until it keeps the rules: each time the one without which it gets furthest. */
function trimmed(instance: Instance, solution: Solution): Solution {
  const stopsLeftAtBreach = (stops: readonly number[]) => {
    const breach = stops.length > 0 ? firstBreach(instance, stops) : -1;
    return breach < 0 ? -1 : stops.length - breach;
  };
  return solution.flatMap(({ vehicle, stops }) => {
    for (let left = stopsLeftAtBreach(stops); left >= 0; left = stopsLeftAtBreach(stops)) {
      const suspects = stops.slice(0, stops.length - left + 1).map((stop) => requestOf(instance, stop));
      const rests = [...new Set(suspects.reverse())].map((request) =>
        stops.filter((stop) => requestOf(instance, stop) !== request),
      );
      const lefts = rests.map(stopsLeftAtBreach);
      stops = rests[lefts.indexOf(Math.min(...lefts))];
    }
    return stops.length > 0 ? { vehicle, stops } : [];
  });
}

/** The routes that are kept keep their vehicles. */
function completed(instance: Instance, kept: Solution, more: readonly (readonly number[])[] = []): Solution {
  const begun = [...kept.map(({ stops }) => stops), ...more].map((stops, vehicle) => ({ vehicle, stops }));
  return completeQuickly(compileProblem(instance), begun).map(({ vehicle, stops }) => ({
    vehicle: kept[vehicle]?.vehicle ?? unusedVehicle(kept) + vehicle - kept.length,
    stops,
  }));
}

/** "dropped 2 stops that are gone, inserted 1 missing request". Empty if nothing was done. */
export function describeMending({ moved, added }: Pick<Mended, 'moved' | 'added'>, goneStops = 0): string {
  return [
    goneStops > 0 && `dropped ${counted(goneStops, 'stop')} that ${goneStops > 1 ? 'are' : 'is'} gone`,
    moved.length > 0 && `moved ${counted(moved.length, 'request')} that broke a rule`,
    added.length > 0 && `inserted ${counted(added.length, 'missing request')}`,
  ]
    .filter(Boolean)
    .join(', ');
}
