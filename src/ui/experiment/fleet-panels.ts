import type { Ranking, ScoredRun } from '../../experiments/ranking';
import { counted, fixed, signed } from '../../model/wording';

const MOST_PANELS = 4;

/** The runs of one fleet size, on a distance axis of their own. */
export interface FleetPanel {
  readonly title: string;
  /** The last panel may gather several fleets, whose distances share no box. */
  readonly mixed: boolean;
  readonly ends: readonly string[];
  holds(run: ScoredRun): boolean;
  /** From 0 to 100. */
  place(run: ScoredRun): number;
}

/** Smallest fleet first, so that further left is better across the whole chart. */
export function fleetPanels({ variants, pooled }: Ranking): FleetPanel[] {
  const runs = variants.flatMap((variant) => variant.runs);
  const extras = [...new Set(runs.map((run) => run.extra))].sort((a, b) => a - b);
  const figureOf = (run: ScoredRun) => (pooled ? run.gap : run.distance);
  return extras.slice(0, MOST_PANELS).map((extra, index) => {
    const mixed = index === MOST_PANELS - 1 && extras.length > MOST_PANELS;
    const holds = (run: ScoredRun) => (mixed ? run.extra >= extra : run.extra === extra);
    const figures = runs.filter(holds).map(figureOf);
    const [low, high] = [Math.min(...figures), Math.max(...figures)];
    const ends = [...new Set([low, high].map((end) => (pooled ? `${signed(end)}%` : fixed(end))))];
    const relative = extra === 0 ? 'Fewest vehicles' : `+${counted(extra, 'vehicle')}`;
    const fleet = pooled ? relative : counted(runs[0].vehicles - runs[0].extra + extra, 'vehicle');
    return {
      title: mixed ? `${fleet} or more` : fleet,
      mixed,
      ends,
      holds,
      place: (run) => (ends.length === 1 ? 50 : (100 * (figureOf(run) - low)) / (high - low)),
    };
  });
}
