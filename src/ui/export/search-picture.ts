import { counted, plain } from '../../model/wording';
import type { Frame } from '../../run/frame';
import type { Curves } from '../../run/trace';
import { algorithmById } from '../../solver/algorithms';
import { type ChartMark, marksOf } from '../charts/chart-marks';
import { CHART_ROWS, type ChartRow, stepsOf } from '../charts/chart-rows';
import { paintText, type Sheet, ticksBetween } from '../schedule/time-axis';
import { type Picture, paintPart } from './picture';

const SHARES = { distance: 0.5, vehicles: 0.2, temperature: 0.3 };
/** In rem. */
const MARGINS = { left: 11, right: 1.5, gap: 1.4 };

/** Watch's three charts, over all the steps computed. */
export function searchPicture(title: string, frame: Frame): Picture {
  const { curves, script, settings } = frame;
  const paint = (sheet: Sheet) => {
    const { context, palette } = sheet;
    const [left, gap] = [MARGINS.left * palette.rem, MARGINS.gap * palette.rem];
    const width = sheet.width - left - MARGINS.right * palette.rem;
    let top = 0;
    for (const row of CHART_ROWS) {
      const height = sheet.height * SHARES[row.id];
      paintPart(sheet, [0, top, left, height], (part) => paintLegend(part, row));
      paintPart(sheet, [left, top, width, height - gap], (part) => paintRow(part, row, curves, marksOf(frame)));
      top += height;
    }
    context.font = palette.font(0.79);
    for (const step of ticksBetween(0, curves.steps, Math.min(10, curves.steps))) {
      paintText(sheet, plain(step), [left + (width * step) / curves.steps, top - gap / 2], palette.muted, 'center');
    }
  };
  return {
    title,
    caption: `${algorithmById(script.algorithm).label}, seed ${settings.seed}, ${counted(curves.steps, 'step')}`,
    key: 'By step. Dot: a new best. Grey rule: a restart. Green rule: a vehicle saved. Bold rule: a parameter changed.',
    background: 'surface',
    paint,
  };
}

function paintLegend(sheet: Sheet, { title, lines }: ChartRow): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  context.font = palette.font(1, 600);
  paintText(sheet, title, [0, 0.5 * rem], palette.ink);
  context.font = palette.font(0.85);
  for (const [index, { label = '', colour }] of lines.filter(({ label }) => label).entries()) {
    const y = (1.8 + 1.2 * index) * rem;
    context.fillStyle = palette[colour];
    context.fillRect(0, y - 0.1 * rem, rem, 0.2 * rem);
    paintText(sheet, label, [1.4 * rem, y], palette.muted);
  }
}

function paintRow(sheet: Sheet, row: ChartRow, curves: Curves, marks: readonly ChartMark[]): void {
  const { context, palette, width, height } = sheet;
  const [low, high] = row.range(curves);
  const xOf = (step: number) => (width * step) / curves.steps;
  const shareOf = (value: number) => (value - low) / (high - low);
  const yOf = (share: number) => height * (1 - Math.min(1, Math.max(0, share)));
  context.font = palette.font(0.79);
  for (const tick of row.id === 'vehicles' ? [low, high] : ticksBetween(low, high, height / palette.rem / 2)) {
    context.fillStyle = palette.line;
    context.fillRect(0, yOf(shareOf(tick)), width, 1);
    paintText(sheet, plain(tick), [-0.5 * palette.rem, yOf(shareOf(tick))], palette.muted, 'right');
  }
  for (const { kind, step } of marks) {
    if (kind === 'best') continue;
    context.fillStyle = { restart: palette['line-strong'], saving: palette.good, change: palette.ink }[kind];
    context.fillRect(xOf(step), 0, 1.5, height);
  }
  const steps = stepsOf(curves);
  for (const line of row.lines.filter(({ label }) => label)) {
    context.beginPath();
    for (const [index, value] of curves.series[line.series].entries()) {
      if (!Number.isNaN(value)) context.lineTo(xOf(steps[index]), yOf(line.share ? value : shareOf(value)));
    }
    context.strokeStyle = palette[line.colour];
    context.lineWidth = (line.width * palette.rem) / 14;
    context.lineJoin = 'round';
    context.stroke();
  }
  context.fillStyle = palette.accent;
  for (const { step, value } of row.id === 'distance' ? marks : []) {
    if (value === undefined) continue;
    context.beginPath();
    context.arc(xOf(step), yOf(shareOf(value)), 0.2 * palette.rem, 0, 2 * Math.PI);
    context.fill();
  }
}
