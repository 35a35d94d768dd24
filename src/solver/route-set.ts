import { type Score, sumScores } from '../model/objective';
import type { Solution } from '../model/solution';
import type { Problem } from './problem';
import { Route } from './route';

/** A solution as the search holds it: immutable, with no empty routes, and with its totals. */
export interface RouteSet extends Score {
  readonly routes: readonly Route[];
}

export function routeSetOf(routes: readonly Route[]): RouteSet {
  const { vehicles, distance, duration, waiting } = sumScores(routes);
  return { vehicles, distance, duration, waiting, routes };
}

/** Puts in new routes, each in place of its vehicle's old one if any, and drops those that are empty. */
export function replaceRoutes(plan: RouteSet, replacements: readonly Route[]): RouteSet {
  const routes: Route[] = [];
  for (const old of plan.routes) {
    const route = replacements.find(({ vehicle }) => vehicle === old.vehicle) ?? old;
    if (route.vehicles > 0) routes.push(route);
  }
  for (const route of replacements) {
    if (route.vehicles > 0 && !routes.includes(route)) routes.push(route);
  }
  return routeSetOf(routes);
}

/** For an unused vehicle: by default the first, so that the numbers stay small. */
export function emptyRoute({ routes }: RouteSet, unused?: number): Route {
  const used = new Set(routes.map(({ vehicle }) => vehicle));
  let vehicle = unused ?? 0;
  while (used.has(vehicle)) vehicle++;
  return Route.serving(routes[0].problem, vehicle, []);
}

/** The routes that may take a request: those in use, and then an empty one if the objective has a vehicle free. */
export function routesOnOffer(plan: RouteSet, unused?: number): readonly Route[] {
  const { routes, vehicles } = plan;
  return vehicles > 0 && vehicles < routes[0].problem.objective.freeVehicles
    ? [...routes, emptyRoute(plan, unused)]
    : routes;
}

export function toSolution(routes: readonly Pick<Route, 'vehicle' | 'stops'>[]): Solution {
  return routes.map(({ vehicle, stops }) => ({ vehicle, stops: stops.slice(1, -1) }));
}

export function fromSolution(problem: Problem, solution: Solution): RouteSet {
  const used = solution.filter(({ stops }) => stops.length > 0);
  return routeSetOf(used.map(({ vehicle, stops }) => Route.serving(problem, vehicle, stops)));
}
