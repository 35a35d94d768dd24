import { quantise } from '../model/objective';
import { signed } from '../model/wording';
import type { SolvedRun } from './results';
import { type Interval, pairedInterval } from './statistics';

/** Two equal differences would give an interval of no width, and so a certainty that is not there. */
const FEWEST_PAIRS = 3;

export const FINDINGS = {
  better: 'Better',
  worse: 'Worse',
  noise: 'Within the noise',
  same: 'Same results',
  unknown: 'Too few seeds to tell',
} as const;

export interface Comparison {
  readonly finding: keyof typeof FINDINGS;
  readonly pairs: number;
  readonly vehicles: Interval | null;
  readonly equalFleetPairs: number;
  /** In percent, over the pairs with equal fleets alone. */
  readonly distance: Interval | null;
}

type Sample = Pick<SolvedRun, 'instance' | 'seed' | 'vehicles' | 'distance'>;

export function percentAbove(distance: number, reference: number): number {
  return quantise(distance - reference) === 0 || reference === 0 ? 0 : (100 * (distance - reference)) / reference;
}

const intervalOf = (differences: number[]) => (differences.length < FEWEST_PAIRS ? null : pairedInterval(differences));
const sideOfZero = (interval: Interval | null) => (interval ? Number(interval.low > 0) - Number(interval.high < 0) : 0);

/** Pairs runs by instance and seed. Distance decides only where the vehicles do not lean the other way. */
export function compareRuns(runs: readonly Sample[], reference: readonly Sample[]): Comparison {
  const keyOf = ({ instance, seed }: Sample) => `${instance} ${seed}`;
  const partners = new Map(reference.map((run) => [keyOf(run), run]));
  const pairs = runs.flatMap((run) => {
    const partner = partners.get(keyOf(run));
    return partner
      ? { extra: run.vehicles - partner.vehicles, percent: percentAbove(run.distance, partner.distance) }
      : [];
  });
  const percents = pairs.filter(({ extra }) => extra === 0).map(({ percent }) => percent);
  const vehicles = intervalOf(pairs.map(({ extra }) => extra));
  const distance = intervalOf(percents);
  const figures = { pairs: pairs.length, vehicles, equalFleetPairs: percents.length, distance };
  if (!vehicles) return { finding: 'unknown', ...figures };
  if (pairs.every(({ extra, percent }) => extra === 0 && percent === 0)) return { finding: 'same', ...figures };
  const byDistance = sideOfZero(distance) * vehicles.mean < 0 ? 0 : sideOfZero(distance);
  return { finding: (['better', 'noise', 'worse'] as const)[1 + (sideOfZero(vehicles) || byDistance)], ...figures };
}

/** The intervals behind a finding, vehicles first: "+0.40 vehicles (−0.28 to +1.08)". */
export function describeEvidence({ finding, pairs, vehicles, equalFleetPairs, distance }: Comparison): string[] {
  if (!vehicles || finding === 'same') return [];
  const range = ({ low, high }: Interval) => `(${signed(low)} to ${signed(high)})`;
  const fleetsDiffer = equalFleetPairs < pairs;
  const lines = fleetsDiffer ? [`${signed(vehicles.mean)} vehicles ${range(vehicles)}`] : [];
  if (distance && sideOfZero(vehicles) === 0)
    lines.push(`${signed(distance.mean)}% ${fleetsDiffer ? 'at equal fleets' : 'distance'} ${range(distance)}`);
  return lines;
}
