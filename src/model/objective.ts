// What makes one solution better than another. Everything that ranks solutions asks here.

import type { Instance } from './instance';

/** The paper's four figures (NV, TC, SD, WT), or a change in them. */
export interface Score {
  readonly vehicles: number;
  readonly distance: number;
  readonly duration: number;
  readonly waiting: number;
}

/** The two figures that records and bounds state. */
export type Result = Pick<Score, 'vehicles' | 'distance'>;

export const OBJECTIVE_KINDS = ['vehicles', 'distance'] as const;
export type ObjectiveKind = (typeof OBJECTIVE_KINDS)[number];

/** Solutions rank by their excess vehicles, then by their cost. Duration and waiting only break ties. */
export interface Objective {
  readonly kind: ObjectiveKind;
  /** Vehicles beyond these are excess: all of them in the paper's order, and else those that the fleet lacks. */
  readonly freeVehicles: number;
  /** What each vehicle in use adds to the distance. */
  readonly vehicleCost: number;
}

/** The paper's order, under which the benchmarks' records were set. */
export const VEHICLES_FIRST: Objective = { kind: 'vehicles', freeVehicles: 0, vehicleCost: 0 };

export function objectiveOf({ objective, vehicleCost = 0, fleet }: Instance): Objective {
  return objective ? { kind: objective, freeVehicles: fleet ?? Infinity, vehicleCost } : VEHICLES_FIRST;
}

/** The paper's order leaves no field behind, so that such an instance keeps its fingerprint and its format. */
export function withObjective(instance: Instance, kind: ObjectiveKind, vehicleCost = 0): Instance {
  const { objective: _kind, vehicleCost: _cost, ...rest } = instance;
  return kind === 'vehicles' ? rest : { ...rest, objective: kind, ...(vehicleCost > 0 && { vehicleCost }) };
}

export const excessVehicles = ({ freeVehicles }: Objective, vehicles: number): number =>
  Math.max(0, vehicles - freeVehicles);

export const costOf = ({ vehicleCost }: Objective, { vehicles, distance }: Result): number =>
  distance + vehicleCost * vehicles;

export const ZERO_SCORE: Score = { vehicles: 0, distance: 0, duration: 0, waiting: 0 };

/** Figures that differ by less than this are rounding noise. */
export const RESOLUTION = 1e-6;

/** How late or overloaded a route may be and still pass the checker. A lower bound must allow as much. */
export const FEASIBILITY_TOLERANCE = 1e-6;

export function quantise(figure: number, resolution = RESOLUTION): number {
  return Math.round(figure / resolution);
}

/**
 * Negative when `a` is better. Rounding to a grid, unlike a tolerance on differences, keeps the
 * order transitive, so a descent cannot cycle.
 */
export function compareResults(objective: Objective, a: Result, b: Result, resolution = RESOLUTION): number {
  return (
    excessVehicles(objective, a.vehicles) - excessVehicles(objective, b.vehicles) ||
    quantise(costOf(objective, a), resolution) - quantise(costOf(objective, b), resolution)
  );
}

/** As `compareResults`, with ties broken. */
export function compareScores(objective: Objective, a: Score, b: Score, resolution = RESOLUTION): number {
  return (
    compareResults(objective, a, b, resolution) ||
    quantise(a.duration, resolution) - quantise(b.duration, resolution) ||
    quantise(a.waiting, resolution) - quantise(b.waiting, resolution)
  );
}

/** For ranking changes to a solution of this many vehicles, in place of whole solutions. */
export const objectiveForChanges = (objective: Objective, vehicles: number): Objective => ({
  ...objective,
  freeVehicles: objective.freeVehicles - vehicles,
});

/** The four figures alone, of something that carries more. */
export function scoreOf({ vehicles, distance, duration, waiting }: Score): Score {
  return { vehicles, distance, duration, waiting };
}

export function sumScores(parts: readonly Score[]): Score {
  const sum = { vehicles: 0, distance: 0, duration: 0, waiting: 0 };
  for (const part of parts) {
    sum.vehicles += part.vehicles;
    sum.distance += part.distance;
    sum.duration += part.duration;
    sum.waiting += part.waiting;
  }
  return sum;
}
