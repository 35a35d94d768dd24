import { describeEvidence } from '../../../experiments/comparison';
import type { RankedVariant } from '../../../experiments/ranking';
import { infeasibleNote } from '../../../experiments/result-tables';
import { fiveNumbers } from '../../../experiments/statistics';
import { fixed } from '../../../model/wording';
import { type Box, fillBox, paintLine, paintPart, paintText, type Sheet, type Spot } from '../../drawing/sheet';
import { badgeWidth, DOT_KEY, type Dot, dotsOf } from './box-dots';
import { axisTitle, type ChartData, FEWEST_FOR_BOX, findingTitle, shareOfSlowest } from './chart-data';
import type { Chart } from './figure';
import { type FleetPanel, fleetPanels } from './fleet-panels';

/** In rem. */
const [LABELS, SECONDS, FINDING, HEAD, FOOT, ROW] = [12, 6.5, 16, 2.6, 3, 3];

/** The box plots as a file shows them. On the page they are a table, which screen readers can walk. */
export function boxChart(data: ChartData): Chart {
  const { variants } = data.ranking;
  return {
    key: `${DOT_KEY} From ${FEWEST_FOR_BOX} runs, a box spans the quartiles, and its whiskers reach the extremes.`,
    height: HEAD + FOOT + ROW * variants.length,
    paint(sheet) {
      const { context, palette, width, height } = sheet;
      const { rem } = palette;
      const panels = fleetPanels(data);
      const plotWidth = width - (LABELS + SECONDS + FINDING) * rem;
      const rowHeight = (height - (HEAD + FOOT) * rem) / variants.length;
      for (const [index, panel] of panels.entries()) {
        const box: Box = [
          LABELS * rem + (index * plotWidth) / panels.length,
          0,
          plotWidth / panels.length - 0.4 * rem,
          height,
        ];
        paintPart(sheet, box, (part) => paintPanel(part, data, panel, rowHeight));
      }
      context.font = palette.font(0.9, 600);
      paintText(
        sheet,
        axisTitle(data.ranking),
        [LABELS * rem + plotWidth / 2, height - 0.7 * rem],
        palette.ink,
        'center',
      );
      paintText(sheet, 'Setting', [0, 0.6 * rem], palette.ink);
      paintText(sheet, 'Seconds', [width - (SECONDS + FINDING - 0.8) * rem, 0.6 * rem], palette.ink);
      paintText(sheet, 'Finding', [width - FINDING * rem, 0.6 * rem], palette.ink);
      for (const [row, variant] of variants.entries())
        paintPart(sheet, [0, HEAD * rem + row * rowHeight, width, rowHeight], (part) => paintRow(part, data, variant));
    },
  };
}

function paintPanel(sheet: Sheet, { ranking }: ChartData, panel: FleetPanel, rowHeight: number): void {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const [top, bottom] = [HEAD * rem, height - FOOT * rem];
  const x = (at: number) => 1.2 * rem + (at / 100) * (width - 2.4 * rem);
  fillBox(sheet, [0, top, width, bottom - top], palette.canvas);
  context.font = palette.font(0.9, 600);
  paintText(sheet, panel.title, [width / 2, 0.6 * rem], palette.ink, 'center');
  context.font = palette.font(0.75);
  for (const { text, at } of panel.ticks(width / rem / 4)) {
    fillBox(sheet, [x(at), top, 1, bottom - top], palette.line);
    paintText(sheet, text, [x(at), bottom + 0.8 * rem], palette.muted, 'center');
  }
  if (panel.record) {
    const at = x(panel.record.at);
    paintLine(
      sheet,
      [
        [at, top],
        [at, bottom],
      ],
      palette.good,
      2,
      [6, 6],
    );
    paintText(sheet, panel.record.text, [0, top - 0.7 * rem], palette.good);
  }
  const reach = Math.min(0.32 * rowHeight, 1.3 * rem);
  for (const [row, variant] of ranking.variants.entries()) {
    const runs = variant.runs.filter(panel.holds);
    const y = top + (row + 0.5) * rowHeight;
    if (runs.length >= FEWEST_FOR_BOX && !panel.mixed) {
      const [least, lower, median, upper, most] = fiveNumbers(runs.map(panel.place)).map(x);
      paintLine(
        sheet,
        [
          [least, y],
          [most, y],
        ],
        palette.muted,
        1.5,
      );
      fillBox(sheet, [lower, y - reach, upper - lower, 2 * reach], palette.surface);
      context.strokeRect(lower, y - reach, upper - lower, 2 * reach);
      fillBox(sheet, [median - 1.5, y - reach, 3, 2 * reach], palette.ink);
    }
    for (const dot of dotsOf(runs, panel, (x(100) - x(0)) / rem))
      paintRuns(sheet, dot, [x(dot.x), y + (dot.y / 50 - 1) * reach]);
  }
}

function paintRuns(sheet: Sheet, { runs }: Dot, [x, y]: Spot): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const colour = runs.every(({ feasible }) => feasible) ? palette.accent : palette.bad;
  const [width, height] = runs.length > 1 ? [badgeWidth(runs.length) * rem, rem] : [0.48 * rem, 0.48 * rem];
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
  context.fillStyle = colour;
  context.fill();
  context.font = palette.font(0.75, 600);
  if (runs.length > 1) paintText(sheet, String(runs.length), [x, y], palette.surface, 'center');
}

function paintRow(sheet: Sheet, { definition, ranking }: ChartData, variant: RankedVariant): void {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const { label, summary, comparison } = variant;
  const lineAt = (index: number, count: number) => height / 2 + (index - (count - 1) / 2) * 0.95 * rem;
  fillBox(sheet, [0, height, width, 1], palette.line);
  context.font = palette.font(0.85);
  const parts = label.split(', ');
  const names = [...parts, infeasibleNote(variant)].filter(Boolean);
  for (const [index, name] of names.entries())
    paintText(sheet, name, [0, lineAt(index, names.length)], index < parts.length ? palette.ink : palette.bad);
  if (!summary) return;
  const left = width - (SECONDS + FINDING - 0.8) * rem;
  paintText(sheet, fixed(summary.seconds), [left, lineAt(0, 2)], palette.ink);
  fillBox(
    sheet,
    [left, lineAt(1, 2) - 0.2 * rem, shareOfSlowest(variant, ranking) * (SECONDS - 2) * rem, 0.35 * rem],
    palette.muted,
  );
  const lines = [
    findingTitle(definition, ranking, variant),
    ...(comparison ? describeEvidence(comparison, ranking.terms) : []),
  ];
  const tone =
    comparison?.finding === 'worse' ? palette.bad : comparison?.finding === 'better' ? palette.good : palette.ink;
  for (const [index, line] of lines.entries()) {
    context.font = index === 0 ? palette.font(0.85, 600) : palette.font(0.75);
    paintText(sheet, line, [width - FINDING * rem, lineAt(index, lines.length)], index === 0 ? tone : palette.muted);
  }
}
