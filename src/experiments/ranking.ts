import { quantise } from '../model/objective';
import { counted, firstFew, fixed, plain, signed } from '../model/wording';
import { type Comparison, compareSettings, isAlikeSoFar, needsSeeds, percentAbove } from './comparison';
import { consecutiveSeeds, type Definition, variantsOf } from './definition';
import { contentIdOf } from './namesakes';
import { compareRuns, type SolvedRun } from './results';
import { mean } from './statistics';
import { type Terms, termsFor, termsOf } from './terms';

const MUCH_LONGER = 2;

/** A run measured against the others on its instance, so that instances can be pooled. */
export interface ScoredRun extends SolvedRun {
  /** Whether any run on its instance has excess vehicles, as all have in the paper's order. */
  readonly countsVehicles: boolean;
  /** Excess vehicles beyond the fewest. */
  readonly extra: number;
  /** Percent above the cheapest run with the same excess. */
  readonly gap: number;
}

/** The cost and the gap are means over the `leanest` runs alone, so that they never mix fleets. */
export interface Summary {
  readonly vehicles: number;
  readonly extra: number;
  /** The variant's runs with its fewest extra vehicles. */
  readonly leanest: readonly ScoredRun[];
  readonly cost: number;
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
  readonly terms: Terms;
  /** While added seeds have yet to end, the ranks and findings are those of this many. */
  readonly earlierSeeds?: number;
}

function score(runs: readonly SolvedRun[]): ScoredRun[] {
  const fewest = new Map<number, number>();
  const cheapest = new Map<string, number>();
  const fleetOf = ({ instance, excess }: SolvedRun) => `${instance} ${excess}`;
  const counting = new Set(runs.filter(({ excess }) => excess > 0).map(({ instance }) => instance));
  for (const run of runs) {
    fewest.set(run.instance, Math.min(run.excess, fewest.get(run.instance) ?? Infinity));
    cheapest.set(fleetOf(run), Math.min(run.cost, cheapest.get(fleetOf(run)) ?? Infinity));
  }
  return runs.map((run) => ({
    ...run,
    countsVehicles: counting.has(run.instance),
    extra: run.excess - (fewest.get(run.instance) ?? 0),
    gap: percentAbove(run.cost, cheapest.get(fleetOf(run)) ?? 0),
  }));
}

function summarise(bestFirst: readonly ScoredRun[]): Summary | null {
  if (bestFirst.length === 0) return null;
  const leanest = bestFirst.filter(({ extra }) => extra === bestFirst[0].extra);
  const extras = bestFirst.filter((run) => run.countsVehicles).map((run) => run.extra);
  return {
    vehicles: mean(bestFirst.map((run) => run.vehicles)),
    extra: extras.length > 0 ? mean(extras) : 0,
    leanest,
    cost: mean(leanest.map((run) => run.cost)),
    gap: mean(leanest.map((run) => run.gap)),
    seconds: mean(bestFirst.map((run) => run.seconds)),
  };
}

const compareSummaries = (a: Summary, b: Summary) =>
  quantise(a.extra - b.extra) || a.leanest[0].extra - b.leanest[0].extra || quantise(a.gap - b.gap);

function groupsOf(definition: Definition, solved: readonly SolvedRun[]) {
  const groups = variantsOf(definition).map(({ label }) => ({ label, runs: [] as ScoredRun[] }));
  const bestFirst = score(solved).sort(
    (a, b) => a.extra - b.extra || a.gap - b.gap || a.instance - b.instance || compareRuns(a, b),
  );
  for (const run of bestFirst) groups[run.variant].runs.push(run);
  return groups.map((group) => ({ ...group, summary: summarise(group.runs) }));
}

/** A look counts only once all its runs have ended. Until then the one before it stands. */
function lastWholeLook(definition: Definition, solved: readonly SolvedRun[]) {
  const { seeds, looks = 1 } = definition;
  const instances = new Set(solved.map((run) => run.instance)).size;
  if (looks === 1 || solved.length === instances * variantsOf(definition).length * seeds)
    return { runs: solved, looks };
  // Older definitions do not say. Their seeds were doubled, or four were added.
  const earlierSeeds = definition.earlierSeeds ?? Math.max(1, Math.min(seeds - 4, Math.floor(seeds / 2)));
  const earlier = new Set(consecutiveSeeds(definition.settings.seed, Math.min(seeds, earlierSeeds)));
  return { runs: solved.filter((run) => earlier.has(run.seed)), looks: looks - 1, earlierSeeds };
}

/** An instance that is listed twice has the same runs twice, which are no more evidence than once. */
function withCopiesMerged({ instances }: Definition, runs: readonly SolvedRun[]): SolvedRun[] {
  const ids = instances.map(({ instance }) => contentIdOf(instance));
  return runs.map((run) => ({ ...run, instance: ids.indexOf(ids[run.instance]) }));
}

/** Ranks by mean excess vehicles, then by cost at an equal excess, and compares each variant with the reference. */
export function rankVariants(definition: Definition, solved: readonly SolvedRun[]): Ranking {
  const pooled = solved.some((run) => run.instance !== solved[0].instance);
  const groups = groupsOf(definition, solved);
  const { runs: judgedRuns, looks, earlierSeeds } = lastWholeLook(definition, solved);
  const judged = earlierSeeds ? groupsOf(definition, judgedRuns) : groups;
  const ranks = judged.map(
    ({ summary: own }) =>
      own && 1 + judged.filter(({ summary: other }) => other && compareSummaries(other, own) < 0).length,
  );
  const reference = definition.kind === 'ablation' ? 0 : Math.max(0, ranks.indexOf(1));
  const comparisons = compareSettings(
    judged.map(({ runs }) => (pooled && judged.length > 1 ? withCopiesMerged(definition, runs) : runs)),
    { reference, isChosen: definition.kind !== 'ablation', looks },
  );
  const variants = groups.map((group, index) => ({ ...group, rank: ranks[index], comparison: comparisons[index] }));
  const terms = solved.length > 0 ? termsOf(solved.map((run) => run.objective)) : termsFor(definition.instances);
  return { variants, reference: variants[reference], pooled, terms, earlierSeeds };
}

export const firstsOf = ({ variants }: Ranking): RankedVariant[] => variants.filter(({ rank }) => rank === 1);

export const isTiedFirst = ({ kind }: Definition, ranking: Ranking, { rank }: RankedVariant): boolean =>
  kind !== 'ablation' && rank === 1 && firstsOf(ranking).length > 1;

/** For a table or a picture, whose figures are of more runs than its findings. */
export const earlierSeedsNotes = ({ earlierSeeds }: Ranking): string[] =>
  earlierSeeds
    ? [
        `Ranks, findings and their evidence rest on the first ${counted(earlierSeeds, 'seed')}, until the added runs have all ended.`,
      ]
    : [];

/** A variant's two figures. `note` says which runs the cost covers, where that is not all of them. */
export function describeSummary({ runs, summary }: RankedVariant, { pooled, terms }: Ranking) {
  if (!summary) return { vehicles: '–', cost: '–', note: '' };
  const { leanest } = summary;
  const [{ extra, excess }] = leanest;
  const fleet = pooled ? (extra === 0 ? 'fewest' : `${extra} extra`) : excess || 'none';
  const which = `with ${fleet}${terms.kind === 'distance' ? ' over the fleet' : ''}`;
  return {
    vehicles: pooled && terms.kind !== 'distance' ? signed(summary.extra) : fixed(summary.vehicles),
    cost: pooled ? `${signed(summary.gap)}%` : fixed(summary.cost),
    note: leanest.length < runs.length ? `${leanest.length} of ${runs.length} ${which}` : '',
  };
}

/** The result in a sentence or two. Empty while there is nothing to compare. */
export function conclusionOf(definition: Definition, ranking: Ranking): string {
  const { earlierSeeds } = ranking;
  const findings = describeFindings(definition, ranking);
  return findings && earlierSeeds
    ? `${findings} This rests on the first ${counted(earlierSeeds, 'seed')}, until the added runs have all ended.`
    : findings;
}

export function describeFindings({ kind }: Definition, ranking: Ranking): string {
  const { variants, reference } = ranking;
  const others = variants.filter((variant) => variant !== reference && variant.summary);
  if (others.length === 0 || !reference.summary) return '';
  const count = (holds: (comparison: Comparison) => boolean) =>
    others.filter(({ comparison }) => comparison && holds(comparison)).length;
  if (count(({ identical, finding }) => identical && finding !== 'unknown') === others.length)
    return 'Every setting gave the same results. Try a harder instance.';
  const tally = tallyOf([
    [count(({ finding }) => finding === 'worse'), 'is worse', 'are worse'],
    [count(({ finding }) => finding === 'better'), 'is better', 'are better'],
    [count(({ finding }) => finding === 'same'), 'is practically the same', 'are practically the same'],
    [count(isAlikeSoFar), 'is close so far', 'are close so far'],
    [count((each) => needsSeeds(each) && !isAlikeSoFar(each)), 'needs more seeds to tell', 'need more seeds to tell'],
  ]);
  if (kind === 'ablation') return `Against the ${reference.label.replace('Whole', 'whole')}, ${tally}.`;
  const firsts = firstsOf(ranking).map(({ label }) => label);
  if (firsts.length > 1) return `Tied for first: ${firstFew(firsts, 3, '; ')}. Against ${reference.label}: ${tally}.`;
  return `${reference.label} ranks first${priceOfFirst(reference, others)}. Against it, ${tally}.`;
}

/** "2 settings are worse and 1 needs more seeds to tell". */
function tallyOf(groups: readonly [count: number, one: string, many: string][]): string {
  const clauses = groups
    .filter(([count]) => count > 0)
    .map(
      ([count, one, many], index) =>
        `${index === 0 ? counted(count, 'setting') : plain(count)} ${count === 1 ? one : many}`,
    );
  return [clauses.slice(0, -1).join(', '), clauses.at(-1)].filter(Boolean).join(' and ');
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
