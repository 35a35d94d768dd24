import type { Sheet, Spot } from '../drawing/sheet';
import { fillBox, fillShape, paintLine, paintOutlinedText, paintPart, paintText } from '../drawing/sheet';
import { tickLabel, ticksBetween } from '../drawing/ticks';
import type { Gap } from './gaps';

/** In rem. */
const MARGIN = { left: 3.1, right: 0.8, top: 0.3, bottom: 1.5 };
const LINE = 1.25;
const LABELS_WIDTH = 13;

/** The solution above, the lower bound rising from below, and between them all that might still be saved. */
export function paintGap(sheet: Sheet, gap: Gap): void {
  const { rem } = sheet.palette;
  const width = sheet.width - (MARGIN.left + MARGIN.right) * rem;
  const height = sheet.height - (MARGIN.top + MARGIN.bottom) * rem;
  if (width > 0 && height > 0)
    paintPart(sheet, [MARGIN.left * rem, MARGIN.top * rem, width, height], (plot) => paintPlot(plot, gap));
}

function paintPlot(plot: Sheet, gap: Gap): void {
  const { context, palette, width, height } = plot;
  const { rem } = palette;
  const steps = gap.steps.filter(({ bound }, index) => bound > 0 || index === gap.steps.length - 1);
  const now = steps[steps.length - 1];
  const spread = Math.max(gap.own - steps[0].bound, gap.isWhole ? 1 : 0.02 * gap.own || 1);
  const [low, high] = [
    Math.max(0, gap.own - 1.45 * spread),
    gap.own + 1.45 * spread * Math.min(1, (1.8 * rem) / Math.max(rem, height - 1.8 * rem)),
  ];
  // The present runs on to the edge, which leaves room for the labels.
  const past = Math.max(0.15 * width, width - LABELS_WIDTH * rem);
  const xOf = (seconds: number) => (past * seconds) / (now.seconds || 1);
  const yOf = (value: number) => (height * (high - value)) / (high - low);
  const stairs = (key: 'bound' | 'best') =>
    steps.flatMap((step, index): Spot[] => [
      [index === 0 ? 0 : xOf(step.seconds), yOf(step[key])],
      [index + 1 < steps.length ? xOf(steps[index + 1].seconds) : width, yOf(step[key])],
    ]);
  const level = (y: number): Spot[] => [
    [width, y],
    [0, y],
  ];
  const [ownY, boundY] = [yOf(gap.own), yOf(now.bound)];

  context.globalAlpha = 0.16;
  fillShape(plot, [...stairs('bound'), ...level(height)], palette.good);
  fillShape(plot, [...stairs('bound'), ...level(ownY)], palette.warm);
  context.globalAlpha = 1;
  context.font = palette.font(0.78);
  for (const value of ticksBetween(low, high, height / rem / 3)) {
    if (gap.isWhole && !Number.isInteger(value)) continue;
    fillBox(plot, [-0.2 * rem, Math.round(yOf(value)), 0.2 * rem, 1], palette['line-strong']);
    paintText(plot, tickLabel(value), [-0.4 * rem, yOf(value)], palette.muted, 'right');
  }
  for (const seconds of now.seconds > 0 && !gap.isWhole
    ? ticksBetween(0, now.seconds, xOf(now.seconds) / rem / 4)
    : []) {
    paintText(plot, `${tickLabel(seconds)} s`, [xOf(seconds), height + 0.8 * rem], palette.muted, 'center');
  }
  if (!gap.isWhole) {
    paintText(
      plot,
      now.seconds > 0 ? 'of proving' : 'proved earlier',
      [width, height + 0.8 * rem],
      palette.muted,
      'right',
    );
  }
  paintLine(plot, stairs('bound'), palette.good, 0.3 * rem);
  if (gap.bestLabel) paintLine(plot, stairs('best'), palette.ink, 0.1 * rem, [5, 4]);
  paintLine(plot, level(ownY), palette.accent, 0.18 * rem);

  const write = (text: string, y: number, colour: string) =>
    paintText(plot, text, [width - 0.4 * rem, y], colour, 'right');
  context.font = palette.font(1, 600);
  write(gap.ownLabel, ownY - 0.85 * rem, palette.accent);
  write(gap.boundLabel, boundY + 0.95 * rem, palette.good);
  // A gap too thin for its words has them under the bound's.
  const fits = boundY - ownY > LINE * rem;
  write(
    gap.roomLabel,
    fits ? (ownY + boundY) / 2 : boundY + (0.95 + LINE) * rem,
    gap.isClosed ? palette.ink : palette.warm,
  );
  context.font = palette.font(0.9, 500);
  if (gap.bestLabel) {
    const y = Math.max(ownY + 0.7 * rem, yOf(now.best) - 0.7 * rem);
    paintOutlinedText(plot, gap.bestLabel, [0.4 * rem, y], palette.ink);
  }
  if (height - boundY > 4 * rem)
    paintText(plot, 'no plan exists down here', [width / 2, height - 0.9 * rem], palette.good, 'center');
}
