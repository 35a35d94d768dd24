// When requests may wait in no route. That lets the search cross between solutions which no chain of
// complete ones would join, as on long routes with narrow windows.
import { Grain } from '../events';
import type { Steps } from './events';
import type { SearchState } from './state';
import { cooled } from './temperature';

const ITERATIONS_PER_EJECTION = 8;
const ITERATIONS_PER_RARE_EJECTION = 64;
/** While annealing, most requests soon find room by themselves. One with this many absences needs help. */
const OVERDUE = 500;
/** From this share of an annealing on, the first complete solution ends the waiting. */
const CLOSING = 0.6;
const LAST_CALL = 0.8;

export function ejectionIsDue({ settings, loops, forceful, draft, absences }: SearchState): boolean {
  const interval = forceful ? ITERATIONS_PER_EJECTION : ITERATIONS_PER_RARE_EJECTION;
  if (!settings.eject || loops.iteration % interval !== 0 || draft.unrouted.length === 0) return false;
  return loops.phase === 'fleet' || draft.unrouted.toArray().some((request) => absences.counts[request] > OVERDUE);
}

/** The cold end of an annealing is spent on complete solutions alone, since no other can be the best. */
export function waitingIsOver(state: SearchState): boolean {
  return state.loops.mayWait && cooled(state) >= (state.complete ? CLOSING : LAST_CALL);
}

export function* returnToBest({ draft, pace, bestSolution }: SearchState): Steps {
  const left = draft.unrouted.length;
  draft.load(bestSolution ?? []);
  if (pace.reached(Grain.iteration)) yield { type: 'returned', line: 'heat', left, to: draft.objective() };
}
