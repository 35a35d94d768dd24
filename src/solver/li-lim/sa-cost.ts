// Apart from the walk that uses it, so that the page can show a cost without loading the search.
import { costOf, type Objective, type Score } from '../../model/objective';

/** Equation 2: SACost = TC + φ·WT, where φ is a multiple of TC. Any cost of the vehicles is added. */
export function saCost(objective: Objective, score: Score, phiFactor: number): number {
  return costOf(objective, score) + phiFactor * score.distance * score.waiting;
}

export const walkCost = (objective: Objective, score: Score, { phi }: { readonly phi: number }): number =>
  saCost(objective, score, phi);
