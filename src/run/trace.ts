import type { SearchStatus } from '../solver/algorithm';

const BUCKETS = 1024;

export const SERIES = [
  'distance',
  /** The distance while some requests are in no route. */
  'partialDistance',
  'bestDistance',
  'vehicles',
  'bestVehicles',
  'temperature',
  'acceptance',
] as const;

export type SeriesName = (typeof SERIES)[number];

/** A run's curves. Bucket b covers `width` steps from step b·width + 1. */
export interface Curves {
  readonly width: number;
  readonly steps: number;
  /** Two values a bucket: its lowest and highest, in the order in which they came. NaN for none. */
  readonly series: Readonly<Record<SeriesName, Float32Array>>;
  /** The `Mark` flags of each bucket's steps. */
  readonly marks: Uint8Array;
}

class Level {
  readonly series = SERIES.map(() => new Float32Array(2 * BUCKETS).fill(NaN));
  readonly marks = new Uint8Array(BUCKETS);

  constructor(readonly width: number) {}

  bucketOf(step: number): number {
    return Math.floor((step - 1) / this.width);
  }

  coarser(): Level {
    const next = new Level(2 * this.width);
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      next.marks[bucket >> 1] |= this.marks[bucket];
      for (const [index, values] of this.series.entries()) {
        include(next.series[index], bucket >> 1, values[2 * bucket]);
        include(next.series[index], bucket >> 1, values[2 * bucket + 1]);
      }
    }
    return next;
  }
}

function include(values: Float32Array, bucket: number, value: number): void {
  const first = values[2 * bucket];
  const second = values[2 * bucket + 1];
  if (Number.isNaN(first)) {
    values[2 * bucket] = value;
    values[2 * bucket + 1] = value;
  } else if ((value < first && value < second) || (value > first && value > second)) {
    values[2 * bucket] = value < first ? Math.max(first, second) : Math.min(first, second);
    values[2 * bucket + 1] = value;
  }
}

/**
 * Records the curves in bounded memory, keeping their extremes. When the buckets run out they
 * are merged in pairs. The finer levels stay, so that a run cut back to its start is sharp again.
 */
export class Trace {
  /** The last step recorded. */
  steps = 0;
  private readonly levels = [new Level(1)];
  private level = this.levels[0];

  /** Steps that are being replayed are known already, and are passed over. */
  record(step: number, status: SearchStatus, marks: number): void {
    if (step <= this.steps) return;
    this.steps = step;
    if (step > BUCKETS * this.level.width) {
      this.level = this.level.coarser();
      this.levels.push(this.level);
    }
    const { current, complete, best } = status;
    const { series } = this.level;
    const bucket = this.level.bucketOf(step);
    include(series[complete ? 0 : 1], bucket, current.distance);
    include(series[2], bucket, best ? best.distance : NaN);
    include(series[3], bucket, complete || !best ? current.vehicles : NaN);
    include(series[4], bucket, best ? best.vehicles : NaN);
    include(series[5], bucket, status.temperature);
    include(series[6], bucket, status.acceptance);
    this.level.marks[bucket] |= marks;
  }

  /** Forgets everything after `step`, but for the extremes that share its bucket. */
  cutAfter(step: number): void {
    this.steps = step;
    this.levels.length = this.levels.findIndex((level) => step <= BUCKETS * level.width) + 1;
    this.level = this.levels[this.levels.length - 1];
    const kept = this.level.bucketOf(step) + 1;
    for (const values of this.level.series) values.fill(NaN, 2 * kept);
    this.level.marks.fill(0, kept);
  }

  curves(): Curves {
    const { width, series, marks } = this.level;
    const used = this.level.bucketOf(this.steps) + 1;
    const copies = Object.fromEntries(SERIES.map((name, index) => [name, series[index].slice(0, 2 * used)]));
    return { width, steps: this.steps, series: copies as Curves['series'], marks: marks.slice(0, used) };
  }
}
