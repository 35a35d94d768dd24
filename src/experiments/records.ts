import { type Bounds, isOptimal, type Score } from '../model/bounds';
import { describeGap } from '../model/gap';
import type { SolvedRun } from './results';

/** The result to reach on an instance. Only the views see it, never a solver. */
export interface BestResult extends Score {
  readonly label: 'Best known' | 'Proved optimum';
}

/** By instance. */
export type Records = readonly (BestResult | undefined)[];

/** The optimum if the bounds prove one of the feasible `results` to be it, and otherwise the best known. */
export function recordOf(
  bestKnown: Score | undefined,
  bounds: Bounds | undefined,
  results: readonly Score[],
): BestResult | undefined {
  const optimum = bounds && results.find((result) => isOptimal(bounds, result));
  const best = optimum ?? bestKnown;
  return best && { vehicles: best.vehicles, distance: best.distance, label: optimum ? 'Proved optimum' : 'Best known' };
}

/** How many of the runs equal or beat their instance's record, and how many had one. */
export function recordsReached(runs: readonly SolvedRun[], records: Records) {
  const gaps = runs.flatMap((run) => {
    const record = records[run.instance];
    return record ? describeGap(run, record) : [];
  });
  return { reached: gaps.filter((gap) => !gap.startsWith('+')).length, of: gaps.length };
}

export const recordLabel = (records: Records): BestResult['label'] =>
  records.some((record) => record?.label === 'Best known') ? 'Best known' : 'Proved optimum';
