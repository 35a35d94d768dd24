// The kernel reckons in whole numbers of 32 bits. Each scale is a power of two, so whole-number data stays exact.
import { DEPOT } from '../../../model/instance';
import type { Problem } from '../../problem';
import { MOST_STOPS, NONE } from './layout';

/** Leaves room for the sums of a scan. */
export const LARGEST = NONE / 4;
/** Floats hold straight lines to the unit below this. */
const LONGEST_LINE = 2 ** 23;
/** The most by which a float's straight line is out, in units. */
export const LINE_ERROR = 4;
/** With fewer units in a typical leg, rounding would sway the search. */
const FINEST_NEEDED = 2 ** 10;
/** A larger matrix is not worth the memory of a copy. */
const LARGEST_MATRIX = 2100;

export interface Scales {
  readonly distance: number;
  readonly time: number;
  readonly load: number;
  /** No route lasts longer than this, in the instance's units. */
  readonly horizon: number;
  /** No vehicle carries more. */
  readonly fullLoad: number;
}

/** Null for an instance that whole numbers cannot hold well enough, or that is too large. */
export function scalesOf(problem: Problem): Scales | null {
  const { size, plane, distance, time, early, late, service, demand, requests } = problem;
  if (size > (plane ? MOST_STOPS : LARGEST_MATRIX)) return null;
  const longest = plane ? spanOf(plane.x) + spanOf(plane.y) : greatest(distance);
  const slowest = time === distance ? longest : greatest(time);
  const ifAllInOne = greatest(early) + service.reduce((sum, minutes) => sum + minutes + slowest, 0);
  const horizon = Math.min(late[DEPOT], ifAllInOne) - early[DEPOT];
  const fullLoad = Math.min(
    problem.capacity,
    requests.reduce((sum, request) => sum + demand[request], 0),
  );
  const forDistance = scaleFor(longest, plane ? LONGEST_LINE : LARGEST / 2);
  const forTime = scaleFor(horizon, LARGEST);
  const shared = time === distance ? Math.min(forDistance, forTime) : null;
  const scales = {
    distance: shared ?? forDistance,
    time: shared ?? forTime,
    load: scaleFor(fullLoad, LARGEST),
    horizon,
    fullLoad,
  };
  return problem.typicalDistance * scales.distance >= FINEST_NEEDED ? scales : null;
}

const greatest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, value), -Infinity);
const spanOf = (values: Float64Array) => greatest(values) + greatest(values.map((value) => -value));

/** The largest power of two that keeps `value` well below `limit`. */
function scaleFor(value: number, limit: number): number {
  if (!(value > 0 && value < Infinity)) return value > 0 ? 0 : 1;
  let scale = 1;
  while (value * scale < 0.45 * limit) scale *= 2;
  while (value * scale >= 0.9 * limit) scale /= 2;
  return scale;
}

/** Rounds to a scale, and keeps track of the largest error that it has made. */
export class Rounder {
  error = 0;

  constructor(private readonly scale: number) {}

  /** What is beyond `LARGEST` is as good as forbidden. */
  round(value: number): number {
    const scaled = Math.min(LARGEST, value * this.scale);
    const rounded = Math.round(scaled);
    const error = Math.abs(rounded - scaled);
    if (error > this.error) this.error = error;
    return rounded;
  }
}
