// Lays out the Curves picture: a key, and rows that share one axis of steps, each with its legend at the left.

import type { CurveRow } from '../../lessons/looks';
import { rough } from '../../model/wording';
import type { SeriesName } from '../../run/trace';
import { verdictOf } from '../../session/verdict';
import { player } from '../../session/watch';
import { Mark } from '../../solver/events';
import { ruleOf } from '../../solver/li-lim/acceptance-rules';
import type { KeyItem } from '../drawing/key';
import { KEY_HEIGHT, paintKey, swatch } from '../drawing/key';
import type { Sheet, Spot } from '../drawing/sheet';
import { fillBox, paintPart, paintText } from '../drawing/sheet';
import { tickLabel, ticksBetween } from '../drawing/ticks';
import type { ValueScale } from './curve-rows';
import { isBuilding, ROW_KINDS, rowsFor } from './curve-rows';
import { type CurvesView, closeUpOf, costShown, ghostRun } from './curves-view';
import { paintDistanceNotes, paintRules, RIGHT_MARGIN } from './paint-curve-notes';
import { newBestDot, optimumDot, shadedStretches } from './paint-phases';
import type { Plot } from './paint-series';
import { paintSeries, SHARPEST_BAND } from './paint-series';
import { constructionEnd } from './step-axis';

/** In rem. */
const LEGEND_WIDTH = 9.3;
const TICKS_WIDTH = 3.1;
const AXIS_HEIGHT = 1.4;
const ROW_GAP = 1;
const NARROWEST_WITH_LEGEND = 32;

/** Where the plots begin and how wide they are. */
export function plotSpan({ width, palette: { rem } }: Sheet): { left: number; width: number } {
  const left = (TICKS_WIDTH + (width >= NARROWEST_WITH_LEGEND * rem ? LEGEND_WIDTH : 0)) * rem;
  return { left, width: Math.max(1, width - left - RIGHT_MARGIN * rem) };
}

function valuesAt({ frame, until }: CurvesView): Partial<Record<SeriesName, number>> {
  const best = frame.best && verdictOf(player.state.instance, frame.best);
  const { temperature, acceptance } = frame;
  // A search may count on a grid, which can change the last digit.
  const cost = costShown(verdictOf(player.state.instance, frame.current));
  return until === 0 || !frame.tick
    ? {}
    : { cost, temperature, acceptance, bestCost: best ? costShown(best) : NaN, bestVehicles: best?.vehicles };
}

function paintLegend(sheet: Sheet, view: CurvesView, row: CurveRow): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const { title, lines } = ROW_KINDS[row];
  const isMargin = row === 'temperature' && ruleOf(view.frame.settings).hasMargin;
  const isCost = row === 'distance' && player.state.instance.vehicleCost;
  const values = valuesAt(view);
  context.font = palette.font(0.86, 600);
  paintText(sheet, isMargin ? 'Margin' : isCost ? 'Cost' : title, [0.8 * rem, 0.1 * rem], palette.ink);
  context.font = palette.font(0.82);
  for (const [index, { series, label, colour, format }] of lines.filter((line) => line.label).entries()) {
    const [y, value] = [(1.2 + 1.1 * index) * rem, values[series] ?? NaN];
    fillBox(sheet, [0.8 * rem, y - 0.09 * rem, 0.7 * rem, 0.18 * rem], palette[colour]);
    paintText(sheet, isMargin ? 'Δ up to' : label, [1.75 * rem, y], palette.muted);
    const text = Number.isNaN(value) ? '–' : value >= 10_000 ? rough(value) : format(value);
    paintText(sheet, text, [(LEGEND_WIDTH - 0.35) * rem, y], palette.ink, 'right');
  }
}

function paintRow(plot: Plot, view: CurvesView, row: CurveRow, scale: ValueScale): void {
  const { context, palette, width, height, xOf, yOf } = plot;
  const { curves, range, until, ghosts } = view;
  const drawn = { ...range, to: Math.min(range.to, until) };
  for (const { shade, from, to } of shadedStretches(view, plot.pixelsPerStep))
    fillBox(plot, [xOf(from), 0, xOf(to) - xOf(from), height], palette[shade.colour], row === 'distance' ? 1 : 0.35);
  context.font = palette.font(0.78);
  for (const { value, label } of scale.ticks(height / palette.rem / 1.9)) {
    fillBox(plot, [0, Math.round(yOf(value)), width, 1], palette.line, 0.8);
    paintText(plot, label, [-0.35 * palette.rem, yOf(value)], palette.muted, 'right');
  }
  paintRules(plot, view);
  const { lines } = ROW_KINDS[row];
  context.globalAlpha = 0.4;
  // A whole earlier run lies under the live one, where its jagged lines would only blur both.
  for (const ghost of ghosts)
    for (const line of lines.filter(({ colour }) => ghost.fromStep > 0 || colour !== 'muted'))
      paintSeries(
        plot,
        closeUpOf(ghostRun(ghost), range) ?? ghost.curves,
        { ...range, from: Math.max(range.from, ghost.fromStep) },
        line,
      );
  context.globalAlpha = 0.55;
  if (row === 'distance' && isBuilding(view)) paintSeries(plot, curves, drawn, { ...lines[0], series: 'partialCost' });
  context.globalAlpha = 1;
  if (!isBuilding(view)) view.overlay?.paint(plot, row);
  const built = isBuilding(view) ? 0 : (constructionEnd(view.frame.curves) ?? 0);
  for (const line of lines) paintSeries(plot, curves, { ...drawn, from: Math.max(drawn.from, built + 1) }, line);
}

function keyOf(sheet: Sheet, view: CurvesView, pixelsPerStep: number, hasOptima: boolean): KeyItem[] {
  const { palette } = sheet;
  if (isBuilding(view))
    return [
      swatch(sheet, 'routes being built', palette.muted, 0.55, 0.12),
      { label: 'new best', sample: (spot) => newBestDot(sheet, spot) },
    ];
  const present = new Set(shadedStretches(view, pixelsPerStep).map(({ shade }) => shade));
  const shades = [...present]
    .sort((a, b) => a.phase - b.phase)
    .map(({ label, colour }) => swatch(sheet, label, palette[colour]));
  const hasRestarts = view.curves.marks.some(
    (marks, bucket) =>
      marks & Mark.restart && view.curves.offset + bucket * view.curves.width < Math.min(view.until, view.range.to),
  );
  return [
    ...(view.ghosts.length > 0 ? [swatch(sheet, 'before the change', palette.accent, 0.4, 0.16)] : []),
    ...(view.overlay?.key(sheet) ?? []),
    ...(hasOptima ? [{ label: 'local optimum', sample: (spot: Spot) => optimumDot(sheet, spot) }] : []),
    ...shades,
    ...(pixelsPerStep < SHARPEST_BAND ? [swatch(sheet, 'range of the current', palette.muted, 0.38)] : []),
    { label: 'new best', sample: (spot) => newBestDot(sheet, spot) },
    ...(hasRestarts
      ? [
          {
            label: 'restart',
            sample: ([x, y]: Spot) =>
              fillBox(sheet, [x, y - 0.45 * palette.rem, 1, 0.9 * palette.rem], palette['line-strong']),
          },
        ]
      : []),
  ];
}

/** `canZoom` adds a hint, which a slide has no use for. */
export function paintCurves(sheet: Sheet, view: CurvesView, canZoom = false): void {
  const { context, palette, height } = sheet;
  const { rem } = palette;
  const { range, frame } = view;
  const { left, width } = plotSpan(sheet);
  const pixelsPerStep = width / (range.to - range.from);
  const xOf = (step: number) => (step - range.from) * pixelsPerStep;
  const rows = view.rows ?? rowsFor(height / rem, player.state.instance.vehicleCost);
  const [first, bottom] = [(KEY_HEIGHT + 0.2) * rem, height - AXIS_HEIGHT * rem];
  const unit =
    (bottom - first - (rows.length - 1) * ROW_GAP * rem) / rows.reduce((sum, row) => sum + ROW_KINDS[row].weight, 0);
  let top = first;
  let hasOptima = false;
  for (const row of rows) {
    const rowHeight = unit * ROW_KINDS[row].weight;
    const scale = ROW_KINDS[row].scale(view);
    if (left > TICKS_WIDTH * rem) paintPart(sheet, [0, top, left, rowHeight], (part) => paintLegend(part, view, row));
    paintPart(sheet, [left, top, width, rowHeight], (part) => {
      const plot = {
        ...part,
        range,
        pixelsPerStep,
        xOf,
        yOf: (value: number) => rowHeight * (1 - scale.shareOf(value)),
      };
      paintRow(plot, view, row, scale);
      if (row === 'distance') hasOptima = paintDistanceNotes(plot, view);
    });
    top += rowHeight + ROW_GAP * rem;
  }
  // What lies after the step on screen is dimmed.
  const cursor = left + Math.max(0, xOf(frame.step));
  if (frame.step < Math.min(view.until, range.to))
    fillBox(sheet, [cursor, first, left + width - cursor + 0.4 * rem, bottom - first + 1], palette.surface, 0.5);
  if (frame.step >= range.from && frame.step <= range.to)
    fillBox(sheet, [cursor - 0.5, first, 1, bottom - first], palette.ink, 0.7);
  context.font = palette.font(0.78);
  for (const step of ticksBetween(range.from, range.to, Math.min(width / rem / 5.5, range.to - range.from)))
    paintText(sheet, tickLabel(step, range.to), [left + xOf(step), bottom + 0.8 * rem], palette.muted, 'center');
  if (left > TICKS_WIDTH * rem) paintText(sheet, 'step', [left - 2 * rem, bottom + 0.8 * rem], palette.muted, 'right');
  const hints = canZoom && pixelsPerStep < SHARPEST_BAND ? [{ label: 'Zoom in to see the valleys.', sample() {} }] : [];
  paintKey(
    sheet,
    [...keyOf(sheet, view, pixelsPerStep, hasOptima), ...hints],
    [width > 36 * rem ? left : 0.8 * rem, 0],
  );
}
