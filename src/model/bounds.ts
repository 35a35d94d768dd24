import { costOf, excessVehicles, type Objective, type Result, VEHICLES_FIRST } from './objective';
import type { Solution } from './solution';

/** "Optimal" leaves room for a solution that costs less by up to this share. */
export const OPTIMALITY_TOLERANCE = 1e-6;

export interface ScoredSolution extends Result {
  readonly solution: Solution;
}

/** No solution with at most `vehicles` routes, which may be infinite, costs less than `atLeast`. */
export interface CostBound {
  readonly vehicles: number;
  readonly atLeast: number;
}

/** What has been proved about an instance. It holds whichever solution is judged by it. */
export interface Bounds {
  /** The instance's, by which the costs are reckoned. It may be absent in the paper's order. */
  readonly objective?: Objective;
  readonly vehiclesAtLeast: number;
  /** Requests of which no two can share a vehicle. */
  readonly incompatible: readonly number[];
  readonly costs: readonly CostBound[];
}

export const NO_BOUNDS: Bounds = { vehiclesAtLeast: 0, incompatible: [], costs: [] };

export const objectiveOfBounds = ({ objective }: Bounds): Objective => objective ?? VEHICLES_FIRST;

/** The most vehicles that a solution can have, and still beat one with this many. A proof must cover them all. */
export const rivalVehicles = ({ freeVehicles }: Objective, vehicles: number): number =>
  Math.max(vehicles, freeVehicles);

const costUpTo = ({ costs }: Bounds, vehicles: number): number =>
  Math.max(0, ...costs.filter((bound) => bound.vehicles >= vehicles).map(({ atLeast }) => atLeast));

/** Holds for every solution that could beat one with this many vehicles. */
export const costAtLeast = (bounds: Bounds, vehicles: number): number =>
  costUpTo(bounds, rivalVehicles(objectiveOfBounds(bounds), vehicles));

/** Holds for every solution with no more than this many vehicles. Where vehicles cost nothing, it is `costAtLeast`. */
export function distanceAtLeast(bounds: Bounds, vehicles: number): number {
  const forVehicles = objectiveOfBounds(bounds).vehicleCost * vehicles;
  return Math.max(0, costAtLeast(bounds, vehicles) - forVehicles * (1 + 1e-12));
}

/** All that either proves, less the cost bounds that another implies. */
export function mergeBounds(a: Bounds, b: Partial<Bounds>): Bounds {
  const costs: CostBound[] = [];
  const all = [...a.costs, ...(b.costs ?? [])].sort((x, y) => y.vehicles - x.vehicles || y.atLeast - x.atLeast);
  for (const bound of all) if (bound.atLeast > (costs.at(-1)?.atLeast ?? 0)) costs.push(bound);
  const incompatible =
    b.incompatible && b.incompatible.length > a.incompatible.length ? b.incompatible : a.incompatible;
  const vehiclesAtLeast = Math.max(a.vehiclesAtLeast, b.vehiclesAtLeast ?? 0, incompatible.length);
  return { objective: b.objective ?? a.objective, vehiclesAtLeast, incompatible, costs };
}

export const reaches = (bound: number, cost: number): boolean =>
  bound >= cost * (1 - Math.sign(cost) * OPTIMALITY_TOLERANCE);

/** The result must be that of feasible routes. */
export function isOptimal(bounds: Bounds, result: Result): boolean {
  const objective = objectiveOfBounds(bounds);
  const { vehicles } = result;
  // Every proof begins with one vehicle. Without that, not even a cost of 0 is proved.
  const needed = excessVehicles(objective, vehicles) > 0 ? vehicles : Math.min(1, vehicles);
  return bounds.vehiclesAtLeast >= needed && reaches(costAtLeast(bounds, vehicles), costOf(objective, result));
}

/** True if feasible routes with this result show the bounds to be false. */
export const contradicts = (result: Result, bounds: Bounds): boolean =>
  result.vehicles < bounds.vehiclesAtLeast ||
  costOf(objectiveOfBounds(bounds), result) < costUpTo(bounds, result.vehicles);

/** By more than the tolerance. */
export function isBetter(objective: Objective, a: Result, b: Result): boolean {
  const extra = excessVehicles(objective, a.vehicles) - excessVehicles(objective, b.vehicles);
  return extra === 0 ? !reaches(costOf(objective, a), costOf(objective, b)) : extra < 0;
}
