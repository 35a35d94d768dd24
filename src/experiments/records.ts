import { type Bounds, isOptimal } from '../model/bounds';
import { describeGap } from '../model/gap';
import type { Result } from '../model/objective';
import type { SolvedRun } from './results';

/** The result to reach on an instance. Only the views see it, never a solver. */
export interface BestResult extends Result {
  readonly label: 'Best known' | 'Proved optimum';
  /** Of a best-known value: who keeps such records, and the date of their table. */
  readonly origin?: string;
}

/** By instance. */
export type Records = readonly (BestResult | undefined)[];

/** The optimum if the bounds prove one of the feasible `results` to be it, and otherwise the best known. */
export function recordOf(
  bestKnown: (Result & Pick<BestResult, 'origin'>) | undefined,
  bounds: Bounds | undefined,
  results: readonly Result[],
): BestResult | undefined {
  const optimum = bounds && results.find((result) => isOptimal(bounds, result));
  if (optimum) return { vehicles: optimum.vehicles, distance: optimum.distance, label: 'Proved optimum' };
  return (
    bestKnown && {
      vehicles: bestKnown.vehicles,
      distance: bestKnown.distance,
      origin: bestKnown.origin,
      label: 'Best known',
    }
  );
}

/** How many of the runs equal or beat their instance's record, and how many had one. */
export function recordsReached(runs: readonly SolvedRun[], records: Records) {
  const gaps = runs.flatMap((run) => {
    const record = records[run.instance];
    return record ? describeGap(run.objective, run, record) : [];
  });
  return { reached: gaps.filter((gap) => !gap.startsWith('+')).length, of: gaps.length };
}

export const recordLabel = (records: Records): BestResult['label'] =>
  records.some((record) => record?.label === 'Best known') ? 'Best known' : 'Proved optimum';

/** Empty unless some record is a best-known value. */
export function recordsNote(records: Records): string {
  const origins = [...new Set(records.flatMap((record) => record?.origin ?? []))];
  return origins.length > 0 ? `Best-known values are from ${origins.join(', and from ')}.` : '';
}
