import { plain, signed } from '../model/wording';
import { anyDifference, rankSumTest } from './rank-tests';
import type { SolvedRun } from './results';
import { countInterval, type Interval, mean, pairedInterval } from './statistics';
import { excessName, type Terms } from './terms';

/** The chance that an experiment on settings that are all alike reports any difference. */
const ERROR_RATE = 0.05;
/** Smaller differences do not matter in practice: one vehicle in twenty runs, and this percentage of the cost. */
export const MARGINS = { vehicles: 0.05, distance: 0.5 };
/** Fewer say next to nothing of the spread. */
const FEWEST_PAIRS = 3;
/** The part of the error rate that the first look may use. The rest is kept for added seeds. */
const FIRST_SHARE = 0.8;

export const howJudged = ({ kind }: Terms): string =>
  `“Worse” needs p ≤ ${ERROR_RATE} in Wilcoxon’s rank-sum test, corrected for the number of comparisons and looks. “Practically the same” needs the intervals, in brackets, within ${MARGINS.distance}%${kind === 'distance' ? ', and enough runs to rule out a rare bad one' : ` and ${MARGINS.vehicles} vehicles`}.`;

export interface Comparison {
  /** `noise` and `unknown` both ask for more seeds; `unknown` has too few even for an interval. */
  readonly finding: 'better' | 'worse' | 'same' | 'noise' | 'unknown';
  readonly pairs: number;
  /** Of excess vehicles, over the instances on which some run has any. */
  readonly vehicles: Interval | null;
  readonly equalFleetPairs: number;
  /** Of the cost, in percent, over the pairs with an equal excess alone. */
  readonly distance: Interval | null;
  /** Every pair has the same excess and cost, which few pairs can have by luck. */
  readonly identical: boolean;
  /** Corrected for the number of comparisons and of looks. */
  readonly p: number;
}

type Sample = Pick<SolvedRun, 'instance' | 'seed' | 'excess' | 'cost'>;

interface Judging {
  /** The place of the setting that the others are compared with. */
  readonly reference: number;
  /** Whether it was chosen for its results, so that any pair of settings might have been compared. */
  readonly isChosen: boolean;
  /** How often the results have been judged: once, and once more each time that seeds were added. */
  readonly looks?: number;
}

export function percentAbove(cost: number, reference: number): number {
  const share = reference === 0 ? 0 : cost / reference - 1;
  return Math.abs(share) < 1e-9 ? 0 : 100 * share;
}

/** By instance and setting, the runs on the seeds that every setting has finished, in one order. */
function blocksOf(settings: readonly (readonly Sample[])[]): Sample[][][] {
  const keyOf = ({ instance, seed }: Sample) => instance * 2 ** 32 + seed;
  const lookups = settings.map((runs) => new Map(runs.map((run) => [keyOf(run), run])));
  const blocks = new Map<number, Sample[][]>();
  for (const run of lookups[0]?.values() ?? []) {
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

/** The shares of all looks add up to 1, however many there are. */
const shareOf = (look: number) => (look === 1 ? FIRST_SHARE : (1 - FIRST_SHARE) / (look * (look - 1)));

/** Whether a test of all the settings together must first find some difference. */
const hasGate = (settings: number, isChosen: boolean) => isChosen && settings > 2;

/** Where there is a gate, no false alarm passes without it, so it alone need keep something for later looks. */
function pairFactor(settings: number, isChosen: boolean, look: number): number {
  return comparisonsAmong(settings, isChosen) / (look === 1 && hasGate(settings, isChosen) ? 1 : shareOf(look));
}

/** With fewer seeds, not even a setting whose every run is the worst could be called worse. */
export function fewestSeeds(settings: number, instances: number, isChosen: boolean): number {
  let seeds = 1;
  // `ways` is the number of ways to share out an instance's ranks between two settings.
  for (let ways = 2; (2 * pairFactor(settings, isChosen, 1)) / ways ** instances > ERROR_RATE; seeds++)
    ways *= (4 * seeds + 2) / (seeds + 1);
  return seeds;
}

/** Compares each setting's runs with the reference's, whose own place holds null. */
export function compareSettings(
  settings: readonly (readonly Sample[])[],
  { reference, isChosen, looks = 1 }: Judging,
): (Comparison | null)[] {
  const factor = pairFactor(settings.length, isChosen, looks);
  const gate = hasGate(settings.length, isChosen)
    ? anyDifference(blocksOf(settings.filter((runs) => runs.length > 0))) / shareOf(looks)
    : 0;
  const corrected = (p: number) => Math.min(1, Math.max(gate, factor * p));
  const confidence = 1 - (ERROR_RATE * shareOf(looks)) / Math.max(1, settings.length - 1);
  return settings.map((runs, index) =>
    index === reference ? null : compare(blocksOf([runs, settings[reference]]), corrected, confidence),
  );
}

/** Student's interval is too narrow where a long run is rare, so the pairs beyond the margin are also counted. */
function distanceInterval(percents: readonly number[], confidence: number): Interval {
  const student = pairedInterval(percents, confidence);
  const large = percents.map((percent) => (Math.abs(percent) < MARGINS.distance ? 0 : percent));
  const { low, high } = countInterval(large, confidence, MARGINS.distance);
  const rest = student.mean - mean(large);
  return { mean: student.mean, low: Math.min(student.low, rest + low), high: Math.max(student.high, rest + high) };
}

function compare(blocks: readonly Sample[][][], corrected: (p: number) => number, confidence: number): Comparison {
  const pairsIn = ([runs, partners]: Sample[][]) =>
    runs.map((run, index) => ({
      extra: run.excess - partners[index].excess,
      percent: percentAbove(run.cost, partners[index].cost),
    }));
  const pairs = blocks.flatMap(pairsIn);
  // An instance whose vehicles do not count is no evidence that they are equal.
  const counting = blocks.filter((block) => block.flat().some(({ excess }) => excess > 0));
  const extras = counting.flatMap(pairsIn).map(({ extra }) => extra);
  const percents = pairs.filter(({ extra }) => extra === 0).map(({ percent }) => percent);
  const { p, side } = rankSumTest(blocks);
  const evidence = {
    pairs: pairs.length,
    vehicles: extras.length < FEWEST_PAIRS ? null : countInterval(extras, confidence),
    equalFleetPairs: percents.length,
    distance: percents.length < FEWEST_PAIRS ? null : distanceInterval(percents, confidence),
    identical: pairs.length > 0 && pairs.every(({ extra, percent }) => extra === 0 && percent === 0),
    p: corrected(p),
  };
  const isKnown = (extras.length || pairs.length) >= FEWEST_PAIRS;
  // Few pairs may all have missed a rare bad run. Where vehicles count, their interval says so.
  const isSteady =
    isKnown &&
    isWithin(
      evidence.vehicles ??
        countInterval(
          pairs.map(() => 0),
          confidence,
        ),
      MARGINS.vehicles,
    );
  return { finding: isKnown ? findingOf(evidence, side, isSteady) : 'unknown', ...evidence };
}

const isWithin = (interval: Interval | null, margin: number) =>
  interval !== null && interval.low > -margin && interval.high < margin;

function findingOf(evidence: Omit<Comparison, 'finding'>, side: number, isSteady: boolean): Comparison['finding'] {
  const { vehicles, distance, p } = evidence;
  if (isSteady && isWithin(distance, MARGINS.distance)) return 'same';
  // Cost decides only where the vehicles do not lean the other way.
  const lean = side * (vehicles?.mean ?? 0);
  const matters = lean >= MARGINS.vehicles || (lean >= 0 && side * (distance?.mean ?? 0) >= MARGINS.distance);
  if (p > ERROR_RATE || !matters) return 'noise';
  return side > 0 ? 'worse' : 'better';
}

export const needsSeeds = (comparison: Comparison | null): boolean =>
  comparison?.finding === 'noise' || comparison?.finding === 'unknown';

/** The runs hardly differ, but are too few to rule out a bad one now and then. */
export function isAlikeSoFar({ finding, identical, vehicles, distance }: Comparison): boolean {
  const isClose = Math.abs(vehicles?.mean ?? 0) < MARGINS.vehicles && isWithin(distance, MARGINS.distance);
  return finding === 'noise' && (identical || isClose);
}

export function describeFinding(comparison: Comparison): string {
  const { finding, identical } = comparison;
  if (finding === 'same') return identical ? 'Same results' : 'Practically the same';
  if (isAlikeSoFar(comparison)) return identical ? 'Same results so far' : 'Close so far';
  return { better: 'Better', worse: 'Worse', noise: 'Not enough seeds', unknown: 'Not enough seeds' }[finding];
}

/** What a finding rests on: the intervals where vehicles or distance are close, and otherwise the size and the p-value. */
export function describeEvidence(comparison: Comparison, terms: Terms): string[] {
  const { finding, pairs, vehicles, equalFleetPairs, distance, p } = comparison;
  if (finding === 'unknown') return [];
  const isClose = !vehicles || isAlikeSoFar(comparison) || isWithin(vehicles, MARGINS.vehicles);
  const hasRanges = isClose && finding !== 'worse' && finding !== 'better';
  const range = ({ low, high }: Interval) => (hasRanges ? ` (${signed(low)} to ${signed(high)})` : '');
  const fleetsDiffer = equalFleetPairs < pairs;
  const lines =
    vehicles && (fleetsDiffer || hasRanges) ? [`${signed(vehicles.mean)} ${excessName(terms)}${range(vehicles)}`] : [];
  if (distance)
    lines.push(
      `${signed(distance.mean)}% ${fleetsDiffer ? (terms.kind === 'vehicles' ? 'at equal fleets' : `${terms.cost} otherwise`) : terms.cost}${range(distance)}`,
    );
  if (!hasRanges) lines[0] += p < 0.001 ? ', p < 0.001' : `, p = ${plain(Number(p.toPrecision(2)))}`;
  return lines;
}
