import { unusedVehicle, withoutStops } from '../model/edits';
import { costOf, excessVehicles, RESOLUTION } from '../model/objective';
import type { Solution, VehicleRoute } from '../model/solution';
import type { Breach } from './evaluator';
import { bestInsertion } from './insertion';
import type { Problem } from './problem';
import { Route } from './route';

/** Where no place is feasible, the delivery is tried with this many of the pickup's least harmful places. */
const PICKUP_PLACES = 6;

/** A route with the request at its best feasible place, or else at a place that does little harm. */
export interface RouteOption extends VehicleRoute {
  /** The changes to the whole solution's figures. */
  readonly vehicles: number;
  readonly distance: number;
  /** The first constraint that the route would break. */
  readonly breach: Breach | null;
  /** How many it would break in all, and the sum of all lateness and overload. */
  readonly breaches: number;
  readonly harm: number;
}

function drive(problem: Problem, stops: readonly number[]) {
  const { distance, lateness, excessLoad, breach, breaches } = Route.serving(problem, 0, stops);
  return { length: distance, harm: lateness + excessLoad, breach, breaches };
}

/** The positions from `first` on at which a stop could go, least harmful and then shortest first. */
function rankedPositions(problem: Problem, stops: readonly number[], stop: number, first: number) {
  return Array.from({ length: stops.length + 1 - first }, (_, offset) => ({
    position: first + offset,
    ...drive(problem, stops.toSpliced(first + offset, 0, stop)),
  })).sort(byHarm);
}

const byHarm = (a: { harm: number; length: number }, b: typeof a) =>
  Math.abs(a.harm - b.harm) > RESOLUTION ? a.harm - b.harm : a.length - b.length;

/** The route's stops with the request at its cheapest feasible places, or else where it does little harm. */
export function placeIn(problem: Problem, { vehicle, stops }: VehicleRoute, request: number): readonly number[] {
  const route = Route.serving(problem, vehicle, stops);
  const insertion = bestInsertion(route, request);
  const placed = insertion && route.with(insertion);
  // The scan takes it for granted that the route is sound as it stands.
  if (placed && !placed.breach) return placed.stops.slice(1, -1);
  const delivery = problem.partner[request];
  // Without its delivery, a pickup would seem to overload all the rest of the route.
  const tries = rankedPositions({ ...problem, capacity: Infinity }, stops, request, 0)
    .slice(0, PICKUP_PLACES)
    .map(({ position }) => {
      const loaded = stops.toSpliced(position, 0, request);
      const [best] = rankedPositions(problem, loaded, delivery, position + 1);
      return { ...best, stops: loaded.toSpliced(best.position, 0, delivery) };
    });
  return tries.sort(byHarm)[0].stops;
}

/** A place for the request in each route and in a new one, the feasible and cheap first. */
export function placesFor(problem: Problem, solution: Solution, request: number): RouteOption[] {
  const lengthOf = (routes: Solution) => routes.reduce((sum, { stops }) => sum + drive(problem, stops).length, 0);
  const usedIn = (routes: Solution) => routes.filter(({ stops }) => stops.length > 0).length;
  const rest = withoutStops(solution, [request, problem.partner[request]]);
  const [saved, freed] = [lengthOf(solution) - lengthOf(rest), usedIn(solution) - usedIn(rest)];
  const routes = usedIn(rest) < rest.length ? rest : [...rest, { vehicle: unusedVehicle(rest), stops: [] }];
  const { objective } = problem;
  const used = usedIn(solution);
  const excess = ({ vehicles }: RouteOption) => excessVehicles(objective, used + vehicles);
  return routes
    .map((route) => {
      const stops = placeIn(problem, route, request);
      const { length, ...faults } = drive(problem, stops);
      const vehicles = Number(route.stops.length === 0) - freed;
      return { vehicle: route.vehicle, stops, vehicles, distance: length - lengthOf([route]) - saved, ...faults };
    })
    .sort(
      (a, b) =>
        Number(!!a.breach) - Number(!!b.breach) || excess(a) - excess(b) || costOf(objective, a) - costOf(objective, b),
    );
}
