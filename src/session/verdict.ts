import { checkSolution, type Verdict } from '../model/checker';
import type { Instance } from '../model/instance';
import { compareScores, objectiveOf } from '../model/objective';
import type { Solution } from '../model/solution';
import { usePlayer } from './watch';

const verdicts = new WeakMap<Solution, { instance: Instance; verdict: Verdict }>();

/** The checker's score, worked out once however many panels ask. */
export function verdictOf(instance: Instance, solution: Solution): Verdict {
  const known = verdicts.get(solution);
  if (known?.instance === instance) return known.verdict;
  const verdict = checkSolution(instance, solution);
  verdicts.set(solution, { instance, verdict });
  return verdict;
}

export function useBestVerdict(): Verdict | null {
  return usePlayer(({ instance, frame }) => (frame?.best ? verdictOf(instance, frame.best) : null));
}

/** True also when there is nothing to beat. */
export function beats(instance: Instance, solution: Solution, other?: Solution | null): boolean {
  return !other || compareScores(objectiveOf(instance), verdictOf(instance, solution), verdictOf(instance, other)) < 0;
}
