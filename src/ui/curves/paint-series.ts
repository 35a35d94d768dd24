import type { Curves } from '../../run/trace';
import type { Sheet, Spot } from '../drawing/sheet';
import { paintDot, paintLine } from '../drawing/sheet';
import type { CurveLine } from './curve-rows';
import { forEachBucket } from './curves-view';
import type { StepRange } from './step-axis';

/** With fewer pixels a step than this, a jagged line would be a smear, so its range is drawn as a band. */
export const SHARPEST_BAND = 0.9;
/** A ruin and its recreate lie between two complete solutions, and are no gap in the data. */
const LONGEST_JOINED_GAP = 2;

/** One row's plot, as a sheet of its own. */
export interface Plot extends Sheet {
  readonly range: StepRange;
  readonly pixelsPerStep: number;
  xOf(step: number): number;
  yOf(value: number): number;
}

/** Stretches of spots with data, cut to the plot. A line is never drawn across a gap. */
function stretchesOf(
  { xOf, yOf, width, height }: Plot,
  curves: Curves,
  range: StepRange,
  { series, isStepped }: CurveLine,
): Spot[][] {
  const values = curves.series[series];
  const stretches: Spot[][] = [[]];
  let gap = 0;
  const add = (step: number, value: number) => {
    const stretch = stretches[stretches.length - 1];
    const spot: Spot = [Math.min(width, Math.max(0, xOf(step))), Math.min(height, Math.max(0, yOf(value)))];
    const [last, beforeLast] = [stretch.at(-1), stretch.at(-2)];
    if (last?.[1] === spot[1] && beforeLast?.[1] === spot[1]) stretch.pop();
    else if (last && isStepped) stretch.push([spot[0], last[1]]);
    stretch.push(spot);
  };
  forEachBucket(curves, range, (bucket, first, last) => {
    const isMissing = Number.isNaN(values[2 * bucket]) || yOf(values[2 * bucket]) > 2 * height;
    gap = isMissing ? gap + curves.width : 0;
    if (gap > LONGEST_JOINED_GAP && stretches[stretches.length - 1].length > 0) stretches.push([]);
    if (isMissing) return;
    if (first < last) add(first, values[2 * bucket]);
    add(last, values[2 * bucket + 1]);
  });
  return stretches.filter(({ length }) => length > 0);
}

/** For each column of pixels, a bar from the least value there to the greatest. */
function paintBand(plot: Plot, curves: Curves, range: StepRange, { series, colour }: CurveLine): void {
  const { context, palette, xOf, yOf, width, height } = plot;
  const values = curves.series[series];
  const column = Math.max(2, Math.ceil(curves.width * plot.pixelsPerStep));
  const extents = new Map<number, [number, number]>();
  forEachBucket(curves, range, (bucket, first) => {
    const pair = [values[2 * bucket], values[2 * bucket + 1]].map(yOf);
    const x = column * Math.floor(xOf(first) / column);
    if (Number.isNaN(pair[0]) || x < 0 || x >= width) return;
    const known = extents.get(x) ?? pair;
    extents.set(x, [Math.min(...known, ...pair), Math.max(...known, ...pair)]);
  });
  context.beginPath();
  for (const [x, [highest, lowest]] of extents) {
    const [top, bottom] = [Math.max(0, Math.floor(highest)), Math.min(height, Math.ceil(lowest))];
    if (bottom >= top) context.rect(x, top, Math.min(column, width - x), Math.max(1, bottom - top));
  }
  const before = context.globalAlpha;
  Object.assign(context, { fillStyle: palette[colour], globalAlpha: 0.38 * before });
  context.fill();
  context.globalAlpha = before;
}

export function paintSeries(plot: Plot, curves: Curves, range: StepRange, line: CurveLine): void {
  const isDense = plot.pixelsPerStep < SHARPEST_BAND;
  const isJagged = ['distance', 'acceptance', 'vehicles'].includes(line.series);
  if (isDense && isJagged) paintBand(plot, curves, range, line);
  else paintStretches(plot, curves, range, line);
}

function paintStretches(plot: Plot, curves: Curves, range: StepRange, line: CurveLine): void {
  const isClose = line.series === 'distance' && plot.pixelsPerStep > 6;
  const colour = plot.palette[isClose ? 'ink' : line.colour];
  // Beside a sloping current line, a stepped best would seem to lie above it.
  const slopes = line.series === 'bestDistance' && plot.pixelsPerStep > 6;
  const weight = isClose ? 2.2 : line.weight;
  for (const stretch of stretchesOf(plot, curves, range, slopes ? { ...line, isStepped: false } : line)) {
    // Without a graphics card, a long jagged line takes ten times as long to draw once it is over a pixel wide.
    const isThin = stretch.length > 500 && line.series !== 'bestDistance' && plot.palette.rem < 20;
    if (stretch.length === 1) paintDot(plot, stretch[0], 0.16 * plot.palette.rem, colour);
    else paintLine(plot, stretch, colour, isThin ? 1 : (weight * plot.palette.rem) / 14);
  }
}
