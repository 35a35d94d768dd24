import type { Instance } from './instance';
import type { Solution, VehicleRoute } from './solution';

/** The request that a stop belongs to. */
export const requestOf = ({ stops }: Instance, stop: number): number =>
  stops[stop].kind === 'delivery' ? stops[stop].partner : stop;

/** Swaps in routes for their vehicles' old ones, adds those of new vehicles, and drops any that is empty. */
export function withRoutes(solution: Solution, routes: Solution): Solution {
  const byVehicle = new Map([...solution, ...routes].map((route) => [route.vehicle, route]));
  return [...byVehicle.values()].filter(({ stops }) => stops.length > 0);
}

/** Takes out every visit to these stops. An emptied route stays, and any other route is the same object. */
export function withoutStops(solution: Solution, gone: readonly number[]): Solution {
  return solution.map((route) => {
    const stops = route.stops.filter((stop) => !gone.includes(stop));
    return stops.length === route.stops.length ? route : { vehicle: route.vehicle, stops };
  });
}

/** Gives a request to `route`, which holds it already, and takes it from all others. */
export function moveRequest(instance: Instance, solution: Solution, request: number, route: VehicleRoute): Solution {
  return withRoutes(withoutStops(solution, [request, instance.stops[request].partner]), [route]);
}

/** Puts a stop just before the one now at `position` of a route, or last, and takes out its other visits. */
export function moveStop(solution: Solution, stop: number, vehicle: number, position: number): Solution {
  const old = solution.find((route) => route.vehicle === vehicle)?.stops ?? [];
  const others = (stops: readonly number[]) => stops.filter((other) => other !== stop);
  const stops = [...others(old.slice(0, position)), stop, ...others(old.slice(position))];
  return withRoutes(withoutStops(solution, [stop]), [{ vehicle, stops }]);
}

/** After all the others, so that their routes keep their numbers. */
export const unusedVehicle = (solution: Solution): number =>
  Math.max(-1, ...solution.map(({ vehicle }) => vehicle)) + 1;

export const sameRoute = (a: VehicleRoute, b: VehicleRoute): boolean =>
  a.vehicle === b.vehicle && a.stops.length === b.stops.length && a.stops.every((stop, at) => stop === b.stops[at]);

export const sameSolution = (a: Solution, b: Solution): boolean =>
  a === b || (a.length === b.length && a.every((route, index) => sameRoute(route, b[index])));
