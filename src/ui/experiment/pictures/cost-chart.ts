// Quality against computing time. Fleets are bands, one above the other, so that lower is always better.

import type { RankedVariant, ScoredRun } from '../../../experiments/ranking';
import { fiveNumbers } from '../../../experiments/statistics';
import { fillBox, paintCross, paintDot, paintLine, paintText, type Sheet, type Spot } from '../../drawing/sheet';
import { tickLabel } from '../../drawing/ticks';
import { axisTitle, type ChartData, FEWEST_FOR_BOX } from './chart-data';
import type { Chart } from './figure';
import { fleetPanels } from './fleet-panels';

/** In rem. */
const [LEFT, LEGEND, HEAD, FOOT, INSET] = [4.4, 14, 1.6, 2.8, 0.9];
/** As many as there are colours. */
const MOST_NAMED = 12;
const SHORTEST_SECONDS = 0.001;

export const COST_KEY = `A small dot is a run, a cross an infeasible one, and a large dot a setting’s median run. From ${FEWEST_FOR_BOX} runs, lines span the middle half. Lower left is better.`;

/** Where things go on a sheet of this size. The page also uses it to find the run under the pointer. */
export function costLayout({ palette: { rem }, width, height }: Sheet, data: ChartData) {
  const panels = fleetPanels(data);
  const [left, right, top, bottom] = [LEFT * rem, width - LEGEND * rem, HEAD * rem, height - FOOT * rem];
  const times = data.ranking.variants.flatMap(({ runs }) => runs.map((run) => Math.max(SHORTEST_SECONDS, run.seconds)));
  // At least a factor of four, so that the jitter of the clock does not look like an effect.
  const margin = Math.max(1.2, Math.sqrt((4 * Math.min(...times)) / Math.max(...times)));
  const [soonest, latest] = [Math.min(...times) / margin, Math.max(...times) * margin];
  const band = (bottom - top) / panels.length;
  const x = (seconds: number) =>
    left + ((right - left) * Math.log(Math.max(SHORTEST_SECONDS, seconds) / soonest)) / Math.log(latest / soonest);
  const y = (panel: number, at: number) => bottom - panel * band - INSET * rem - (at / 100) * (band - 2 * INSET * rem);
  const pointOf = (run: ScoredRun): Spot => {
    const panel = panels.findIndex(({ holds }) => holds(run));
    return [x(run.seconds), y(panel, panels[panel].place(run))];
  };
  return { panels, left, right, top, bottom, soonest, latest, band, x, y, pointOf };
}

type Layout = ReturnType<typeof costLayout>;

/** All settings if colours allow, and otherwise those that no other beats in both rank and time. */
function namedVariants(variants: readonly RankedVariant[]): RankedVariant[] {
  if (variants.length <= MOST_NAMED) return [...variants];
  const front: RankedVariant[] = [];
  const byRank = variants.filter(({ summary }) => summary).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  for (const variant of byRank)
    if ((variant.summary?.seconds ?? 0) < (front.at(-1)?.summary?.seconds ?? Infinity)) front.push(variant);
  return front.slice(0, MOST_NAMED);
}

export function costChart(data: ChartData): Chart {
  return {
    key: COST_KEY,
    paint(sheet) {
      const { context, palette } = sheet;
      const { rem } = palette;
      const layout = costLayout(sheet, data);
      if (layout.panels.length === 0) return;
      paintAxes(sheet, layout, axisTitle(data.ranking));
      const { variants } = data.ranking;
      const named = namedVariants(variants);
      const colourOf = (variant: RankedVariant) =>
        named.includes(variant) ? palette.route(named.indexOf(variant)) : palette['line-strong'];
      const order = [...variants.filter((variant) => !named.includes(variant)), ...named];
      context.globalAlpha = 0.5;
      for (const variant of order)
        for (const run of variant.runs) paintDot(sheet, layout.pointOf(run), 0.2 * rem, colourOf(variant));
      context.globalAlpha = 1;
      for (const variant of order) paintSpread(sheet, variant.runs.map(layout.pointOf), colourOf(variant));
      for (const run of variants.flatMap(({ runs }) => runs))
        if (!run.feasible) paintCross(sheet, layout.pointOf(run), 0.25 * rem, palette.bad);
      context.font = palette.font(0.8);
      const entries = named.map((variant) => ({ lines: variant.label.split(', '), colour: colourOf(variant) }));
      if (named.length < variants.length)
        entries.push({ lines: ['Slower and no better'], colour: palette['line-strong'] });
      const spacing = Math.min(2.4 * rem, (sheet.height - layout.top) / entries.length);
      for (const [index, { lines, colour }] of entries.entries()) {
        const y = layout.top + (index + 0.5) * spacing;
        paintDot(sheet, [layout.right + 1.2 * rem, y], 0.35 * rem, colour);
        for (const [line, text] of lines.entries())
          paintText(
            sheet,
            text,
            [layout.right + 2 * rem, y + (line - (lines.length - 1) / 2) * 0.9 * rem],
            palette.ink,
          );
      }
    },
  };
}

function paintAxes(sheet: Sheet, layout: Layout, title: string): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const { panels, left, right, top, bottom, band, x, y } = layout;
  context.font = palette.font(0.85, 600);
  paintText(sheet, title, [0, 0.6 * rem], palette.ink);
  paintText(
    sheet,
    'Computing time of a run, in seconds (logarithmic)',
    [(left + right) / 2, bottom + 2.1 * rem],
    palette.ink,
    'center',
  );
  for (const index of panels.keys())
    fillBox(sheet, [left, bottom - (index + 1) * band + 2, right - left, band - 4], palette.canvas);
  context.font = palette.font(0.79);
  for (let decade = SHORTEST_SECONDS; decade < layout.latest; decade *= 10) {
    for (const tick of [decade, 2 * decade, 5 * decade].filter(
      (each) => each >= layout.soonest && each <= layout.latest,
    )) {
      fillBox(sheet, [x(tick), top + 2, 1, bottom - top - 4], palette.line);
      paintText(sheet, tickLabel(tick), [x(tick), bottom + 0.7 * rem], palette.muted, 'center');
    }
  }
  for (const [index, { title: fleet, ticks, record }] of panels.entries()) {
    context.font = palette.font(0.79);
    for (const { text, at } of ticks((band / rem - 2 * INSET) / 1.6)) {
      fillBox(sheet, [left, y(index, at), right - left, 1], palette.line);
      paintText(sheet, text, [left - 0.4 * rem, y(index, at)], palette.muted, 'right');
    }
    if (index > 0) fillBox(sheet, [left, bottom - index * band - 1, right - left, 2], palette['line-strong']);
    if (record) {
      const level = y(index, record.at);
      paintLine(
        sheet,
        [
          [left, level],
          [right, level],
        ],
        palette.good,
        0.1 * rem,
        [0.3 * rem, 0.3 * rem],
      );
      paintText(sheet, record.text, [left + 0.4 * rem, level + (record.at > 50 ? 1.2 : -0.6) * rem], palette.good);
    }
    context.font = palette.font(0.85, 600);
    paintText(sheet, fleet, [right - 0.4 * rem, bottom - (index + 1) * band + 0.9 * rem], palette.ink, 'right');
  }
}

/** Heights are those of actual runs, as a value between two fleets would mean nothing. */
function paintSpread(sheet: Sheet, points: readonly Spot[], colour: string): void {
  if (points.length === 0) return;
  const { rem, surface } = sheet.palette;
  const [, early, x, late] = fiveNumbers(points.map(([across]) => across));
  const heights = points.map(([, down]) => down).sort((a, b) => a - b);
  const [high, y, low] = [0.25, 0.5, 0.75].map((share) => heights[Math.round(share * (heights.length - 1))]);
  if (points.length >= FEWEST_FOR_BOX) {
    paintLine(
      sheet,
      [
        [early, y],
        [late, y],
      ],
      colour,
      0.12 * rem,
    );
    paintLine(
      sheet,
      [
        [x, high],
        [x, low],
      ],
      colour,
      0.12 * rem,
    );
  }
  paintDot(sheet, [x, y], 0.52 * rem, surface);
  paintDot(sheet, [x, y], 0.42 * rem, colour);
}
