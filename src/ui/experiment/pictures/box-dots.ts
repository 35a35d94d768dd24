// Where the runs of one box go, so that none hides another.
import type { ScoredRun } from '../../../experiments/ranking';
import type { FleetPanel } from './fleet-panels';

/** So many dots fit one above another. */
const LEVELS = 5;
/** In rem: a dot's diameter, and the width of a pile's badge and of each digit in it. */
const [DOT, BADGE, DIGIT] = [0.55, 0.9, 0.45];

export const DOT_KEY = 'A dot is a run, and a number counts runs too close to draw apart; further left is better.';

/** One run, or a pile of them, best first. Its place is from 0 to 100 both ways. */
export interface Dot {
  readonly runs: readonly ScoredRun[];
  readonly x: number;
  readonly y: number;
}

export const badgeWidth = (count: number): number => BADGE + DIGIT * String(count).length;

/** Each run is in exactly one dot. `rems` is the length of the panel's axis. */
export function dotsOf(runs: readonly ScoredRun[], { place }: Pick<FleetPanel, 'place'>, rems: number): Dot[] {
  const sorted = runs.toSorted((a, b) => place(a) - place(b));
  const xs = sorted.map(place);
  const [dot, badge] = [DOT, badgeWidth(runs.length)].map((width) => (100 * width) / rems);
  const piles: Dot[] = [];
  const singles: ScoredRun[] = [];
  for (let next = 0; next < sorted.length; ) {
    if (!(xs[next + LEVELS] - xs[next] < dot)) {
      singles.push(sorted[next++]);
      continue;
    }
    // A pile also takes in what its badge, or the next one, would cover.
    const x = xs[next + LEVELS / 2 - 0.5];
    const held = singles.splice(singles.findLastIndex((run) => x - place(run) >= badge) + 1);
    while (xs[next] - x < badge) held.push(sorted[next++]);
    piles.push({ runs: held, x, y: 50 });
  }
  const levels = Math.min(LEVELS, singles.length);
  const heightOf = (rank: number) => 50 + (100 * ((rank % levels) - (levels - 1) / 2)) / LEVELS;
  return [...singles.map((run, rank) => ({ runs: [run], x: place(run), y: heightOf(rank) })), ...piles];
}
