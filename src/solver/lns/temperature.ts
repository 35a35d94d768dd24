import { THAW_RANGE } from './penalty';
import type { SearchState } from './state';

const BITS = 16;
/** Rounds take turns at these shares of T₀: a hot one leaves the best solution, a mild one refines it. */
const REHEATS = [1, 0.35, 0.15];
/** A thaw cools between these multiples of T₀ and T₁, and from this share of it on by a further ratio. */
const THAW_START = 3;
const THAW_END = 5;
const QUENCH_FROM = 0.9;
const QUENCH_RATIO = 0.1;

/** From 0 to 1. An annealing has its own length, but hurries if the budget would end first. */
export function cooled({ loops, budget, settings, problem }: SearchState): number {
  const length = settings.annealing * problem.requests.length * problem.requests.length;
  const ofBudget = (budget.used - loops.startUsed) / (1 - loops.startUsed);
  return Math.min(1, Math.max((loops.iteration - loops.startIteration) / length, ofBudget || 0));
}

/** Sets T. It is steady in the fleet phase, and falls geometrically in the distance phase. */
export function cool(state: SearchState): void {
  const { startHeat, endHeat, fleetHeat } = state.settings;
  const { phase, meanLeg, round } = state.loops;
  if (phase === 'fleet') state.temperature = meanLeg * fleetHeat;
  else if (state.thawing) coolThaw(state);
  else if (phase === 'distance') {
    const start = startHeat * REHEATS[(round - 1) % REHEATS.length];
    state.temperature = meanLeg * start * power(Math.min(1, endHeat / start), cooled(state));
  }
}

/** Routes take their shape while it is hot, so a thaw stays hot for longer and is quenched at the end. */
function coolThaw(state: SearchState): void {
  const { loops, settings } = state;
  const share = cooled(state);
  const start = THAW_START * settings.startHeat;
  const ratio = Math.min(1, (THAW_END * settings.endHeat) / start);
  const quenched = power(QUENCH_RATIO, Math.max(0, (share - QUENCH_FROM) / (1 - QUENCH_FROM)));
  state.temperature = loops.meanLeg * start * power(ratio, Math.min(1, share / QUENCH_FROM)) * quenched;
  loops.hardening = power(THAW_RANGE, share);
}

/** ratio^share for a share from 0 to 1, by square roots, because `Math.pow` differs between engines. */
function power(ratio: number, share: number): number {
  let result = 1;
  let root = ratio;
  let rest = share;
  for (let bit = 0; bit <= BITS; bit++) {
    if (rest >= 1) {
      result *= root;
      rest -= 1;
    }
    rest *= 2;
    root = Math.sqrt(root);
  }
  return result;
}
