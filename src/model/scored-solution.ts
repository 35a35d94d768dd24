import type { ScoredSolution } from './bounds';
import { checkSolution } from './checker';
import type { Instance } from './instance';
import type { Solution } from './solution';

/** Null unless the checker accepts the routes. There may be more of them than the fleet has. */
export function scoreIfFeasible(instance: Instance, solution: Solution): ScoredSolution | null {
  const { vehicles, distance, violations } = checkSolution(instance, solution);
  if (violations.some(({ kind }) => kind !== 'over-fleet')) return null;
  return { vehicles, distance, solution: solution.filter(({ stops }) => stops.length > 0) };
}
