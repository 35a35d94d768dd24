import { type Bounds, mergeBounds, type ScoredSolution } from '../../model/bounds';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';

/** The bounds proved and the solutions met so far. It is true at every moment, so a proof can stop at any. */
export class Findings {
  /** The shortest for each number of vehicles. */
  private readonly shortest = new Map<number, ScoredSolution>();

  constructor(
    readonly instance: Instance,
    start: ScoredSolution,
    public bounds: Bounds,
    /** The checker, which no solver imports. It answers null for routes that it rejects. */
    private readonly check: (instance: Instance, solution: Solution) => ScoredSolution | null,
  ) {
    this.shortest.set(start.vehicles, start);
  }

  get best(): ScoredSolution {
    return this.solutions.reduce((a, b) => (b.vehicles < a.vehicles ? b : a));
  }

  get solutions(): ScoredSolution[] {
    return [...this.shortest.values()];
  }

  /** With at most this many vehicles. */
  shortestWith(vehicles: number): ScoredSolution {
    return this.solutions.reduce((a, b) => (b.vehicles <= vehicles && b.distance < a.distance ? b : a), this.best);
  }

  prove(more: Partial<Bounds>): void {
    this.bounds = mergeBounds(this.bounds, more);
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
