// Route construction (§2.2): Solomon's insertion heuristic, for pairs.
import { scoreOf } from '../../model/objective';
import { type Events, Grain, type Monitor, YIELD_POINT } from '../events';
import { bestInsertion, type Insertion } from '../insertion';
import type { Problem } from '../problem';
import { Route } from '../route';
import { routeSetOf } from '../route-set';
import { routeChange, type SeedRule, type Steps } from './events';
import type { SearchState } from './state';

/** Each is summed over a request's two stops; the least sum opens the route. */
const SEED_SCORES: Record<SeedRule, (problem: Problem, stop: number) => number> = {
  farthest: ({ distance }, stop) => -distance[stop],
  earliest: ({ late }, stop) => late[stop],
  narrowest: ({ early, late }, stop) => late[stop] - early[stop],
};

export const SEED_RULES = Object.keys(SEED_SCORES) as SeedRule[];

export function seedRequest(problem: Problem, requests: Iterable<number>, rule: SeedRule): number {
  const score = (request: number) =>
    SEED_SCORES[rule](problem, request) + SEED_SCORES[rule](problem, problem.partner[request]);
  return [...requests].reduce((best, request) => (score(request) < score(best) ? request : best));
}

export function openRoute(problem: Problem, vehicle: number, seed: number): Route {
  return Route.serving(problem, vehicle, [seed, problem.partner[seed]]);
}

/** Of the unrouted requests, the one that adds least distance to the route; null if none fits. */
export function* cheapestInsertion(
  route: Route,
  unrouted: Set<number>,
  monitor: Monitor,
): Events<never, Insertion | null> {
  let cheapest: Insertion | null = null;
  for (const request of unrouted) {
    const insertion = bestInsertion(route, request, cheapest?.cost);
    if (insertion && (!cheapest || insertion.cost < cheapest.cost)) cheapest = insertion;
    if (monitor.worked(route.stops.length * route.stops.length)) yield YIELD_POINT;
  }
  return cheapest;
}

/** Builds a solution by each seed rule. The state keeps the best of them. */
export function* construct(state: SearchState): Steps {
  for (const rule of SEED_RULES) {
    yield* constructBy(state, rule);
    state.moveTo(state.current);
    if (state.monitor.reached(Grain.iteration)) {
      yield { type: 'constructed', line: 'construct', rule, result: scoreOf(state.current) };
    }
  }
}

function* constructBy(state: SearchState, rule: SeedRule): Steps {
  const { problem, monitor } = state;
  const unrouted = new Set(problem.requests);
  const routes: Route[] = [];
  const place = (route: Route) => {
    for (const request of route.requests) unrouted.delete(request);
    routes[route.vehicle] = route;
    state.current = routeSetOf([...routes]);
    state.complete = false;
  };
  for (const [vehicle, stops] of problem.detours.entries()) place(Route.serving(problem, vehicle, stops));
  for (let vehicle = 0; unrouted.size > 0; vehicle++) {
    if (vehicle === routes.length) place(openRoute(problem, vehicle, seedRequest(problem, unrouted, rule)));
    if (monitor.reached(Grain.move)) {
      const change = routeChange([], [routes[vehicle]]);
      yield { type: 'opened', line: 'construct', rule, requests: routes[vehicle].requests, vehicle, change };
    }
    while (true) {
      const route = routes[vehicle];
      const insertion = yield* cheapestInsertion(route, unrouted, monitor);
      if (!insertion) break;
      const { request, cost } = insertion;
      place(route.with(insertion));
      if (monitor.reached(Grain.move)) {
        const change = routeChange([route], [routes[vehicle]]);
        yield { type: 'inserted', line: 'construct', requests: [request], vehicle, cost, change };
      }
    }
  }
}
