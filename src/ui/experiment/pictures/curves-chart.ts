import { bestCostsOf, type Curve } from '../../../experiments/curve';
import { letterOf, type Pin } from '../../../experiments/run-snapshot';
import { termsFor } from '../../../experiments/terms';
import { objectiveOf } from '../../../model/objective';
import { fillBox, paintLine, paintPart, paintText, type Sheet, type Spot } from '../../drawing/sheet';
import { tickLabel, ticksBetween } from '../../drawing/ticks';
import type { Chart } from './figure';

export interface Plotted {
  readonly lines: readonly Pin[];
  readonly across: 'step' | 'seconds';
  readonly figure: keyof Curve | 'bestCost';
  readonly name: string;
}

/** In rem. */
const [LEFT, RIGHT, HEAD, FOOT, KEY] = [3.6, 1.6, 1.7, 1.4, 2.9];

/** Several runs' curves as a file shows them, above their numbers of vehicles. */
export function curvesChart(plotted: Plotted): Chart {
  const { kind } = termsFor(plotted.lines.map(({ subject }) => subject));
  return {
    key:
      plotted.figure === 'bestCost'
        ? 'The cost is the distance plus what each run pays for its vehicles.'
        : kind === 'vehicles'
          ? 'Vehicles rank before distance, so the best distance may rise where a vehicle is saved.'
          : 'The best solution is that of each run’s objective. Its distance rises only where a vehicle that counts is saved.',
    height: 24,
    paint(sheet) {
      const { context, palette, width, height } = sheet;
      const { rem } = palette;
      const room = height - 1.4 * rem;
      paintPart(sheet, [0, 0, width - KEY * rem, 0.7 * room], (part) => paintPlot(part, plotted));
      const fleet = { ...plotted, figure: 'bestVehicles', name: 'Vehicles' } as const;
      paintPart(sheet, [0, 0.7 * room, width - KEY * rem, 0.3 * room], (part) => paintPlot(part, fleet));
      context.font = palette.font(0.9, 600);
      const title = plotted.across === 'step' ? 'Step' : 'Computing time';
      paintText(sheet, title, [width / 2, height - 0.7 * rem], palette.ink, 'center');
      for (const [index, { slot }] of plotted.lines.entries()) {
        const y = (HEAD + 0.5 + 1.4 * index) * rem;
        fillBox(sheet, [width - 3 * rem, y - 2, 1.4 * rem, 4], palette.route(slot));
        paintText(sheet, letterOf(slot), [width - 1.2 * rem, y], palette.ink);
      }
    },
  };
}

/** For the screen and for a file. The plot of vehicles stands under the other, and labels the axis for both. */
export function paintPlot(sheet: Sheet, { lines, across, figure, name }: Plotted, isTitled = true): void {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const series = lines.map(({ curve, score, subject }) =>
    (figure === 'bestCost' ? bestCostsOf(curve, score, objectiveOf(subject.instance)) : curve[figure]).flatMap(
      (value, index): Spot[] => (value === null ? [] : [[curve[across][index] ?? 0, value]]),
    ),
  );
  const values = series.flat().map(([, value]) => value);
  const isFleet = figure === 'bestVehicles';
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const margin = isFleet ? 0.5 : 0.05 * (most - least || most || 1);
  const [low, high] = [least - margin, most + margin];
  const last = Math.max(0, ...lines.map(({ curve }) => curve[across].at(-1) ?? 0)) || 1;
  const [left, right] = [LEFT * rem, width - RIGHT * rem];
  const [top, bottom] = [(isTitled ? HEAD : 0.5) * rem, height - (isFleet ? FOOT : 0.4) * rem];
  const x = (value: number) => left + ((right - left) * value) / last;
  const y = (value: number) => bottom - ((bottom - top) * (value - low)) / (high - low);
  context.font = palette.font(0.9, 600);
  if (isTitled) paintText(sheet, name, [0, 0.8 * rem], palette.ink);
  context.font = palette.font(0.8);
  for (const tick of ticksBetween(0, last, Math.min((right - left) / (5 * rem), across === 'step' ? last : Infinity))) {
    fillBox(sheet, [x(tick), top, 1, bottom - top], palette.line);
    const label = `${tickLabel(tick, last)}${across === 'seconds' ? ' s' : ''}`;
    if (isFleet && values.length > 0) paintText(sheet, label, [x(tick), bottom + 0.7 * rem], palette.muted, 'center');
  }
  const rows = (bottom - top) / rem;
  for (const tick of ticksBetween(low, high, isFleet ? Math.min(rows / 0.9, high - low) : rows / 1.6)) {
    fillBox(sheet, [left, y(tick), right - left, 1], palette.line);
    if (values.length > 0) paintText(sheet, tickLabel(tick, high), [left - 0.4 * rem, y(tick)], palette.muted, 'right');
  }
  const isStepped = figure.startsWith('best');
  // A jagged line is far quicker to draw at one pixel, but large type needs more.
  const thin = rem < 20 ? 1 : 1.5;
  for (const [index, all] of series.entries()) {
    const points = all.filter(([, value], at) => !isStepped || value !== all[at - 1]?.[1] || at === all.length - 1);
    const path = points.flatMap(([at, value], place): Spot[] => [
      ...(isStepped && place > 0 ? [[x(at), y(points[place - 1][1])] as const] : []),
      [x(at), y(value)],
    ]);
    // Earlier lines are wider, so that one which lies on another does not hide it.
    const weight = 4 - (2 * index) / Math.max(1, lines.length - 1);
    paintLine(sheet, path, palette.route(lines[index].slot), isStepped ? (weight * rem) / 14 : thin);
  }
}
