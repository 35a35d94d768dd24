// Step 5.2: try to empty a route, by moving its requests to their cheapest places in the others.
import { type Events, Grain, type Monitor, YIELD_POINT } from '../events';
import { bestInsertion, type Insertion } from '../insertion';
import { Route } from '../route';
import { type RouteSet, replaceRoutes } from '../route-set';
import { priceOf, routeChange, type Steps } from './events';
import type { SearchState } from './state';

export function* reduceVehicles(state: SearchState): Steps {
  const { current, monitor, settings } = state;
  if (current.routes.length < 2) return;
  const shortest = current.routes.reduce((best, route) => (route.stops.length < best.stops.length ? route : best));
  const { plan, moved } = yield* evacuate(current, shortest, monitor);
  const left = shortest.requests.length - moved.length;
  // A route that only shrank is a step towards saving its vehicle, so it is judged as if that were done.
  const pays = state.isBetter({ ...plan, vehicles: current.vehicles - 1 }, current);
  const kept = pays && (left === 0 || (settings.keepPartial && moved.length > 0));
  const distanceChange = plan.distance - current.distance;
  state.activity = 'emptying a route';
  state.tallies.of('reduce').Step.tries++;
  if (kept) {
    state.moveTo(plan);
    state.tallies.accepted('Step', 'reduce', distanceChange);
  }
  if (monitor.reached(Grain.move)) {
    const before = [shortest, ...current.routes.filter((route) => route !== shortest && !plan.routes.includes(route))];
    const after = before.map(
      ({ vehicle, problem }) =>
        plan.routes.find((route) => route.vehicle === vehicle) ?? Route.serving(problem, vehicle, []),
    );
    const change = routeChange(before, after, kept);
    yield {
      type: 'reduced',
      line: '5.2',
      vehicle: shortest.vehicle,
      requests: moved,
      left,
      kept,
      ...priceOf(
        state.problem.objective,
        { vehicles: plan.vehicles - current.vehicles, distance: distanceChange },
        plan.vehicles,
      ),
      change,
    };
  }
}

/** Moves out every request that fits elsewhere. */
function* evacuate(
  plan: RouteSet,
  source: Route,
  monitor: Monitor,
): Events<never, { plan: RouteSet; moved: number[] }> {
  const moved: number[] = [];
  let rest = source;
  for (const request of source.requests) {
    const remainder = rest.without(request);
    if (!remainder.onTime) continue;
    let cheapest: { route: Route; insertion: Insertion } | null = null;
    for (const route of plan.routes) {
      if (route === rest) continue;
      const insertion = bestInsertion(route, request, cheapest?.insertion.cost);
      if (insertion && (!cheapest || insertion.cost < cheapest.insertion.cost)) cheapest = { route, insertion };
      if (monitor.worked(route.stops.length * route.stops.length)) yield YIELD_POINT;
    }
    if (!cheapest) continue;
    plan = replaceRoutes(plan, [remainder, cheapest.route.with(cheapest.insertion)]);
    rest = remainder;
    moved.push(request);
  }
  return { plan, moved };
}
