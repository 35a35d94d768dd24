import { DEPOT, type Instance } from '../../model/instance';
import { FEASIBILITY_TOLERANCE } from '../../model/objective';
import { serviceStart } from '../evaluator';
import type { Problem } from '../problem';
import type { Computation } from './computation';

interface Path {
  readonly stop: number;
  readonly departure: number;
  readonly distance: number;
  readonly load: number;
  readonly before: Path | null;
}

export interface ShortestPlan {
  readonly distance: number;
  readonly routes: readonly (readonly number[])[];
}

/**
 * The shortest solution with at most 0, 1, 2… vehicles, or null where there is none. It assumes nothing of the
 * matrices, and keeps time just as the checker does. With fewer `mostPaths` a plan may be late, and is then only a bound.
 */
export function* shortestPlans(
  instance: Instance,
  problem: Problem,
  mostPaths = Infinity,
): Computation<(ShortestPlan | null)[]> {
  const routeFor = yield* shortestRoutes(instance, problem, mostPaths);
  const everyone = routeFor.length - 1;
  let plans = routeFor.map((_, set): ShortestPlan | null => (set === 0 ? { distance: 0, routes: [] } : null));
  const result = [plans[everyone]];
  for (const _ of problem.requests) {
    plans = plans.map((best, set, fewer) => {
      for (let part = set; part > 0; part = (part - 1) & set) {
        const [route, rest] = [routeFor[part], fewer[set ^ part]];
        if (!route || !rest || (best && best.distance <= route.distance + rest.distance)) continue;
        best = { distance: route.distance + rest.distance, routes: [...rest.routes, stopsOf(route.before)] };
      }
      return best;
    });
    result.push(plans[everyone]);
  }
  return result;
}

const stopsOf = (path: Path | null): number[] => (path?.before ? [...stopsOf(path.before), path.stop] : []);

/** The shortest route for each set of requests, as a bit mask. */
function* shortestRoutes(
  { stops, capacity }: Instance,
  problem: Problem,
  mostPaths: number,
): Computation<(Path | null)[]> {
  const { size, requests, partner, time } = problem;
  const count = requests.length;
  const routeFor = new Array<Path | null>(1 << count).fill(null);
  // The same loads round differently in another order.
  const roomy = capacity * (1 + 1e-14);
  const extend = (before: Path, stop: number): Path | null => {
    const { early, late, service, demand } = stops[stop];
    const leg = before.stop * size + stop;
    const start = serviceStart(before.departure + time[leg], early);
    const load = before.load + demand;
    if (start > late + FEASIBILITY_TOLERANCE || (demand > 0 && load > roomy + FEASIBILITY_TOLERANCE)) return null;
    return { stop, departure: start + service, distance: before.distance + problem.distance[leg], load, before };
  };
  // A layer holds the paths of one length, by the requests that they have picked up and those still aboard.
  let layer = new Map([
    [0, [{ stop: DEPOT, departure: stops[DEPOT].early, distance: 0, load: 0, before: null } as Path]],
  ]);
  while (layer.size > 0) {
    const next = new Map<number, Path[]>();
    for (const [state, paths] of layer) {
      const [picked, aboard] = [state >> count, state & ((1 << count) - 1)];
      for (const path of picked > 0 && aboard === 0 ? paths : []) {
        const home = extend(path, DEPOT);
        if (home && home.distance < (routeFor[picked]?.distance ?? Infinity)) routeFor[picked] = home;
      }
      for (const [index, pickup] of requests.entries()) {
        const bit = 1 << index;
        if (picked & ~aboard & bit) continue;
        const longer = paths.flatMap((path) => extend(path, aboard & bit ? partner[pickup] : pickup) ?? []);
        const key = ((picked | bit) << count) | (aboard ^ bit);
        if (longer.length > 0) next.set(key, [...(next.get(key) ?? []), ...thinned(undominated(longer), mostPaths)]);
      }
      yield;
    }
    layer = next;
  }
  return routeFor;
}

/** Of paths to one stop in one state, those that no other beats in both time and distance. */
function undominated(paths: Path[]): Path[] {
  const kept: Path[] = [];
  for (const path of paths.sort((a, b) => a.departure - b.departure || a.distance - b.distance)) {
    if (path.distance < (kept.at(-1)?.distance ?? Infinity)) kept.push(path);
  }
  return kept;
}

/**
 * Where short legs are slow, hardly any path beats another. Each run of neighbours is then replaced by its shortest,
 * which is credited with the time of its earliest, so that nothing better can be lost.
 */
function thinned(paths: Path[], most: number): Path[] {
  if (paths.length <= most) return paths;
  const cut = (part: number) => Math.floor((part * paths.length) / most);
  return Array.from({ length: most }, (_, part) => ({
    ...paths[cut(part + 1) - 1],
    departure: paths[cut(part)].departure,
  }));
}
