import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Curves } from '../../run/trace';
import type { Ghost } from '../../session/player/player-state';
import type { Palette } from '../common/palette';
import type { ChartMark } from './chart-marks';
import { type ChartRow, stepsOf } from './chart-rows';
import { paintAnnotations, paintBackdrop } from './paint-marks';

/** In rem. The plot area lies between these margins in every row, so that all share one x axis. */
export const PLOT_MARGINS = { left: 3.4, right: 1.4 };

const MOST_BOLD_RESTARTS = 30;

export interface ChartData {
  readonly curves: Curves | null;
  readonly marks: readonly ChartMark[];
  readonly ghosts: readonly Ghost[];
  readonly lastStep: number;
}

const short = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
const full = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });
const tickLabel = (value: number) => (Math.abs(value) < 10_000 ? full : short).format(value);

/**
 * uPlot breaks a line at null and joins it across undefined. A single step with no value is no break,
 * and the inside of a level stretch needs no points.
 */
function withGaps(values: Float32Array): (number | null | undefined)[] {
  return Array.from(values, (value, index) => {
    if (Number.isNaN(value)) return Number.isNaN(values[index - 2] + values[index + 2]) ? null : undefined;
    return value === values[index - 1] && value === values[index + 1] ? undefined : value;
  });
}

/** One row of the charts. It has a fixed size and palette; make another when either changes. */
export class RunChart {
  private readonly plot: uPlot;
  private data: ChartData = { curves: null, marks: [], ghosts: [], lastStep: 1 };

  constructor(
    host: HTMLElement,
    private readonly row: ChartRow,
    private readonly palette: Palette,
  ) {
    const { rem } = palette;
    const axis = { font: palette.font(0.79), stroke: palette.muted, ticks: { show: false }, gap: 0.3 * rem };
    const endsOnly = (_: uPlot, __: number, low: number, high: number) => [low, high];
    const options: uPlot.Options = {
      width: host.clientWidth,
      height: host.clientHeight,
      padding: [0.5 * rem, PLOT_MARGINS.right * rem, row.id === 'temperature' ? 0 : 0.5 * rem, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: () => [0, this.data.lastStep] },
        y: { range: () => (this.data.curves ? row.range(this.data.curves) : [0, 1]) },
        share: { range: [0, 1] },
      },
      axes: [
        {
          ...axis,
          show: row.id === 'temperature',
          size: 1.5 * rem,
          space: 6 * rem,
          grid: { show: false },
          values: (_, ticks) => ticks.map(tickLabel),
        },
        {
          ...axis,
          size: PLOT_MARGINS.left * rem,
          space: 1.5 * rem,
          grid: { stroke: () => (this.data.curves ? palette.line : palette.surface), width: 1 },
          values: (_, ticks) => ticks.map((tick) => (this.data.curves ? tickLabel(tick) : '')),
          ...(row.id !== 'distance' && { splits: endsOnly, space: 1 }),
        },
      ],
      series: [
        {},
        ...row.lines.map((line) => ({
          scale: line.share ? 'share' : 'y',
          stroke: palette[line.colour],
          dash: line.dashed ? [3, 3] : undefined,
          points: { show: false },
        })),
      ],
      hooks: {
        drawAxes: [(plot) => paintBackdrop(plot, row, palette, this.data.marks, this.data.ghosts)],
        draw: row.id === 'distance' ? [(plot) => paintAnnotations(plot, palette, this.data.marks)] : [],
      },
    };
    this.plot = new uPlot(options, this.columns(), host);
  }

  show(data: ChartData): void {
    this.data = data;
    const isDense = data.marks.filter(({ kind }) => kind === 'restart').length > MOST_BOLD_RESTARTS;
    for (const [index, { width, series }] of this.row.lines.entries()) {
      // Without a graphics card, a jagged line takes ten times as long to draw once it is over a pixel wide.
      const isThin = width === 1 || (isDense && series === 'temperature');
      this.plot.series[index + 1].width = isThin ? 1 : (width * this.palette.rem) / 14;
    }
    this.plot.setData(this.columns());
  }

  dispose(): void {
    this.plot.destroy();
  }

  private columns(): uPlot.AlignedData {
    const { curves } = this.data;
    if (!curves) return [[0, 1], ...this.row.lines.map(() => [null, null])];
    return [stepsOf(curves), ...this.row.lines.map(({ series }) => withGaps(curves.series[series]))];
  }
}
