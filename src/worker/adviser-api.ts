import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { type Emptying, easiestToEmpty } from '../solver/emptying';
import { type ImprovingMove, MoveFinder } from '../solver/li-lim/improving-move';
import { placesFor, type RouteOption } from '../solver/places';
import { compileProblem, type Problem } from '../solver/problem';

export type AdviserApi = ReturnType<typeof createAdviserApi>;

/** The scans behind editing, for one instance. */
export function createAdviserApi() {
  let problem: Problem;
  let finder: MoveFinder;
  let scan: ReturnType<MoveFinder['bestMove']>;
  return {
    open(instance: Instance): void {
      problem = compileProblem(instance);
      finder = new MoveFinder(problem);
    },
    places: (solution: Solution, request: number): RouteOption[] => placesFor(problem, solution, request),
    emptying: (solution: Solution): Emptying | null => easiestToEmpty(problem, solution),
    /** Takes the place of any scan under way. */
    beginScan(solution: Solution): void {
      scan = finder.bestMove(solution);
    },
    /** Sliced, so that a question about places need not wait. Undefined until the scan ends. */
    scanFor(milliseconds: number): ImprovingMove | null | undefined {
      const deadline = performance.now() + milliseconds;
      let next = scan.next();
      while (!next.done && performance.now() < deadline) next = scan.next();
      return next.done ? next.value : undefined;
    },
  };
}
