import type { Highs } from 'highs';
import { isOptimal, rivalVehicles } from '../../model/bounds';
import { costOf } from '../../model/objective';
import { compileProblem, type Problem } from '../problem';
import { BranchAndPrice } from './branch-and-price';
import type { Computation } from './computation';
import { shortestPlans } from './exhaustive';
import type { Findings } from './findings';
import { fewestVehicles, leastCost } from './goals';
import { findIncompatible } from './incompatible';
import { MOST_STOPS, whyUnprovable } from './limits';
import { buildNetwork, type Network } from './network';
import { type Relaxation, relax, usableLegs, withShortestPaths } from './relaxation';
import { assignSuccessors, shortestLegs } from './successors';
import { vehiclesForWorkload } from './workload';

const PATHS_PER_STATE = [8, 40, 200];
const TURN_MS = 20;

export interface ProofOptions {
  /** The cost bound is for solutions with at most this many vehicles. It may be infinite, and may fall while the proof runs. */
  vehicles(): number;
  /** Tests switch off the exhaustive search, to try the general method on instances that they can enumerate. */
  readonly exhaustive?: boolean;
}

/**
 * The bounds that need no linear program, and on tiny instances the whole answer. Returns what `tightenBounds` needs,
 * or null if it could add nothing.
 */
export function* cheapBounds(findings: Findings, options: ProofOptions): Computation<Network | null> {
  if (whyUnprovable(findings.instance)) return null;
  const problem = compileProblem(findings.instance);
  if (problem.requests.length === 0) return null;
  findings.prove({ vehiclesAtLeast: 1 });
  findings.proveDistance(options.vehicles(), yield* shortestLegs(problem));
  let relaxation = yield* relax(problem);
  let usable = yield* boundsFrom(relaxation, findings, options);
  const closer = yield* withShortestPaths(relaxation);
  if (closer) {
    relaxation = closer;
    usable = yield* boundsFrom(closer, findings, options);
  }
  if (problem.size <= MOST_STOPS.exhaustiveSearch && options.exhaustive !== false) {
    yield* exhaust(problem, findings);
    return null;
  }
  if (problem.size > MOST_STOPS.branchAndPrice || isOptimal(findings.bounds, findings.cheapestWith(options.vehicles())))
    return null;
  return yield* buildNetwork(relaxation, usable);
}

function* boundsFrom(relaxation: Relaxation, findings: Findings, options: ProofOptions): Computation<Uint8Array> {
  findings.prove({ incompatible: yield* findIncompatible(relaxation) });
  const usable = yield* usableLegs(relaxation);
  findings.prove({ vehiclesAtLeast: yield* vehiclesForWorkload(relaxation, usable) });
  const vehicles = options.vehicles();
  const fleet = findings.fleetUpTo(vehicles);
  if (fleet.least <= fleet.most)
    yield* assignSuccessors(relaxation.problem, usable, fleet, (atLeast) => findings.proveDistance(vehicles, atLeast));
  return usable;
}

/** Tries again with more paths only if a plan turns out to be late. */
function* exhaust(problem: Problem, findings: Findings): Computation {
  for (const mostPaths of PATHS_PER_STATE) {
    const { objective } = findings;
    let [isExact, atLeast] = [true, Infinity];
    for (const [vehicles, plan] of (yield* shortestPlans(findings.instance, problem, mostPaths)).entries()) {
      if (!plan) {
        findings.prove({ vehiclesAtLeast: vehicles + 1 });
        continue;
      }
      if (!findings.meet(plan.routes)) isExact = false;
      atLeast = Math.min(atLeast, costOf(objective, { vehicles, distance: plan.distance * (1 - 1e-13) }));
      // No plan has more routes than requests, so the last bound holds for any fleet.
      const isLast = vehicles === problem.requests.length;
      findings.prove({ costs: [{ vehicles: isLast ? rivalVehicles(objective, vehicles) : vehicles, atLeast }] });
    }
    if (isExact) return;
  }
}

/** Works on the fleet and on the cost by turns, until neither bound can be raised. */
export function* tightenBounds(highs: Highs, network: Network, findings: Findings, options: ProofOptions): Computation {
  let vehicles: number | undefined;
  function* cost(): Computation {
    while (vehicles !== options.vehicles()) {
      vehicles = options.vehicles();
      for (const _ of new BranchAndPrice(highs, network, leastCost(network, findings, vehicles), findings).run()) {
        yield;
        if (vehicles !== options.vehicles()) break;
      }
    }
  }
  const fleet = new BranchAndPrice(highs, network, fewestVehicles(network, findings), findings).run();
  const all = [fleet, cost()];
  try {
    let going = all;
    while (going.length > 0) {
      for (const work of going) {
        for (const end = performance.now() + TURN_MS; performance.now() < end && going.includes(work); yield) {
          if (work.next().done) going = going.filter((other) => other !== work);
        }
      }
    }
    // The fleet may have fallen after the cost was done with.
    yield* cost();
  } finally {
    for (const work of all) work.return();
  }
}
