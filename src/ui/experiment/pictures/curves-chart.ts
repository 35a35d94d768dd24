import type { Curve } from '../../../experiments/curve';
import { letterOf } from '../../../experiments/run-snapshot';
import { fillBox, paintLine, paintPart, paintText, type Sheet, type Spot } from '../../drawing/sheet';
import { tickLabel, ticksBetween } from '../../drawing/ticks';
import type { Chart } from './figure';

export interface Line {
  readonly slot: number;
  readonly curve: Curve;
}

export interface Plotted {
  readonly lines: readonly Line[];
  readonly across: 'step' | 'seconds';
  readonly figure: keyof Curve;
  readonly name: string;
}

/** In rem. */
const [LEFT, RIGHT, HEAD, FOOT] = [4.5, 4.5, 1.8, 1.5];

/** Several runs' curves as a file shows them, above their numbers of vehicles. */
export function curvesChart(plotted: Plotted): Chart {
  return {
    key: 'Vehicles rank before distance, so the best distance may rise where a vehicle is saved.',
    height: 24,
    paint(sheet) {
      const { context, palette, width, height } = sheet;
      const { rem } = palette;
      const room = height - 1.4 * rem;
      paintPart(sheet, [0, 0, width, 0.7 * room], (part) => paintPlot(part, plotted));
      const fleet = { ...plotted, figure: 'bestVehicles', name: 'Vehicles' } as const;
      paintPart(sheet, [0, 0.7 * room, width, 0.3 * room], (part) => paintPlot(part, fleet));
      context.font = palette.font(0.9, 600);
      const title = plotted.across === 'step' ? 'Step' : 'Computing time, in seconds';
      paintText(sheet, title, [width / 2, height - 0.7 * rem], palette.ink, 'center');
      for (const [index, { slot }] of plotted.lines.entries()) {
        const y = (HEAD + 0.5 + 1.4 * index) * rem;
        fillBox(sheet, [width - 3 * rem, y - 2, 1.4 * rem, 4], palette.route(slot));
        paintText(sheet, letterOf(slot), [width - 1.2 * rem, y], palette.ink);
      }
    },
  };
}

function paintPlot(sheet: Sheet, { lines, across, figure, name }: Plotted): void {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const series = lines.map(({ curve }) =>
    curve[figure].flatMap((value, index): Spot[] => (value === null ? [] : [[curve[across][index] ?? 0, value]])),
  );
  const values = series.flat().map(([, value]) => value);
  const isFleet = figure === 'bestVehicles';
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const margin = isFleet ? 0.5 : 0.05 * (most - least || most || 1);
  const [low, high] = [least - margin, most + margin];
  const last = Math.max(...lines.map(({ curve }) => curve[across].at(-1) ?? 0)) || 1;
  const [left, right, top, bottom] = [LEFT * rem, width - RIGHT * rem, HEAD * rem, height - FOOT * rem];
  const x = (value: number) => left + ((right - left) * value) / last;
  const y = (value: number) => bottom - ((bottom - top) * (value - low)) / (high - low);
  context.font = palette.font(0.9, 600);
  paintText(sheet, name, [0, 0.8 * rem], palette.ink);
  context.font = palette.font(0.8);
  for (const tick of ticksBetween(0, last, 10)) {
    fillBox(sheet, [x(tick), top, 1, bottom - top], palette.line);
    paintText(sheet, tickLabel(tick, last), [x(tick), bottom + 0.7 * rem], palette.muted, 'center');
  }
  for (const tick of ticksBetween(low, high, isFleet ? Math.min(4, high - low) : 8)) {
    fillBox(sheet, [left, y(tick), right - left, 1], palette.line);
    paintText(sheet, tickLabel(tick, high), [left - 0.4 * rem, y(tick)], palette.muted, 'right');
  }
  const isStepped = figure.startsWith('best');
  for (const [index, all] of series.entries()) {
    const points = all.filter(([, value], at) => !isStepped || value !== all[at - 1]?.[1] || at === all.length - 1);
    const path = points.flatMap(([at, value], place): Spot[] => [
      ...(isStepped && place > 0 ? [[x(at), y(points[place - 1][1])] as const] : []),
      [x(at), y(value)],
    ]);
    // Earlier lines are wider, so that one which lies on another does not hide it.
    paintLine(
      sheet,
      path,
      palette.route(lines[index].slot),
      isStepped ? 5 - (3 * index) / Math.max(1, lines.length - 1) : 1.5,
    );
  }
}
