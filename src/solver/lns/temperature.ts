import type { SearchState } from './state';

const BITS = 16;
/** Rounds take turns at these shares of T₀: a hot one leaves the best solution, a mild one refines it. */
const REHEATS = [1, 0.35, 0.15];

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
  if (phase === 'distance') {
    const start = startHeat * REHEATS[(round - 1) % REHEATS.length];
    state.temperature = meanLeg * start * power(Math.min(1, endHeat / start), cooled(state));
  }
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
