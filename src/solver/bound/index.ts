import type { Highs } from 'highs';
import { isOptimal } from '../../model/bounds';
import { negativeLegs } from '../../model/negative-legs';
import { compileProblem, type Problem } from '../problem';
import { BranchAndPrice } from './branch-and-price';
import { MOST_REQUESTS_TO_EXHAUST, shortestPlans } from './exhaustive';
import type { Findings } from './findings';
import { fewestVehicles, leastDistance } from './goals';
import { findLoners } from './loners';
import { buildNetwork, type Network } from './network';
import { type Relaxation, relax, usableLegs, withShortestPaths } from './relaxation';
import { assignSuccessors, shortestLegs } from './successors';
import type { Work } from './work';
import { vehiclesForWorkload } from './workload';

/** Beyond this, column generation would not finish its first round. */
const MOST_STOPS_FOR_ROUTES = 450;
const PATHS_PER_STATE = [8, 40, 200];
const TURN_MS = 20;

export interface ProofOptions {
  /** The distance bound is for solutions with at most this many vehicles. It may fall while the proof runs. */
  vehicles(): number;
  /** Tests switch off the exhaustive search, to try the general method on instances that they can enumerate. */
  readonly exhaustive?: boolean;
}

/**
 * The bounds that need no linear program, and on tiny instances the whole answer. Returns what `tightenBounds` needs,
 * or null if it could add nothing.
 */
export function* cheapBounds(findings: Findings, options: ProofOptions): Work<Network | null> {
  if (negativeLegs(findings.instance) > 0) return null;
  const problem = compileProblem(findings.instance);
  if (problem.requests.length === 0) return null;
  findings.prove({ vehiclesAtLeast: 1 });
  findings.prove({ distances: [{ vehicles: options.vehicles(), atLeast: yield* shortestLegs(problem) }] });
  let relaxation = yield* relax(problem);
  let usable = yield* boundsFrom(relaxation, findings, options);
  const closer = yield* withShortestPaths(relaxation);
  if (closer) {
    relaxation = closer;
    usable = yield* boundsFrom(closer, findings, options);
  }
  if (problem.requests.length <= MOST_REQUESTS_TO_EXHAUST && options.exhaustive !== false) {
    yield* exhaust(problem, findings);
    return null;
  }
  if (problem.size > MOST_STOPS_FOR_ROUTES || isOptimal(findings.bounds, findings.shortestWith(options.vehicles())))
    return null;
  return yield* buildNetwork(relaxation, usable);
}

function* boundsFrom(relaxation: Relaxation, findings: Findings, options: ProofOptions): Work<Uint8Array> {
  findings.prove({ loners: yield* findLoners(relaxation) });
  const usable = yield* usableLegs(relaxation);
  findings.prove({ vehiclesAtLeast: yield* vehiclesForWorkload(relaxation, usable) });
  const fleet = { least: findings.bounds.vehiclesAtLeast, most: options.vehicles() };
  if (fleet.least <= fleet.most) {
    yield* assignSuccessors(relaxation.problem, usable, fleet, (atLeast) =>
      findings.prove({ distances: [{ vehicles: fleet.most, atLeast }] }),
    );
  }
  return usable;
}

/** Tries again with more paths only if a plan turns out to be late. */
function* exhaust(problem: Problem, findings: Findings): Work {
  for (const mostPaths of PATHS_PER_STATE) {
    let isExact = true;
    for (const [vehicles, plan] of (yield* shortestPlans(findings.instance, problem, mostPaths)).entries()) {
      if (plan && !findings.meet(plan.routes)) isExact = false;
      findings.prove(
        plan ? { distances: [{ vehicles, atLeast: plan.distance * (1 - 1e-13) }] } : { vehiclesAtLeast: vehicles + 1 },
      );
    }
    if (isExact) return;
  }
}

/** Works on the fleet and on the distance by turns, until neither bound can be raised. */
export function* tightenBounds(highs: Highs, network: Network, findings: Findings, options: ProofOptions): Work {
  function* distance(): Work {
    for (let vehicles = Infinity; vehicles > options.vehicles(); ) {
      vehicles = options.vehicles();
      for (const _ of new BranchAndPrice(highs, network, leastDistance(network, findings, vehicles), findings).run()) {
        yield;
        if (vehicles > options.vehicles()) break;
      }
    }
  }
  const fleet = new BranchAndPrice(highs, network, fewestVehicles(network, findings), findings).run();
  const all = [fleet, distance()];
  try {
    let going = all;
    while (going.length > 0) {
      for (const work of going) {
        for (const end = performance.now() + TURN_MS; performance.now() < end && going.includes(work); yield) {
          if (work.next().done) going = going.filter((other) => other !== work);
        }
      }
    }
  } finally {
    for (const work of all) work.return();
  }
}
