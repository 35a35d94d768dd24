// Step 5.3: rebuild each of the two routes that step 5.1 touched, with the construction heuristic.
import { type Events, Grain, type Monitor } from '../events';
import { pick } from '../random';
import type { Route } from '../route';
import { replaceRoutes } from '../route-set';
import { cheapestInsertion, openRoute, SEED_RULES, seedRequest } from './construction';
import { routeChange, type Steps } from './events';
import type { SearchState } from './state';

export function* rebuildRoutes(state: SearchState, vehicles: readonly number[]): Steps {
  for (const vehicle of vehicles) {
    const old = state.current.routes.find((route) => route.vehicle === vehicle);
    if (!old || !state.settings.rebuild) continue;
    let best: Route | null = null;
    for (const seed of seedsFor(state, old)) {
      const route = yield* rebuild(old, seed, state.monitor);
      if (route && (!best || state.isBetter(route, best))) best = route;
    }
    state.activity = 'rebuilding';
    state.tallies.of('rebuild').Step.tries++;
    if (best) {
      state.moveTo(replaceRoutes(state.current, [best]));
      state.tallies.accepted('Step', 'rebuild', best.distance - old.distance);
    }
    if (state.monitor.reached(Grain.move)) {
      const change = routeChange([old], [best ?? old], best !== null);
      yield { type: 'rebuilt', line: '5.3', vehicle, distanceChange: best && best.distance - old.distance, change };
    }
  }
}

function seedsFor({ problem, random, settings }: SearchState, { requests }: Route): Set<number> {
  if (settings.randomRebuild) return new Set([pick(random, requests)]);
  return new Set(SEED_RULES.map((rule) => seedRequest(problem, requests, rule)));
}

/** Null when the heuristic cannot fit all the requests back into one route. */
function* rebuild(old: Route, seed: number, monitor: Monitor): Events<never, Route | null> {
  let route = openRoute(old.problem, old.vehicle, seed);
  if (!route.onTime) return null;
  const unrouted = new Set(old.requests);
  unrouted.delete(seed);
  while (unrouted.size > 0) {
    const insertion = yield* cheapestInsertion(route, unrouted, monitor);
    if (!insertion) return null;
    route = route.with(insertion);
    unrouted.delete(insertion.request);
  }
  return route;
}
