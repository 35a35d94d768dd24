// What is marked across the curves: restarts, saved vehicles, changes, and levels such as the best known.

import { fixed } from '../../model/wording';
import { Mark } from '../../solver/events';
import { Labels } from '../drawing/labels';
import { fillBox, paintLine } from '../drawing/sheet';
import { levelsFor } from './curve-rows';
import type { CurvesView } from './curves-view';
import { paintDistanceDots, paintPhaseNames } from './paint-phases';
import type { Plot } from './paint-series';
import { forEachBucket } from './step-axis';

/** In rem. A label may reach into it. */
export const RIGHT_MARGIN = 1.3;

/** The steps of the restarts in view, but for those that would lie on each other. */
function restartsIn({ xOf }: Plot, { curves, range, until }: CurvesView): number[] {
  const steps: number[] = [];
  forEachBucket(curves, { from: range.from + 1, to: Math.min(range.to, until) }, (bucket, _, step) => {
    const isApart = xOf(step) - xOf(steps.at(-1) ?? -Infinity) >= 4;
    if (curves.marks[bucket] & Mark.restart && isApart && step <= range.to) steps.push(step);
  });
  return steps;
}

/** Few restarts are named, and many are only a faint rhythm. */
const areFew = ({ width, palette }: Plot, restarts: readonly number[]) => restarts.length * 4 * palette.rem < width;

export function paintRules(plot: Plot, view: CurvesView): void {
  const { palette, height, xOf } = plot;
  const rule = (step: number, colour: string, opacity = 1) =>
    fillBox(plot, [Math.round(xOf(step)), 0, 1, height], colour, opacity);
  const restarts = restartsIn(plot, view);
  for (const step of restarts) rule(step, palette[areFew(plot, restarts) ? 'muted' : 'line-strong'], 0.8);
  for (const { step, kind } of view.events) rule(step, kind === 'saving' ? palette.good : palette.ink);
}

/** Gives whether it drew a local optimum. */
export function paintDistanceNotes(plot: Plot, view: CurvesView): boolean {
  const { context, palette, width, height, xOf, yOf } = plot;
  const { rem } = palette;
  const labels = new Labels(plot, [0, 0, width + RIGHT_MARGIN * rem, height + 0.4 * rem]);
  context.font = palette.font(0.85, 700);
  for (const { step, kind, label } of view.events) {
    const spots = [0.5, 1.45].flatMap(
      (y) =>
        [
          [xOf(step) + 0.25 * rem, y * rem, 'left'],
          [xOf(step) - 0.25 * rem, y * rem, 'right'],
        ] as const,
    );
    labels.add(label, kind === 'saving' ? palette.good : palette.ink, ...spots);
  }
  context.font = palette.font(0.8, 500);
  const restarts = restartsIn(plot, view);
  const name = restarts.length === 1 ? 'restart from the best' : 'restart';
  for (const x of areFew(plot, restarts) ? restarts.map(xOf) : [])
    labels.add(name, palette.ink, [x + 0.25 * rem, 0.5 * rem, 'left'], [x - 0.25 * rem, 0.5 * rem, 'right']);
  for (const { label, cost } of levelsFor(view).filter((level) => yOf(level.cost) <= height && yOf(level.cost) >= 0)) {
    const y = yOf(cost);
    paintLine(
      plot,
      [
        [0, y],
        [width, y],
      ],
      palette.good,
      1,
      [5, 4],
    );
    labels.add(
      `${label} ${fixed(cost)}`,
      palette.good,
      [width, y + 0.55 * rem, 'right'],
      [0.3 * rem, y + 0.55 * rem, 'left'],
    );
  }
  const hasOptima = paintDistanceDots(plot, view, labels);
  paintPhaseNames(plot, view, labels);
  return hasOptima;
}
