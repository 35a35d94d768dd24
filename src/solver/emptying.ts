import type { Solution, VehicleRoute } from '../model/solution';
import type { Breach } from './evaluator';
import { bestInsertion } from './insertion';
import { placesFor } from './places';
import type { Problem } from './problem';
import { Route } from './route';

const ROUTES_TRIED = 6;
/** Finding the least harmful place of a request means scanning every route in full. */
const MOST_EXPLAINED = 12;

export interface RequestMove {
  readonly request: number;
  /** The route that takes it, or else that comes nearest to taking it. Null if that was not worked out. */
  readonly vehicle: number | null;
  readonly fits: boolean;
  readonly breach: Breach | null;
}

export interface Emptying {
  readonly vehicle: number;
  /** Those that are blocked come first. */
  readonly moves: readonly RequestMove[];
  /** The solution without the route, if all its requests fit elsewhere. */
  readonly solution: Solution | null;
}

/** Moves a route's requests one by one to their cheapest places in the others. */
function tryToEmpty(problem: Problem, solution: Solution, { vehicle, stops }: VehicleRoute) {
  let others = solution
    .filter((route) => route.vehicle !== vehicle)
    .map((route) => Route.serving(problem, route.vehicle, route.stops));
  const moves = stops
    .filter((stop) => problem.isPickup[stop])
    .map((request): RequestMove => {
      const [best] = others
        .flatMap((route) => {
          const insertion = bestInsertion(route, request);
          return insertion ? { route, insertion } : [];
        })
        .sort((a, b) => a.insertion.cost - b.insertion.cost);
      others = others.map((route) => (route === best?.route ? route.with(best.insertion) : route));
      return { request, vehicle: best?.route.vehicle ?? null, fits: Boolean(best), breach: null };
    });
  const rest = others.map((route) => ({ vehicle: route.vehicle, stops: route.stops.slice(1, -1) }));
  return { vehicle, moves, rest, blocked: moves.filter(({ fits }) => !fits) };
}

/** Of the shortest few routes of a feasible solution, the one with fewest requests that fit nowhere else. */
export function easiestToEmpty(problem: Problem, solution: Solution): Emptying | null {
  const used = solution.filter(({ stops }) => stops.length > 0);
  if (used.length < 2) return null;
  const [{ vehicle, moves, rest, blocked }] = used
    .toSorted((a, b) => a.stops.length - b.stops.length)
    .slice(0, ROUTES_TRIED)
    .map((route) => tryToEmpty(problem, used, route))
    .sort((a, b) => a.blocked.length - b.blocked.length);
  const explained = blocked.map((move, index) => {
    if (index >= MOST_EXPLAINED) return move;
    const [nearest] = placesFor(problem, rest, move.request)
      .filter(({ breach }) => breach)
      .sort((a, b) => a.harm - b.harm);
    return nearest ? { ...move, vehicle: nearest.vehicle, breach: nearest.breach } : move;
  });
  return {
    vehicle,
    moves: [...explained, ...moves.filter(({ fits }) => fits)],
    solution: blocked.length > 0 ? null : rest,
  };
}
