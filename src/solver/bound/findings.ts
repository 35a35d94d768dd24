import { type Bounds, mergeBounds, rivalVehicles, type ScoredSolution } from '../../model/bounds';
import { type Instance, requestsOf } from '../../model/instance';
import { costOf, type Objective, objectiveOf } from '../../model/objective';
import type { Solution } from '../../model/solution';
import type { FleetRange } from './successors';

/** The bounds proved and the solutions met so far. It is true at every moment, so a proof can stop at any. */
export class Findings {
  /** The shortest for each number of vehicles. */
  private readonly shortest = new Map<number, ScoredSolution>();
  readonly objective: Objective;
  private readonly requests: number;

  constructor(
    readonly instance: Instance,
    start: ScoredSolution,
    public bounds: Bounds,
    /** The checker, which no solver imports. It answers null for routes that it rejects. */
    private readonly check: (instance: Instance, solution: Solution) => ScoredSolution | null,
  ) {
    this.objective = objectiveOf(instance);
    this.requests = requestsOf(instance).length;
    this.shortest.set(start.vehicles, start);
    this.prove({ objective: this.objective });
  }

  get best(): ScoredSolution {
    return this.cheapestWith(rivalVehicles(this.objective, Math.min(...this.shortest.keys())));
  }

  get solutions(): ScoredSolution[] {
    return [...this.shortest.values()];
  }

  /** With at most this many vehicles, or as few as were met. */
  cheapestWith(vehicles: number): ScoredSolution {
    const fewestFirst = this.solutions.sort((a, b) => a.vehicles - b.vehicles);
    return fewestFirst.reduce((a, b) =>
      b.vehicles <= vehicles && costOf(this.objective, b) < costOf(this.objective, a) ? b : a,
    );
  }

  /** How many routes a solution with at most this many vehicles can have. */
  fleetUpTo(vehicles: number): FleetRange {
    return { least: this.bounds.vehiclesAtLeast, most: Math.min(vehicles, this.requests) };
  }

  prove(more: Partial<Bounds>): void {
    this.bounds = mergeBounds(this.bounds, more);
  }

  /** No solution with at most this many vehicles is shorter. */
  proveDistance(vehicles: number, distance: number): void {
    const atLeast = costOf(this.objective, { vehicles: this.bounds.vehiclesAtLeast, distance });
    this.prove({ costs: [{ vehicles, atLeast }] });
  }

  /** False if the routes are infeasible. */
  meet(routes: readonly (readonly number[])[]): boolean {
    const met = this.check(
      this.instance,
      routes.map((stops, vehicle) => ({ vehicle, stops })),
    );
    if (met && met.distance < (this.shortest.get(met.vehicles)?.distance ?? Infinity))
      this.shortest.set(met.vehicles, met);
    return met !== null;
  }
}
