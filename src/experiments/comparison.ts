import { plain, signed } from '../model/wording';
import { anyDifference, rankSumTest } from './rank-tests';
import type { SolvedRun } from './results';
import { type Interval, pairedInterval } from './statistics';

/** The chance that an experiment on settings that are all alike reports any difference. */
const ERROR_RATE = 0.05;
/** Smaller differences do not matter in practice: one vehicle in twenty runs, and this percentage of the distance. */
export const MARGINS = { vehicles: 0.05, distance: 0.5 };
/** Two equal differences would give an interval of no width, and so a certainty that is not there. */
const FEWEST_PAIRS = 3;
const FEWEST_PAIRS_FOR_SAME = 5;

export const HOW_JUDGED = `“Worse” needs p ≤ ${ERROR_RATE} in Wilcoxon’s rank-sum test, corrected for the number of comparisons. “Practically the same” is within ${MARGINS.distance}% and ${MARGINS.vehicles} vehicles.`;

export interface Comparison {
  /** `noise` and `unknown` both ask for more seeds; `unknown` has too few even for an interval. */
  readonly finding: 'better' | 'worse' | 'same' | 'noise' | 'unknown';
  readonly pairs: number;
  readonly vehicles: Interval | null;
  readonly equalFleetPairs: number;
  /** In percent, over the pairs with equal fleets alone. */
  readonly distance: Interval | null;
  /** Every pair has the same vehicles and distance. */
  readonly identical: boolean;
  /** Corrected for the number of comparisons and of looks. */
  readonly p: number;
}

type Sample = Pick<SolvedRun, 'instance' | 'seed' | 'vehicles' | 'distance'>;

export interface Plan {
  /** The place of the setting that the others are compared with. */
  readonly reference: number;
  /** Whether it was chosen for its results, so that any pair of settings might have been compared. */
  readonly isChosen: boolean;
  /** How often the results have been judged: once, and once more each time that seeds were added. */
  readonly looks?: number;
}

export function percentAbove(distance: number, reference: number): number {
  const share = reference === 0 ? 0 : distance / reference - 1;
  return Math.abs(share) < 1e-9 ? 0 : 100 * share;
}

/** By instance and setting, the runs on the seeds that every setting has finished, in one order. */
function blocksOf(settings: readonly (readonly Sample[])[]): Sample[][][] {
  const keyOf = ({ instance, seed }: Sample) => `${instance} ${seed}`;
  const lookups = settings.map((runs) => new Map(runs.map((run) => [keyOf(run), run])));
  const blocks = new Map<number, Sample[][]>();
  for (const run of settings[0] ?? []) {
    const partners = lookups.flatMap((lookup) => lookup.get(keyOf(run)) ?? []);
    if (partners.length < settings.length) continue;
    const block = blocks.get(run.instance) ?? settings.map(() => []);
    for (const [setting, partner] of partners.entries()) block[setting].push(partner);
    blocks.set(run.instance, block);
  }
  return [...blocks.values()];
}

/** Shaffer's correction: once some setting is known to differ, at most this many pairs can still be alike. */
function comparisonsAmong(settings: number, isChosen: boolean): number {
  const others = Math.max(1, settings - 1);
  return isChosen && others > 1 ? (others * (others - 1)) / 2 : others;
}

/** With fewer seeds, not even a setting whose every run is the worst could be called worse. */
export function fewestSeeds(settings: number, instances: number, isChosen: boolean): number {
  let seeds = 1;
  // `ways` is the number of ways to share out an instance's ranks between two settings.
  for (let ways = 2; (2 * comparisonsAmong(settings, isChosen)) / ways ** instances > ERROR_RATE; seeds++)
    ways *= (4 * seeds + 2) / (seeds + 1);
  return seeds;
}

/** Compares each setting's runs with the reference's, whose own place holds null. */
export function compareSettings(
  settings: readonly (readonly Sample[])[],
  { reference, isChosen, looks = 1 }: Plan,
): (Comparison | null)[] {
  const others = Math.max(1, settings.length - 1);
  const comparisons = comparisonsAmong(settings.length, isChosen);
  const gate = isChosen && others > 1 ? anyDifference(blocksOf(settings.filter((runs) => runs.length > 0))) : 0;
  const corrected = (p: number) => Math.min(1, looks * looks * Math.max(gate, comparisons * p));
  return settings.map((runs, index) =>
    index === reference ? null : compare(blocksOf([runs, settings[reference]]), corrected, 1 - ERROR_RATE / others),
  );
}

function compare(blocks: readonly Sample[][][], corrected: (p: number) => number, confidence: number): Comparison {
  const pairs = blocks.flatMap(([runs, partners]) =>
    runs.map((run, index) => ({
      extra: run.vehicles - partners[index].vehicles,
      percent: percentAbove(run.distance, partners[index].distance),
    })),
  );
  const intervalOf = (values: number[]) => (values.length < FEWEST_PAIRS ? null : pairedInterval(values, confidence));
  const percents = pairs.filter(({ extra }) => extra === 0).map(({ percent }) => percent);
  const { p, side } = rankSumTest(blocks);
  const evidence = {
    pairs: pairs.length,
    vehicles: intervalOf(pairs.map(({ extra }) => extra)),
    equalFleetPairs: percents.length,
    distance: intervalOf(percents),
    identical: pairs.length > 0 && pairs.every(({ extra, percent }) => extra === 0 && percent === 0),
    p: corrected(p),
  };
  return { finding: findingOf(evidence, side), ...evidence };
}

const isWithin = (interval: Interval | null, margin: number) =>
  interval !== null && interval.low > -margin && interval.high < margin;

function findingOf(evidence: Omit<Comparison, 'finding'>, side: number): Comparison['finding'] {
  const { pairs, vehicles, distance, identical, p } = evidence;
  if (!vehicles) return 'unknown';
  const isClose = isWithin(vehicles, MARGINS.vehicles) && isWithin(distance, MARGINS.distance);
  if (identical || (isClose && pairs >= FEWEST_PAIRS_FOR_SAME)) return 'same';
  // Distance decides only where the vehicles do not lean the other way.
  const matters =
    side * vehicles.mean >= MARGINS.vehicles ||
    (side * vehicles.mean >= 0 && side * (distance?.mean ?? 0) >= MARGINS.distance);
  if (p > ERROR_RATE || !matters) return 'noise';
  return side > 0 ? 'worse' : 'better';
}

export const needsSeeds = (comparison: Comparison | null): boolean =>
  comparison?.finding === 'noise' || comparison?.finding === 'unknown';

export function describeFinding({ finding, identical }: Comparison): string {
  if (finding === 'same') return identical ? 'Same results' : 'Practically the same';
  return { better: 'Better', worse: 'Worse', noise: 'Not enough seeds', unknown: 'Not enough seeds' }[finding];
}

/** What a finding rests on: the intervals where settings are the same, and otherwise the size and the p-value. */
export function describeEvidence(comparison: Comparison): string[] {
  const { finding, identical, pairs, vehicles, equalFleetPairs, distance, p } = comparison;
  if (!vehicles || identical) return [];
  const range = ({ low, high }: Interval) => (finding === 'same' ? ` (${signed(low)} to ${signed(high)})` : '');
  const fleetsDiffer = equalFleetPairs < pairs;
  const lines = fleetsDiffer ? [`${signed(vehicles.mean)} vehicles${range(vehicles)}`] : [];
  if (distance)
    lines.push(`${signed(distance.mean)}% ${fleetsDiffer ? 'at equal fleets' : 'distance'}${range(distance)}`);
  if (finding !== 'same') lines[0] += p < 0.001 ? ', p < 0.001' : `, p = ${plain(Number(p.toPrecision(2)))}`;
  return lines;
}
