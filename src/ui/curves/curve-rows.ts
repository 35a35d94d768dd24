// The rows of the Curves picture: their lines, and the scale that each gets for the steps in view.

import type { CurveRow } from '../../lessons/looks';
import { CURVE_ROWS } from '../../lessons/looks';
import { fixed, plain, rough } from '../../model/wording';
import type { Curves, SeriesName } from '../../run/trace';
import { tickLabel, ticksBetween } from '../drawing/ticks';
import type { CurvesView } from './curves-view';
import { closeUpOf, costShown, ghostRun } from './curves-view';
import type { CurveLine } from './paint-series';
import type { StepRange } from './step-axis';
import { constructionEnd, forEachBucket } from './step-axis';

/** The coldest that a logarithmic scale goes, as a share of the hottest. */
const DEEPEST_LOG = 1e-6;

export interface ValueScale {
  /** From 0 at the bottom to 1 at the top; outside that for values beyond the scale. */
  shareOf(value: number): number;
  ticks(most: number): { value: number; label: string }[];
}

interface RowKind {
  readonly title: string;
  /** Its share of the height. */
  readonly weight: number;
  readonly lines: readonly CurveLine[];
  scale(view: CurvesView): ValueScale;
}

/** Of the steps in view, old futures included. Those of the construction count only while nothing else is in view. */
function extentOf(
  { curves, range, until, scaledUntil = until, frame, ghosts }: CurvesView,
  names: readonly SeriesName[],
  above = -Infinity,
): [number, number] | null {
  const built = constructionEnd(frame.curves);
  const to = Math.min(range.to, scaledUntil);
  const from = built !== null && built < to ? Math.max(range.from, built + 1) : range.from;
  let [low, high] = [Infinity, -Infinity];
  const include = (curves: Curves, steps: StepRange) =>
    forEachBucket(curves, steps, (bucket) => {
      for (const name of names) {
        for (const value of [curves.series[name][2 * bucket], curves.series[name][2 * bucket + 1]]) {
          if (value < low && value > above) low = value;
          if (value > high && value > above) high = value;
        }
      }
    });
  include(curves, { from, to });
  for (const ghost of ghosts.filter(({ fromStep }) => fromStep > 0 && fromStep < range.to))
    include(closeUpOf(ghostRun(ghost), range) ?? ghost.curves, { ...range, from: Math.max(from, ghost.fromStep) });
  return low <= high ? [low, high] : null;
}

/** Whether the steps in view are all of the construction. */
export function isBuilding({ frame, range, until }: CurvesView): boolean {
  const built = constructionEnd(frame.curves);
  return built === null || built >= Math.min(range.to, until);
}

const linear = (
  low: number,
  high: number,
  ticks = (most: number) => ticksBetween(low, high, most),
  label = (value: number) => tickLabel(value, high),
): ValueScale => ({
  shareOf: (value) => (value - low) / (high - low),
  ticks: (most) => ticks(most).map((value) => ({ value, label: label(value) })),
});

function distanceScale(view: CurvesView): ValueScale {
  if (isBuilding(view)) return linear(0, 1.1 * (extentOf(view, ['cost', 'partialCost'])?.[1] || 1));
  const others = [
    ...view.ghosts.map(({ curves }) => curves.series.bestCost.at(-1) ?? NaN),
    ...(view.overlay?.results ?? []).map(costShown),
  ].filter((cost) => cost > 0);
  const own = extentOf(view, ['cost', 'bestCost']) ?? [0, 1];
  const [least, high] = [Math.min(own[0], ...others), Math.max(own[1], ...others)];
  const spread = Math.max(high - least, 0.02 * high) || 1;
  const low = Math.min(
    least,
    ...levelsFor(view)
      .map(({ cost }) => cost)
      .filter((cost) => cost > least - spread),
  );
  return linear(Math.max(0, low - 0.2 * spread), high + 0.1 * spread);
}

function temperatureScale(view: CurvesView): ValueScale {
  const [least, hottest] = extentOf(view, ['temperature'], 0) ?? [1, 1];
  const reruns = view.ghosts.filter(({ fromStep }) => fromStep === 0);
  const high = Math.max(hottest, ...reruns.flatMap(({ curves }) => [...curves.series.temperature].filter(Boolean)));
  if (!view.isLogTemperature)
    return linear(0, high, (most) => (most < 2.5 ? [0, high] : ticksBetween(0, high, most)), rough);
  const top = Math.ceil(Math.log10(high) - 1e-6);
  const bottom = Math.min(top - 1, Math.floor(Math.log10(Math.max(least, DEEPEST_LOG * high))));
  return {
    shareOf: (value) => (Math.log10(value) - bottom) / (top - bottom),
    ticks(most) {
      const stride = Math.ceil((top - bottom) / Math.max(1, most));
      const powers = Array.from(
        { length: Math.floor((top - bottom) / stride) + 1 },
        (_, index) => top - index * stride,
      );
      return powers.map((power) => ({ value: 10 ** power, label: power < -3 ? `1e${power}` : tickLabel(10 ** power) }));
    },
  };
}

/** A level says nothing against the cost of another size of fleet. */
export const levelsFor = ({ levels, frame }: CurvesView) =>
  levels.filter(({ vehicles }) => vehicles === frame.best?.length);

const percent = (share: number) => `${Math.round(100 * share)}%`;

export const ROW_KINDS: Record<CurveRow, RowKind> = {
  distance: {
    title: 'Distance',
    weight: 6,
    lines: [
      { series: 'cost', label: 'current', colour: 'muted', weight: 1.5, format: fixed },
      { series: 'bestCost', label: 'best', colour: 'accent', weight: 2.2, isStepped: true, format: fixed },
    ],
    scale: distanceScale,
  },
  vehicles: {
    title: 'Vehicles',
    weight: 1.5,
    lines: [
      { series: 'vehicles', label: '', colour: 'muted', weight: 1, isStepped: true, format: plain },
      { series: 'bestVehicles', label: 'best', colour: 'accent', weight: 2.2, isStepped: true, format: plain },
    ],
    scale(view) {
      const own = extentOf(view, ['vehicles', 'bestVehicles']) ?? [0, 1];
      const all = [...own, ...(view.overlay?.results ?? []).map(({ vehicles }) => vehicles)];
      const low = Math.min(...all);
      const high = Math.max(low + 1, ...all);
      return linear(low, high, () => [low, high]);
    },
  },
  temperature: {
    title: 'Temperature',
    weight: 2,
    lines: [{ series: 'temperature', label: 'T', colour: 'warm', weight: 1.8, format: rough }],
    scale: temperatureScale,
  },
  uphill: {
    title: 'Worse moves',
    weight: 1.7,
    lines: [{ series: 'acceptance', label: 'accepted', colour: 'good', weight: 1.3, format: percent }],
    scale: () => linear(0, 1, (most) => (most < 2.5 ? [0, 1] : [0, 0.5, 1]), percent),
  },
};

/** The rows that have room in a picture this many rem high. Vehicles that have a cost come before worse moves. */
export function rowsFor(height: number, vehicleCost = 0): readonly CurveRow[] {
  if (height >= 21) return CURVE_ROWS;
  if (vehicleCost > 0 && height >= 13) return ['distance', 'vehicles', 'temperature'];
  return height >= 16
    ? ['distance', 'temperature', 'uphill']
    : height >= 10
      ? ['distance', 'temperature']
      : ['distance'];
}
