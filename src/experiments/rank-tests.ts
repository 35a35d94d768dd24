// Tests on ranks. They assume no distribution, and take "excess vehicles, then cost" as one order.
import type { Measured } from './results';
import { chiSquareTail, sum } from './statistics';

/** The runs on one instance: a list for each setting, all equally long. Runs are ranked only within it. */
export type Block = readonly (readonly Measured[])[];

/** Up to this many runs of a setting, every way to share out the ranks is counted. */
const MOST_FOR_EXACT = 12;
/** With many ties the χ² approximation gives p-values that are a little too small, so they are raised. */
const ALLOWANCE = 1.25;
/** Costs that agree this far are a tie, in any units. */
const TIE = 1e-9;

const isTie = (a: Measured, b: Measured) => a.excess === b.excess && Math.abs(a.cost - b.cost) <= TIE * a.cost;

/** By setting. Ranks are doubled and centred on 0, so that those shared by a tie are whole numbers too. */
function ranksOf(block: Block): number[][] {
  const sorted = block
    .flatMap((runs, setting) => runs.map(({ excess, cost }) => ({ excess, cost, setting })))
    .sort((a, b) => a.excess - b.excess || a.cost - b.cost);
  const ranks = block.map((): number[] => []);
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (end < sorted.length && isTie(sorted[first], sorted[end])) end++;
    for (const { setting } of sorted.slice(first, end)) ranks[setting].push(first + end - sorted.length);
  }
  return ranks;
}

const rankSum = (ranked: readonly number[][][], setting: number) => sum(ranked.flatMap((ranks) => ranks[setting]));

/** Kruskal and Wallis's test, which for two settings is Wilcoxon's. */
function kruskalWallis(ranked: readonly number[][][]): number {
  const spread = sum(
    ranked.map((ranks) => {
      const all = ranks.flat();
      return (ranks[0].length * sum(all.map((rank) => rank * rank))) / (all.length - 1);
    }),
  );
  if (!spread) return 1;
  const squares = ranked[0].map((_, setting) => rankSum(ranked, setting) ** 2);
  return Math.min(1, ALLOWANCE * chiSquareTail(sum(squares) / spread, squares.length - 1));
}

/** The p-value of the hypothesis that all the settings are alike. */
export const anyDifference = (blocks: readonly Block[]): number => kruskalWallis(blocks.map(ranksOf));

/** In how many ways each rank sum can arise, if half of each block's ranks are drawn. */
function waysBySum(ranked: readonly number[][][]): Map<number, number> {
  let ways = new Map([[0, 1]]);
  for (const ranks of ranked) {
    const byDrawn = [ways, ...ranks[0].map(() => new Map<number, number>())];
    for (const rank of ranks.flat()) {
      for (let drawn = byDrawn.length - 1; drawn > 0; drawn--) {
        for (const [total, count] of byDrawn[drawn - 1])
          byDrawn[drawn].set(total + rank, (byDrawn[drawn].get(total + rank) ?? 0) + count);
      }
    }
    ways = byDrawn[byDrawn.length - 1];
  }
  return ways;
}

/** Wilcoxon's two-sided rank-sum test of two settings. `side` is 1 if the first ranks worse, and −1 if better. */
export function rankSumTest(blocks: readonly Block[]): { p: number; side: number } {
  const ranked = blocks.map(ranksOf);
  const observed = rankSum(ranked, 0);
  const side = Math.sign(observed);
  if (sum(blocks.map(([runs]) => runs.length)) > MOST_FOR_EXACT) return { p: kruskalWallis(ranked), side };
  const ways = [...waysBySum(ranked)];
  const asExtreme = ways.filter(([total]) => Math.abs(total) >= Math.abs(observed));
  return { p: sum(asExtreme.map(([, count]) => count)) / sum(ways.map(([, count]) => count)), side };
}
