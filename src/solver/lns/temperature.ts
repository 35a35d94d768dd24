import type { SearchState } from './state';

const BITS = 16;

/** From 0 to 1. An annealing has its own length, but hurries if the budget would end first. */
export function cooled({ loops, budget, settings, problem }: SearchState): number {
  const length = settings.annealing * problem.requests.length * problem.requests.length;
  const ofBudget = (budget.used - loops.startUsed) / (1 - loops.startUsed);
  return Math.min(1, Math.max((loops.iteration - loops.startIteration) / length, ofBudget || 0));
}

/** Sets T. It is steady in the fleet phase, and falls geometrically in the distance phase. */
export function cool(state: SearchState): void {
  const { startHeat, endHeat, fleetHeat } = state.settings;
  const { phase, meanLeg } = state.loops;
  if (phase === 'fleet') state.temperature = meanLeg * fleetHeat;
  if (phase === 'distance') {
    state.temperature = meanLeg * startHeat * power(Math.min(1, endHeat / startHeat), cooled(state));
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
