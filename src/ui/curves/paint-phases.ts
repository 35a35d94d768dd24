// What the search was doing at each step: shaded stretches, and dots at local optima and new bests.

import { rough } from '../../model/wording';
import type { Curves } from '../../run/trace';
import { Phase } from '../../run/trace';
import { Mark } from '../../solver/events';
import type { Labels } from '../drawing/labels';
import type { Sheet, Spot } from '../drawing/sheet';
import { paintDot, widthOf } from '../drawing/sheet';
import type { CurvesView } from './curves-view';
import type { Plot } from './paint-series';
import { SHARPEST_BAND } from './paint-series';
import { forEachBucket } from './step-axis';

const SHADES = [
  { phase: Phase.walk, label: 'random walk', short: 'walk', colour: 'warm-soft' },
  { phase: Phase.repair, label: 'empty and rebuild routes', short: 'rebuild', colour: 'good-soft' },
  { phase: Phase.descent, label: 'descent', short: 'descent', colour: 'accent-soft' },
  { phase: Phase.fleet, label: 'fleet phase', short: 'fleet', colour: 'sunken' },
] as const;

export const isZoomedIn = ({ curves }: CurvesView, pixelsPerStep: number): boolean =>
  curves.width === 1 && pixelsPerStep >= SHARPEST_BAND;

/** The stretches of steps in view that belong to one phase. A step covers the way from the one before it. */
export function shadedStretches(view: CurvesView, pixelsPerStep: number) {
  const { curves, range, until } = view;
  const shades = isZoomedIn(view, pixelsPerStep) ? SHADES : SHADES.filter(({ phase }) => phase === Phase.fleet);
  const stretches: { shade: (typeof SHADES)[number]; from: number; to: number }[] = [];
  forEachBucket(curves, { from: range.from + 1, to: Math.min(range.to, until) }, (bucket, first, last) => {
    const shade = shades.find(({ phase }) => curves.phases[bucket] & phase);
    const open = stretches.at(-1);
    if (open && open.shade === shade && open.to === first - 1) open.to = Math.min(range.to, last);
    else if (shade) stretches.push({ shade, from: Math.max(range.from, first - 1), to: Math.min(range.to, last) });
  });
  return stretches;
}

/** Names the stretches that are wide enough, along the foot of the plot. */
export function paintPhaseNames(plot: Plot, view: CurvesView, labels: Labels): void {
  const { context, palette, height, xOf } = plot;
  context.font = palette.font(0.9, 600);
  for (const { shade, from, to } of height > 10 * palette.rem ? shadedStretches(view, plot.pixelsPerStep) : []) {
    const name = [shade.label, shade.short].find(
      (text) => widthOf(plot, text) + 0.4 * palette.rem < xOf(to) - xOf(from),
    );
    if (name) labels.add(name, palette.muted, [xOf((from + to) / 2), height - 0.7 * palette.rem, 'center']);
  }
}

/** A descent has ended where an iteration is judged, and where a walk sets out from anything but a walk. */
function isOptimum({ phases }: Curves, bucket: number): boolean {
  const [before, here, next] = [phases[bucket - 1], phases[bucket], phases[bucket + 1]];
  return here === Phase.optimum || (next === Phase.walk && here !== Phase.walk && before !== Phase.optimum);
}

export const optimumDot = (sheet: Sheet, spot: Spot): void =>
  paintDot(sheet, spot, 0.3 * sheet.palette.rem, sheet.palette.ink, { colour: sheet.palette.surface, width: 1 });
export const newBestDot = (sheet: Sheet, spot: Spot): void =>
  paintDot(sheet, spot, 0.2 * sheet.palette.rem, sheet.palette.accent);

/** Gives whether it drew any local optimum. */
export function paintDistanceDots(plot: Plot, view: CurvesView, labels: Labels): boolean {
  const { curves, range, until } = view;
  const { context, palette, xOf, yOf } = plot;
  const optima: { spot: Spot; cost: number }[] = [];
  const isInside = ([x, y]: Spot) => x >= 0 && x <= plot.width && y >= 0 && y <= plot.height;
  forEachBucket(curves, { ...range, to: Math.min(range.to, until) }, (bucket, _, step) => {
    const best: Spot = [xOf(step), yOf(curves.series.bestCost[2 * bucket + 1])];
    if (curves.marks[bucket] & Mark.newBest && isInside(best)) newBestDot(plot, best);
    const cost = curves.series.cost[2 * bucket];
    if (isZoomedIn(view, plot.pixelsPerStep) && isOptimum(curves, bucket))
      optima.push({ spot: [xOf(step), yOf(cost)], cost });
  });
  const shown = optima.filter(({ spot }) => isInside(spot));
  for (const { spot } of shown) optimumDot(plot, spot);
  context.font = palette.font(plot.height > 15 * palette.rem ? 1 : 0.85, 600);
  for (const [index, { spot, cost }] of plot.pixelsPerStep > 2 ? shown.entries() : []) {
    if (index > 0 && rough(cost) === rough(shown[index - 1].cost)) continue;
    const [x, y] = spot;
    const below = y + 0.85 * palette.rem;
    labels.add(rough(cost), palette.ink, [x, below, 'center'], [x, below, 'left'], [x, below, 'right']);
  }
  return shown.length > 0;
}
