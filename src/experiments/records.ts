import { describeGap } from '../model/gap';
import type { Objective } from '../model/objective';
import type { SolvedRun } from './results';

/** The result to reach on an instance. Only the views see it, never a solver. */
export interface BestResult extends Pick<Objective, 'vehicles' | 'distance'> {
  readonly label: 'Best known' | 'Proved optimum';
}

/** By instance. */
export type Records = readonly (BestResult | undefined)[];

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
