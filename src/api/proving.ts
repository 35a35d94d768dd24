// `bound`, for the command line and the library.

import type { InstanceReading } from '../formats/common/reading';
import { routeIds } from '../formats/solution/write-solution';
import { costAtLeast, distanceAtLeast, isBetter, isOptimal, NO_BOUNDS, OPTIMALITY_TOLERANCE } from '../model/bounds';
import { checkSolution } from '../model/checker';
import { type Instance, requestsOf } from '../model/instance';
import { costOf } from '../model/objective';
import { scoreIfFeasible } from '../model/scored-solution';
import type { Solution } from '../model/solution';
import { Proof, quickSearch } from '../run/proof';
import { Run } from '../run/run';
import { newScript } from '../run/script';
import { presetSettings } from '../run/settings';
import { nextTurn } from '../run/solve';
import { algorithmById } from '../solver/algorithms';
import { whyUnprovable } from '../solver/bound/limits';
import { readingJson, solutionJson } from './json';

export const BOUND_SECONDS = 10;
const SLICE_MS = 100;
/** The most of the time that finding a first solution may take. */
const SEARCH_SHARE = 0.2;
const MOST_REQUESTS_FOR_QUICK_SEARCH = 60;

interface Options {
  /** By `performance.now()`. */
  readonly deadline: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (proof: Proof) => void;
}

export interface Proved {
  /** The solution that is judged. */
  readonly solution: Solution;
  /** Null if that is infeasible. */
  readonly proof: Proof | null;
}

/** Judges the solution given, or else the best that it can find. */
export async function prove(instance: Instance, given: Solution | undefined, options: Options): Promise<Proved> {
  const { deadline, signal, onProgress } = options;
  const solution =
    given ?? (await findSolution(instance, Math.max(10, SEARCH_SHARE * (deadline - performance.now())), signal));
  const start = scoreIfFeasible(instance, solution);
  if (!start) return { solution, proof: null };
  const loadHighs = async () => (await import('highs')).default();
  const proof = new Proof({ instance, start, known: NO_BOUNDS, judges: given ? 'start' : 'best', loadHighs });
  while (!(await proof.advance(SLICE_MS)) && performance.now() < deadline && !signal?.aborted) {
    onProgress?.(proof);
    await nextTurn();
  }
  return { solution: proof.judged.solution, proof };
}

async function findSolution(instance: Instance, milliseconds: number, signal?: AbortSignal): Promise<Solution> {
  const timed = presetSettings(algorithmById('lns'), undefined, { seed: 1, timeLimit: milliseconds / 1000 });
  const isSmall = requestsOf(instance).length <= MOST_REQUESTS_FOR_QUICK_SEARCH;
  const run = isSmall ? quickSearch(instance, 1) : new Run(instance, newScript('lns', timed));
  const deadline = performance.now() + milliseconds;
  while (true) {
    const ended = run.advance({ to: 'end' }, Math.min(SLICE_MS, milliseconds));
    const { best } = run.frame();
    if (best && (ended || signal?.aborted || performance.now() >= deadline)) return best;
    await nextTurn();
  }
}

/** No plan is shorter: 0, unless legs are negative. Each task is left once, and entered at most once from the depot. */
function distanceFloor({ stops: { length }, matrices }: Instance): number {
  let floor = 0;
  for (let task = 1; matrices && task < length; task++) {
    const onward = matrices.distance.subarray(task * length, (task + 1) * length);
    floor +=
      Math.min(0, matrices.distance[task]) +
      onward.reduce((least, leg, to) => (leg < least && to !== task ? leg : least), 0);
  }
  return floor;
}

function proofJson({ findings: { instance, objective, bounds, best }, judged }: Proof, seconds: number) {
  return {
    vehiclesAtLeast: bounds.vehiclesAtLeast,
    ...(!whyUnprovable(instance) && {
      distanceAtLeast: distanceAtLeast(bounds, judged.vehicles),
      costAtLeast: costAtLeast(bounds, judged.vehicles),
    }),
    optimal: checkSolution(instance, judged.solution).feasible && isOptimal(bounds, judged),
    tolerance: OPTIMALITY_TOLERANCE,
    loners: bounds.incompatible.map((pickup) => instance.stops[pickup].id),
    better: isBetter(objective, best, judged)
      ? {
          vehicles: best.vehicles,
          distance: best.distance,
          cost: costOf(objective, best),
          optimal: isOptimal(bounds, best),
          routes: routeIds(instance, best.solution),
        }
      : null,
    seconds,
  };
}

/** Where nothing is proved, it has the bounds that hold of anything. */
export function boundJson(name: string, reading: InstanceReading, { solution, proof }: Proved, seconds: number) {
  const { instance } = reading;
  const floor = distanceFloor(instance);
  return {
    instance: name,
    ...solutionJson(instance, solution, checkSolution(instance, solution)),
    vehiclesAtLeast: 0,
    distanceAtLeast: floor,
    costAtLeast: floor,
    optimal: false,
    ...(proof && proofJson(proof, seconds)),
    ...readingJson(reading),
  };
}
