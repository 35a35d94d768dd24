import { type Bounds, isOptimal, NO_BOUNDS, rivalVehicles, type ScoredSolution } from '../model/bounds';
import type { Instance } from '../model/instance';
import { objectiveOf } from '../model/objective';
import { scoreIfFeasible } from '../model/scored-solution';
import type { Solution } from '../model/solution';
import { whyUnprovable } from '../solver/bound/limits';
import { OPENING_PATIENCE_SECONDS } from '../worker/bridge';
import { startProver } from '../worker/prover';

const SLICE_MS = 100;
const PROVING_SECONDS = 20;

/** Routes that are proved optimal, or null if that takes too long. `start` may be any feasible routes. */
export async function findOptimum(instance: Instance, start: Solution, signal: AbortSignal): Promise<Solution | null> {
  let judged = scoreIfFeasible(instance, start);
  if (!judged || whyUnprovable(instance)) return null;
  const rivals = ({ vehicles }: ScoredSolution) => rivalVehicles(objectiveOf(instance), vehicles);
  const deadline = performance.now() + 1000 * PROVING_SECONDS;
  const prover = startProver();
  const open = (scored: ScoredSolution, known: Bounds) =>
    prover.call((api) => api.open(instance, scored, known), OPENING_PATIENCE_SECONDS);
  try {
    await open(judged, NO_BOUNDS);
    while (!signal.aborted && performance.now() < deadline) {
      const { bounds, best, done } = await prover.call((api) => api.advance(SLICE_MS), OPENING_PATIENCE_SECONDS);
      if (isOptimal(bounds, best)) return best.solution;
      // The bound on cost is for one size of fleet, so a smaller one needs a proof of its own.
      if (rivals(best) < rivals(judged)) {
        judged = best;
        await open(best, bounds);
      } else if (done === 'all') break;
    }
    return null;
  } finally {
    prover.close();
  }
}
