import { bestInsertion } from '../insertion';
import { Route } from '../route';
import type { Network } from './network';
import { obeys, type PricedRoute, type Question } from './rules';

const GAIN = 1e-7;
const MOST_STEPS = 8;

/** The quickest way to find routes of low value: takes a known route, and adds, drops or swaps requests while that pays. */
export function improveRoute(
  { relaxation, forward }: Network,
  question: Question,
  stops: readonly number[],
): PricedRoute {
  const { problem } = relaxation;
  const { duals, perDistance, rules } = question;
  const dualOf = (pickup: number) => duals[forward.requestAt[pickup]];
  const worth = (route: Route) =>
    route.requests.reduce((sum, pickup) => sum - dualOf(pickup), perDistance * route.distance);
  const allowed = (route: Route) =>
    route.onTime && route.vehicles > 0 && obeys(rules, (request) => route.requests.includes(problem.requests[request]));
  let best = Route.serving(problem, 0, stops);
  let value = worth(best);
  const consider = (route: Route) => {
    if (worth(route) < value - GAIN && allowed(route)) [best, value] = [route, worth(route)];
  };
  const considerAdding = (route: Route) => {
    const base = worth(route);
    for (const pickup of problem.requests) {
      const spare = value - GAIN - base + dualOf(pickup);
      if (spare <= 0 || route.requests.includes(pickup)) continue;
      const insertion = bestInsertion(route, pickup, spare / perDistance);
      if (insertion) consider(route.with(insertion));
    }
  };
  for (let step = 0; step < MOST_STEPS; step++) {
    const route = best;
    considerAdding(route);
    const shorter = route.requests.map((pickup) => route.without(pickup)).filter(({ onTime }) => onTime);
    for (const rest of shorter) consider(rest);
    for (const rest of shorter) if (best === route) considerAdding(rest);
    if (best === route) break;
  }
  return { stops: best.stops.slice(1, -1), value };
}
