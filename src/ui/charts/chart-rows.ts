import { fixed, plain } from '../../model/wording';
import type { Curves, SeriesName } from '../../run/trace';

export interface Line {
  readonly series: SeriesName;
  readonly colour: 'ink' | 'muted' | 'accent' | 'warm' | 'line-strong';
  /** In fourteenths of a rem. */
  readonly width: number;
  readonly dashed?: boolean;
  /** Runs from 0 to 1 on a scale of its own. */
  readonly share?: boolean;
  /** Lines without a label stay out of the legend. */
  readonly label?: string;
  readonly format?: (value: number) => string;
}

export interface ChartRow {
  readonly id: 'distance' | 'vehicles' | 'temperature';
  readonly title: string;
  readonly lines: readonly Line[];
  range(curves: Curves): [number, number];
}

function extent(...lists: Float32Array[]): [number, number] | null {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low <= high ? [low, high] : null;
}

export const CHART_ROWS: readonly ChartRow[] = [
  {
    id: 'distance',
    title: 'Distance',
    lines: [
      { series: 'partialDistance', colour: 'line-strong', width: 1, dashed: true },
      { series: 'distance', colour: 'muted', width: 1, label: 'current', format: fixed },
      { series: 'bestDistance', colour: 'accent', width: 2.2, label: 'best', format: fixed },
    ],
    range({ series }) {
      // Half-built solutions start from 0, and would squash the rest.
      const [low, high] = extent(series.distance, series.bestDistance) ?? [0, extent(series.partialDistance)?.[1] ?? 1];
      const margin = Math.max(high - low, 0.05 * high) || 1;
      return [Math.max(0, low - 0.12 * margin), high + 0.08 * margin];
    },
  },
  {
    id: 'vehicles',
    title: 'Vehicles',
    lines: [
      { series: 'vehicles', colour: 'muted', width: 1 },
      { series: 'bestVehicles', colour: 'accent', width: 2.2, label: 'best', format: plain },
    ],
    range({ series }) {
      const low = extent(series.bestVehicles)?.[0] ?? 0;
      return [low, Math.max(low + 1, extent(series.vehicles, series.bestVehicles)?.[1] ?? 0)];
    },
  },
  {
    id: 'temperature',
    title: 'Temperature',
    lines: [
      {
        series: 'acceptance',
        colour: 'line-strong',
        width: 1,
        share: true,
        label: 'uphill taken',
        format: (share) => `${Math.round(100 * share)}%`,
      },
      { series: 'temperature', colour: 'warm', width: 1.8, label: 'T', format: plain },
    ],
    range: ({ series }) => [0, extent(series.temperature)?.[1] || 1],
  },
];

/** The step of each of a series' values: two a bucket, at its first and last step. */
export function stepsOf({ width, steps, marks }: Curves): number[] {
  return Array.from({ length: 2 * marks.length }, (_, index) =>
    Math.min(steps, (index >> 1) * width + (index % 2 === 0 ? 1 : width)),
  );
}
