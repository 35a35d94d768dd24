import { MARGINS } from '../../../experiments/comparison';
import type { ScoredRun } from '../../../experiments/ranking';
import { counted, fixed, signed } from '../../../model/wording';
import { tickLabel, ticksBetween } from '../../drawing/ticks';
import type { ChartData } from './chart-data';

const MOST_PANELS = 4;

/** A label at a place on a panel's axis, which runs from 0 to 100. */
interface Mark {
  readonly text: string;
  readonly at: number;
}

/** The runs of one fleet size, on a distance axis of their own. */
export interface FleetPanel {
  readonly title: string;
  /** The last panel may gather several fleets, whose distances share no box. */
  readonly mixed: boolean;
  readonly ends: readonly string[];
  /** The best known or the proved optimum, in the panel of its fleet. */
  readonly record?: Mark;
  holds(run: ScoredRun): boolean;
  place(run: ScoredRun): number;
  ticks(most: number): Mark[];
}

/** Smallest fleet first, so that further left is better across the whole chart. */
export function fleetPanels({ ranking: { variants, pooled }, records }: Omit<ChartData, 'definition'>): FleetPanel[] {
  const runs = variants.flatMap((variant) => variant.runs);
  if (runs.length === 0) return [];
  const fewest = runs[0].vehicles - runs[0].extra;
  const best = pooled ? undefined : records[runs[0].instance];
  const points = [
    ...runs.map(({ extra, gap, distance }) => ({ extra, figure: pooled ? gap : distance })),
    ...(best ? [{ extra: best.vehicles - fewest, figure: best.distance }] : []),
  ];
  const extras = [...new Set(points.map(({ extra }) => extra))].sort((a, b) => a - b);
  return extras.slice(0, MOST_PANELS).map((extra, index) => {
    const mixed = index === MOST_PANELS - 1 && extras.length > MOST_PANELS;
    const holds = (point: { extra: number }) => (mixed ? point.extra >= extra : point.extra === extra);
    const figures = points.filter(holds).map(({ figure }) => figure);
    const low = Math.min(...figures);
    // An axis spans at least twice the margin, so that a difference that does not matter looks small.
    const high = Math.max(...figures, low + 2 * MARGINS.distance * (pooled ? 1 : low / 100 || 1));
    const at = (figure: number) => (100 * (figure - low)) / (high - low);
    const relative = extra === 0 ? 'Fewest vehicles' : `+${counted(extra, 'vehicle')}`;
    const fleet = pooled ? relative : counted(fewest + extra, 'vehicle');
    const isRecordHere = best && holds({ extra: best.vehicles - fewest });
    return {
      title: mixed ? `${fleet} or more` : fleet,
      mixed,
      ends: [low, high].map((end) => (pooled ? `${signed(end)}%` : fixed(end))),
      ...(isRecordHere && { record: { text: `${best.label}: ${fixed(best.distance)}`, at: at(best.distance) } }),
      holds,
      place: (run) => at(pooled ? run.gap : run.distance),
      ticks: (most) =>
        ticksBetween(low, high, most).map((tick) => ({ text: tickLabel(tick) + (pooled ? '%' : ''), at: at(tick) })),
    };
  });
}
