import type uPlot from 'uplot';
import type { Ghost } from '../../session/player/player-state';
import type { Palette } from '../common/palette';
import type { ChartMark } from './chart-marks';
import { type ChartRow, stepsOf } from './chart-rows';

// uPlot's hooks draw in device pixels.
const unitOf = (palette: Palette) => (palette.rem / 14) * devicePixelRatio;

function clipped(plot: uPlot, paint: (context: CanvasRenderingContext2D) => void): void {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, 0, bbox.width + 4, bbox.top + bbox.height + 4);
  ctx.clip();
  paint(ctx);
  ctx.restore();
}

/** What goes beneath the curves: old futures, and a rule at each restart, saving and change. */
export function paintBackdrop(
  plot: uPlot,
  row: ChartRow,
  palette: Palette,
  marks: readonly ChartMark[],
  ghosts: readonly Ghost[],
): void {
  const unit = unitOf(palette);
  const colours = { restart: palette['line-strong'], saving: palette.good, change: palette.ink };
  clipped(plot, (context) => {
    context.lineWidth = Math.round(unit);
    for (const { kind, step } of marks) {
      if (kind === 'best') continue;
      context.fillStyle = colours[kind];
      context.globalAlpha = kind === 'restart' ? 0.6 : 1;
      context.fillRect(
        Math.round(plot.valToPos(step, 'x', true)),
        0,
        Math.round(unit),
        plot.bbox.top + plot.bbox.height,
      );
    }
    context.globalAlpha = 0.28;
    for (const { fromStep, curves } of ghosts) {
      const steps = stepsOf(curves);
      for (const { series, colour } of row.lines.filter(({ label, share }) => label && !share)) {
        context.strokeStyle = palette[colour];
        context.beginPath();
        for (const [index, value] of curves.series[series].entries()) {
          if (steps[index] < fromStep || Number.isNaN(value)) continue;
          context.lineTo(plot.valToPos(steps[index], 'x', true), plot.valToPos(value, 'y', true));
        }
        context.stroke();
      }
    }
  });
}

/** What goes on top of the distance chart: a dot at each new best, and the labels that have room. */
export function paintAnnotations(plot: uPlot, palette: Palette, marks: readonly ChartMark[]): void {
  const unit = unitOf(palette);
  clipped(plot, (context) => {
    context.font = palette.font(0.8 * devicePixelRatio, 600);
    context.textAlign = 'left';
    context.textBaseline = 'middle';
    const taken: { left: number; right: number; line: number }[] = [];
    for (const { kind, step, value, label } of marks) {
      const x = plot.valToPos(step, 'x', true);
      if (value !== undefined) {
        context.fillStyle = palette.accent;
        context.beginPath();
        context.arc(x, plot.valToPos(value, 'y', true), 2.8 * unit, 0, 2 * Math.PI);
        context.fill();
      }
      if (!label || x > plot.bbox.left + plot.bbox.width) continue;
      const width = context.measureText(label).width + 8 * unit;
      const left = x + width > plot.bbox.left + plot.bbox.width ? x - width : x;
      const line = [0, 1].find(
        (candidate) => !taken.some((box) => box.line === candidate && box.left < left + width && left < box.right),
      );
      if (line === undefined) continue;
      taken.push({ left, right: left + width, line });
      context.fillStyle = kind === 'saving' ? palette.good : palette.ink;
      context.fillRect(left, line * 16 * unit, width, 15 * unit);
      context.fillStyle = palette.surface;
      context.fillText(label, left + 4 * unit, (line * 16 + 8) * unit);
    }
  });
}
