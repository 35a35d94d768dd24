import { MARGINS } from '../../../experiments/comparison';
import type { ScoredRun } from '../../../experiments/ranking';
import { costOf, excessVehicles } from '../../../model/objective';
import { counted, fixed, signed } from '../../../model/wording';
import { tickLabel, ticksBetween } from '../../drawing/ticks';
import type { ChartData } from './chart-data';

const MOST_PANELS = 4;

/** A label at a place on a panel's axis, which runs from 0 to 100. */
interface Mark {
  readonly text: string;
  readonly at: number;
}

/** The runs with one number of excess vehicles, on a cost axis of their own. */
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
export function fleetPanels({
  ranking: { variants, pooled, terms },
  records,
}: Omit<ChartData, 'definition'>): FleetPanel[] {
  const runs = variants.flatMap((variant) => variant.runs);
  if (runs.length === 0) return [];
  const fewest = runs[0].excess - runs[0].extra;
  const [{ objective, instance }] = runs;
  const record = pooled ? undefined : records[instance];
  const best = record && {
    label: record.label,
    extra: excessVehicles(objective, record.vehicles) - fewest,
    figure: costOf(objective, record),
  };
  const points = [
    ...runs.map(({ extra, gap, cost }) => ({ extra, figure: pooled ? gap : cost })),
    ...(best ? [best] : []),
  ];
  const extras = [...new Set(points.map(({ extra }) => extra))].sort((a, b) => a - b);
  const titleOf = (extra: number) => {
    if (terms.kind !== 'distance') {
      if (!pooled) return counted(fewest + extra, 'vehicle');
      return extra > 0
        ? `+${counted(extra, 'vehicle')}`
        : terms.kind === 'mixed'
          ? 'No extra vehicle'
          : 'Fewest vehicles';
    }
    if (runs.every(({ excess }) => excess === 0)) return 'All runs';
    if (pooled) return `${extra > 0 ? `+${extra}` : 'Fewest'} over the fleet`;
    return fewest + extra > 0 ? `${fewest + extra} over the fleet` : 'Within the fleet';
  };
  return extras.slice(0, MOST_PANELS).map((extra, index) => {
    const mixed = index === MOST_PANELS - 1 && extras.length > MOST_PANELS;
    const holds = (point: { extra: number }) => (mixed ? point.extra >= extra : point.extra === extra);
    const figures = points.filter(holds).map(({ figure }) => figure);
    const low = Math.min(...figures);
    // An axis spans at least twice the margin, so that a difference that does not matter looks small.
    const high = Math.max(...figures, low + 2 * MARGINS.distance * (pooled ? 1 : low / 100 || 1));
    const at = (figure: number) => (100 * (figure - low)) / (high - low);
    const fleet = titleOf(extra);
    const isRecordHere = best && holds(best);
    return {
      title: mixed ? `${fleet} or more` : fleet,
      mixed,
      ends: [low, high].map((end) => (pooled ? `${signed(end)}%` : fixed(end))),
      ...(isRecordHere && { record: { text: `${best.label}: ${fixed(best.figure)}`, at: at(best.figure) } }),
      holds,
      place: (run) => at(pooled ? run.gap : run.cost),
      ticks: (most) =>
        ticksBetween(low, high, most).map((tick) => ({ text: tickLabel(tick) + (pooled ? '%' : ''), at: at(tick) })),
    };
  });
}
