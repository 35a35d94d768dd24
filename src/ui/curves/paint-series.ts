import type { Curves, SeriesName } from '../../run/trace';
import type { Sheet, Spot } from '../drawing/sheet';
import { fillBox, paintDot, paintLine } from '../drawing/sheet';
import type { StepRange } from './step-axis';
import { forEachBucket } from './step-axis';

/** With fewer pixels a step than this, a jagged line would be a smear, so its range is drawn as a band. */
export const SHARPEST_BAND = 0.9;
/** A ruin and its recreate lie between two complete solutions, and are no gap in the data. */
const LONGEST_JOINED_GAP = 2;

/** With fewer buckets in view than this, one could see that a line through their extremes is not the run's. */
const FEWEST_BUCKETS = 200;

export interface CurveLine {
  readonly series: SeriesName;
  readonly label: string;
  readonly colour: 'muted' | 'accent' | 'warm' | 'good';
  /** In fourteenths of a rem. */
  readonly weight: number;
  /** It changes in jumps, and keeps its value in between. */
  readonly isStepped?: boolean;
  format(value: number): string;
}

/** One row's plot, as a sheet of its own. */
export interface Plot extends Sheet {
  readonly range: StepRange;
  readonly pixelsPerStep: number;
  xOf(step: number): number;
  yOf(value: number): number;
}

export const isCoarse = ({ width, pixelsPerStep }: Plot, bucketWidth: number): boolean =>
  bucketWidth > 1 && width / pixelsPerStep / bucketWidth < FEWEST_BUCKETS;

/** The parts of a line that lie in the plot. Pressed against its edge, the rest would show values that never were. */
export function partsInside({ width, height }: Plot, line: readonly Spot[]): Spot[][] {
  const parts: Spot[][] = [];
  let isJoined = false;
  for (let index = Math.min(1, line.length - 1); index >= 0 && index < line.length; index++) {
    const [from, to] = [line[index - 1] ?? line[index], line[index]];
    let [enters, leaves] = [0, 1];
    for (const [axis, size] of [width, height].entries()) {
      // Half a pixel more keeps a line that runs along the edge.
      const [a, b] = [-0.5, size + 0.5].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
      [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
    }
    const at = (share: number): Spot => [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    if (enters <= leaves) {
      if (!isJoined) parts.push([at(enters)]);
      if (index > 0) parts[parts.length - 1].push(at(leaves));
    }
    isJoined = enters <= leaves && leaves === 1;
  }
  return parts;
}

/** Stretches of spots with data, cut to the plot. A line is never drawn across a gap. */
function stretchesOf(plot: Plot, curves: Curves, range: StepRange, { series, isStepped }: CurveLine): Spot[][] {
  const { xOf, yOf, height } = plot;
  const values = curves.series[series];
  const stretches: Spot[][] = [[]];
  let gap = 0;
  const add = (step: number, value: number) => {
    const stretch = stretches[stretches.length - 1];
    const spot: Spot = [xOf(step), yOf(value)];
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
  return stretches.flatMap((stretch) => partsInside(plot, stretch));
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

/** Each bucket as a box from its least value to its greatest, which is all that is known of it. */
function paintBuckets(plot: Plot, curves: Curves, range: StepRange, { series, colour }: CurveLine): void {
  const { palette, xOf, yOf, width, height } = plot;
  const values = curves.series[series];
  const opacity = series === 'cost' ? 0.38 : 0.7;
  forEachBucket(curves, range, (bucket, first, last) => {
    const pair = [values[2 * bucket], values[2 * bucket + 1]].map(yOf);
    const [top, bottom] = [Math.max(0, Math.min(...pair)), Math.min(height, Math.max(...pair))];
    const [left, right] = [
      Math.max(0, xOf(Math.max(range.from, first - 1))),
      Math.min(width, xOf(Math.min(range.to, last))),
    ];
    if (top <= bottom && left < right)
      fillBox(plot, [left, top - 1, right - left, bottom - top + 2], palette[colour], opacity);
  });
}

export function paintSeries(plot: Plot, curves: Curves, range: StepRange, line: CurveLine): void {
  const isDense = plot.pixelsPerStep < SHARPEST_BAND;
  const isJagged = ['cost', 'acceptance', 'vehicles'].includes(line.series);
  if (isCoarse(plot, curves.width)) paintBuckets(plot, curves, range, line);
  else if (isDense && isJagged) paintBand(plot, curves, range, line);
  else paintStretches(plot, curves, range, line);
}

function paintStretches(plot: Plot, curves: Curves, range: StepRange, line: CurveLine): void {
  const isClose = line.series === 'cost' && plot.pixelsPerStep > 6;
  const colour = plot.palette[isClose ? 'ink' : line.colour];
  // Beside a sloping current line, a stepped best would seem to lie above it.
  const slopes = line.series === 'bestCost' && plot.pixelsPerStep > 6;
  const weight = isClose ? 2.2 : line.weight;
  for (const stretch of stretchesOf(plot, curves, range, slopes ? { ...line, isStepped: false } : line)) {
    // Without a graphics card, a long jagged line takes ten times as long to draw once it is over a pixel wide.
    const isThin = stretch.length > 500 && line.series !== 'bestCost' && plot.palette.rem < 20;
    if (stretch.length === 1) paintDot(plot, stretch[0], 0.16 * plot.palette.rem, colour);
    else paintLine(plot, stretch, colour, isThin ? 1 : (weight * plot.palette.rem) / 14);
  }
}
