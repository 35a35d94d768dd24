import type { Result } from './objective';
import type { Solution } from './solution';

/** "Optimal" leaves room for a solution that is shorter by less than this share. */
export const OPTIMALITY_TOLERANCE = 1e-6;

export interface ScoredSolution extends Result {
  readonly solution: Solution;
}

/** No solution with at most `vehicles` routes is shorter than `atLeast`. */
export interface DistanceBound {
  readonly vehicles: number;
  readonly atLeast: number;
}

/** What has been proved about an instance. It holds whichever solution is judged by it. */
export interface Bounds {
  readonly vehiclesAtLeast: number;
  /** Requests of which no two can share a vehicle. */
  readonly loners: readonly number[];
  readonly distances: readonly DistanceBound[];
}

export const NO_BOUNDS: Bounds = { vehiclesAtLeast: 0, loners: [], distances: [] };

/** Holds for every solution with no more than this many vehicles. */
export function distanceAtLeast({ distances }: Bounds, vehicles: number): number {
  return Math.max(0, ...distances.filter((bound) => bound.vehicles >= vehicles).map(({ atLeast }) => atLeast));
}

/** All that either proves, less the distance bounds that another implies. */
export function mergeBounds(a: Bounds, b: Partial<Bounds>): Bounds {
  const distances: DistanceBound[] = [];
  const all = [...a.distances, ...(b.distances ?? [])].sort((x, y) => y.vehicles - x.vehicles || y.atLeast - x.atLeast);
  for (const bound of all) if (bound.atLeast > (distances.at(-1)?.atLeast ?? 0)) distances.push(bound);
  const loners = b.loners && b.loners.length > a.loners.length ? b.loners : a.loners;
  return { vehiclesAtLeast: Math.max(a.vehiclesAtLeast, b.vehiclesAtLeast ?? 0, loners.length), loners, distances };
}

export const reaches = (bound: number, distance: number): boolean =>
  bound >= distance * (1 - Math.sign(distance) * OPTIMALITY_TOLERANCE);

/** Vehicles first, then distance. The score must be that of feasible routes. */
export function isOptimal(bounds: Bounds, { vehicles, distance }: Result): boolean {
  return bounds.vehiclesAtLeast >= vehicles && reaches(distanceAtLeast(bounds, vehicles), distance);
}

/** True if feasible routes with this score show the bounds to be false. */
export const contradicts = ({ vehicles, distance }: Result, bounds: Bounds): boolean =>
  vehicles < bounds.vehiclesAtLeast || distance < distanceAtLeast(bounds, vehicles);

/** By more than the tolerance, and vehicles first. */
export function isBetter(a: Result, b: Result): boolean {
  return a.vehicles === b.vehicles ? !reaches(a.distance, b.distance) : a.vehicles < b.vehicles;
}
