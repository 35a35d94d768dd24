import type { Solution } from '../model/solution';
import { type Insertion, nearbyInsertion } from './insertion';
import type { Problem } from './problem';
import { Route } from './route';
import { fromSolution, toSolution } from './route-set';

/** Pairs of positions that all the scans together may try: well under a second. */
const MOST_PAIRS = 4e7;

/**
 * Finishes a construction that time cut short. Each request left over, by its deadline, takes its cheapest place or
 * opens a route. On a large instance a delivery stays near its pickup, which bounds the work.
 */
export function completeQuickly(problem: Problem, partial: Solution): Solution {
  const { size, late, partner } = problem;
  const begun = partial.length > 0 ? partial : problem.detours.map((stops, vehicle) => ({ vehicle, stops }));
  const routes = [...fromSolution(problem, begun).routes];
  const routed = new Set(routes.flatMap(({ requests }) => requests));
  const reach = Math.ceil((4 * MOST_PAIRS) / (size * size));
  for (const request of problem.requests.filter((each) => !routed.has(each)).sort((a, b) => late[a] - late[b])) {
    let cheapest: (Insertion & { index: number }) | undefined;
    for (const [index, route] of routes.entries()) {
      const insertion = nearbyInsertion(route, request, reach, cheapest?.cost);
      if (insertion) cheapest = { ...insertion, index };
    }
    if (cheapest) routes[cheapest.index] = routes[cheapest.index].with(cheapest);
    else routes.push(Route.serving(problem, routes.length, [request, partner[request]]));
  }
  return toSolution(routes);
}
