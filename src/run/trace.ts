import type { SearchStatus } from '../solver/algorithm';
import type { Activity } from '../solver/events';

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
  /** The three distances again, with what their vehicles cost. These are the ones drawn. */
  'cost',
  'partialCost',
  'bestCost',
] as const;

export type SeriesName = (typeof SERIES)[number];

/** What a step was part of, as bit flags. */
export const Phase = { walk: 1, repair: 2, descent: 4, optimum: 8, fleet: 16 } as const;

const PHASES: Record<Activity, number> = {
  walk: Phase.walk,
  'emptying a route': Phase.repair,
  rebuilding: Phase.repair,
  descent: Phase.descent,
  'local optimum': Phase.optimum,
  'fleet phase': Phase.fleet,
};

export const phaseOf = ({ activity }: SearchStatus): number => (activity ? PHASES[activity] : 0);

/** Curves of a run, or of a stretch of it. Bucket b covers `width` steps from step offset + b·width + 1. */
export interface Curves {
  readonly offset: number;
  readonly width: number;
  /** The last step. */
  readonly steps: number;
  /** Two values a bucket: its lowest and highest, in the order in which they came. NaN for none. */
  readonly series: Readonly<Record<SeriesName, Float32Array>>;
  /** The `Mark` flags and the `Phase` flags of each bucket's steps. */
  readonly marks: Uint8Array;
  readonly phases: Uint8Array;
}

export const seriesFrom = (valuesOf: (index: number) => Float32Array): Curves['series'] =>
  Object.fromEntries(SERIES.map((name, index) => [name, valuesOf(index)])) as Curves['series'];

export const NO_CURVES: Curves = {
  offset: 0,
  width: 1,
  steps: 0,
  series: seriesFrom(() => new Float32Array()),
  marks: new Uint8Array(),
  phases: new Uint8Array(),
};

/** Writes a step's values, in the order of `SERIES`, from `at` on. */
export function writeValues(
  { current, complete, runsLate, best, temperature, acceptance }: SearchStatus,
  values: Float32Array,
  at: number,
  vehicleCost: number,
): void {
  const isRouted = complete || runsLate;
  values[at] = isRouted ? current.distance : NaN;
  values[at + 1] = isRouted ? NaN : current.distance;
  values[at + 2] = best ? best.distance : NaN;
  values[at + 3] = complete || !best ? current.vehicles : NaN;
  values[at + 4] = best ? best.vehicles : NaN;
  values[at + 5] = temperature;
  values[at + 6] = acceptance;
  const cost = current.distance + vehicleCost * current.vehicles;
  values[at + 7] = isRouted ? cost : NaN;
  values[at + 8] = isRouted ? NaN : cost;
  values[at + 9] = best ? best.distance + vehicleCost * best.vehicles : NaN;
}

class Level {
  readonly series = SERIES.map(() => new Float32Array(2 * BUCKETS).fill(NaN));
  readonly marks = new Uint8Array(BUCKETS);
  readonly phases = new Uint8Array(BUCKETS);

  constructor(readonly width: number) {}

  bucketOf(step: number): number {
    return Math.floor((step - 1) / this.width);
  }

  coarser(): Level {
    const next = new Level(2 * this.width);
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      next.marks[bucket >> 1] |= this.marks[bucket];
      next.phases[bucket >> 1] |= this.phases[bucket];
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
  steps: number;
  private readonly levels = [new Level(1)];
  private level = this.levels[0];
  private readonly values = new Float32Array(SERIES.length);

  /** It records the steps after `offset`. */
  constructor(private readonly offset = 0) {
    this.steps = offset;
  }

  /** Steps that are being replayed are known already, and are passed over. */
  record(step: number, status: SearchStatus, marks: number, vehicleCost = 0): void {
    if (step <= this.steps) return;
    this.steps = step;
    if (step - this.offset > BUCKETS * this.level.width) {
      this.level = this.level.coarser();
      this.levels.push(this.level);
    }
    const { level, values } = this;
    const bucket = level.bucketOf(step - this.offset);
    writeValues(status, values, 0, vehicleCost);
    for (let index = 0; index < values.length; index++) include(level.series[index], bucket, values[index]);
    level.marks[bucket] |= marks;
    level.phases[bucket] |= phaseOf(status);
  }

  /** Forgets everything after `step`, but for the extremes that share its bucket. */
  cutAfter(step: number): void {
    this.steps = step;
    this.levels.length = this.levels.findIndex((level) => step - this.offset <= BUCKETS * level.width) + 1;
    this.level = this.levels[this.levels.length - 1];
    const kept = this.level.bucketOf(step - this.offset) + 1;
    for (const values of this.level.series) values.fill(NaN, 2 * kept);
    this.level.marks.fill(0, kept);
    this.level.phases.fill(0, kept);
  }

  curves(): Curves {
    const { offset, steps } = this;
    const { width, series, marks, phases } = this.level;
    const used = this.level.bucketOf(steps - offset) + 1;
    const copies = seriesFrom((index) => series[index].slice(0, 2 * used));
    return { offset, width, steps, series: copies, marks: marks.slice(0, used), phases: phases.slice(0, used) };
  }
}
