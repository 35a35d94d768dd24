import { compareObjectives, quantise } from '../model/objective';
import { fixed, plain, signed } from '../model/wording';
import { type Comparison, compareSettings, needsSeeds, percentAbove } from './comparison';
import { type Definition, variantsOf } from './definition';
import type { SolvedRun } from './results';
import { mean } from './statistics';

const MUCH_LONGER = 2;

/** A run measured against the others on its instance, so that instances can be pooled. */
export interface ScoredRun extends SolvedRun {
  /** Vehicles beyond the fewest. */
  readonly extra: number;
  /** Percent above the shortest run with as many vehicles. */
  readonly gap: number;
}

/** The distance and the gap are means over the `leanest` runs alone, so that they never mix fleets. */
export interface Summary {
  readonly vehicles: number;
  readonly extra: number;
  /** The variant's runs with its fewest extra vehicles. */
  readonly leanest: readonly ScoredRun[];
  readonly distance: number;
  readonly gap: number;
  readonly seconds: number;
}

export interface RankedVariant {
  readonly label: string;
  /** Best first. */
  readonly runs: readonly ScoredRun[];
  readonly summary: Summary | null;
  /** From 1, shared in a tie; null without runs. */
  readonly rank: number | null;
  /** With the reference; null for the reference itself. */
  readonly comparison: Comparison | null;
}

export interface Ranking {
  /** In the definition's order. */
  readonly variants: readonly RankedVariant[];
  /** An ablation's whole method, or a sweep's best variant. */
  readonly reference: RankedVariant;
  /** Whether the runs are of several instances, whose figures compare only as gaps. */
  readonly pooled: boolean;
}

function score(runs: readonly SolvedRun[]): ScoredRun[] {
  const fewest = new Map<number, number>();
  const shortest = new Map<string, number>();
  const fleetOf = ({ instance, vehicles }: SolvedRun) => `${instance} ${vehicles}`;
  for (const run of runs) {
    fewest.set(run.instance, Math.min(run.vehicles, fewest.get(run.instance) ?? Infinity));
    shortest.set(fleetOf(run), Math.min(run.distance, shortest.get(fleetOf(run)) ?? Infinity));
  }
  return runs.map((run) => ({
    ...run,
    extra: run.vehicles - (fewest.get(run.instance) ?? 0),
    gap: percentAbove(run.distance, shortest.get(fleetOf(run)) ?? 0),
  }));
}

function summarise(bestFirst: readonly ScoredRun[]): Summary | null {
  if (bestFirst.length === 0) return null;
  const leanest = bestFirst.filter(({ extra }) => extra === bestFirst[0].extra);
  return {
    vehicles: mean(bestFirst.map((run) => run.vehicles)),
    extra: mean(bestFirst.map((run) => run.extra)),
    leanest,
    distance: mean(leanest.map((run) => run.distance)),
    gap: mean(leanest.map((run) => run.gap)),
    seconds: mean(bestFirst.map((run) => run.seconds)),
  };
}

const compareSummaries = (a: Summary, b: Summary) =>
  quantise(a.extra - b.extra) || a.leanest[0].extra - b.leanest[0].extra || quantise(a.gap - b.gap);

/** Ranks by mean vehicles, then by distance at equal fleets, and compares each variant with the reference. */
export function rankVariants(definition: Definition, solved: readonly SolvedRun[]): Ranking {
  const groups = variantsOf(definition).map(({ label }) => ({ label, runs: [] as ScoredRun[] }));
  const bestFirst = score(solved).sort((a, b) => a.extra - b.extra || a.gap - b.gap || compareObjectives(a, b));
  for (const run of bestFirst) groups[run.variant].runs.push(run);
  const summaries = groups.map(({ runs }) => summarise(runs));
  const ranks = summaries.map(
    (own) => own && 1 + summaries.filter((other) => other && compareSummaries(other, own) < 0).length,
  );
  const reference = definition.kind === 'ablation' ? 0 : Math.max(0, ranks.indexOf(1));
  const comparisons = compareSettings(
    groups.map(({ runs }) => runs),
    { reference, isChosen: definition.kind !== 'ablation', looks: definition.looks },
  );
  const variants = groups.map((group, index) => ({
    ...group,
    summary: summaries[index],
    rank: ranks[index],
    comparison: comparisons[index],
  }));
  return {
    variants,
    reference: variants[reference],
    pooled: solved.some((run) => run.instance !== solved[0].instance),
  };
}

/** A variant's two figures. `note` says which runs the distance covers, where that is not all of them. */
export function describeSummary({ runs, summary }: RankedVariant, pooled: boolean) {
  if (!summary) return { vehicles: '–', distance: '–', note: '' };
  const { leanest } = summary;
  const [{ extra, vehicles }] = leanest;
  const relative = extra === 0 ? 'fewest' : `${extra} extra`;
  return {
    vehicles: pooled ? signed(summary.extra) : fixed(summary.vehicles),
    distance: pooled ? `${signed(summary.gap)}%` : fixed(summary.distance),
    note:
      leanest.length < runs.length ? `${leanest.length} of ${runs.length} with ${pooled ? relative : vehicles}` : '',
  };
}

/** The result in a sentence or two. Empty while there is nothing to compare. */
export function conclusionOf({ kind }: Definition, { variants, reference }: Ranking): string {
  const others = variants.filter((variant) => variant !== reference && variant.summary);
  if (others.length === 0 || !reference.summary) return '';
  const count = (...findings: Comparison['finding'][]) =>
    others.filter(({ comparison }) => comparison && findings.includes(comparison.finding)).length;
  if (others.every(({ comparison }) => comparison?.identical) && count('same') === others.length)
    return 'Every setting gave the same results. Try a harder instance.';
  const tally = [
    [count('worse'), 'worse'],
    [count('better'), 'better'],
    [count('same'), 'practically the same'],
    [others.filter(({ comparison }) => needsSeeds(comparison)).length, 'with too few seeds to know'],
  ]
    .filter(([number]) => number !== 0)
    .map((words) => words.join(' '))
    .join(', ');
  if (kind === 'ablation') return `Against the whole method: ${tally}.`;
  return `${reference.label} ranks first${priceOfFirst(reference, others)}. Of the others: ${tally}.`;
}

/** Names the quickest rival if the first takes much longer. One that is not known to be worse is the real rival. */
function priceOfFirst(first: RankedVariant, others: readonly RankedVariant[]): string {
  const secondsOf = ({ summary }: RankedVariant) => summary?.seconds ?? 0;
  const quicker = others
    .filter((other) => secondsOf(other) > 0 && secondsOf(first) >= MUCH_LONGER * secondsOf(other))
    .sort((a, b) => secondsOf(a) - secondsOf(b));
  const rival = quicker.find(({ comparison }) => comparison?.finding !== 'worse') ?? quicker[0];
  if (!rival) return '';
  return `, but takes ${plain(Number((secondsOf(first) / secondsOf(rival)).toPrecision(2)))} times as long as ${rival.label}`;
}
