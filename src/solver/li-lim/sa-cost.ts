// Apart from the walk that uses it, so that the page can show a cost without loading the search.
import type { Score } from '../../model/objective';

/** Equation 2: SACost = TC + φ·WT, where φ is a multiple of TC. */
export function saCost({ distance, waiting }: Score, phiFactor: number): number {
  return distance + phiFactor * distance * waiting;
}
