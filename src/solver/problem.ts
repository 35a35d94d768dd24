import { detoursOf } from '../model/detours';
import type { Instance } from '../model/instance';
import { type Objective, objectiveOf, RESOLUTION } from '../model/objective';
import { typicalDistanceOf } from './scale';

/** Absorbs rounding noise in times and loads. A tenth of what the checker allows. */
const SLACK = 1e-7;

export interface Plane {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** An instance laid out in flat arrays, by stop index, for the inner loops. */
export interface Problem {
  /** Number of stops, the depot included: the stride of both matrices. */
  readonly size: number;
  /** A request is known by the index of its pickup. */
  readonly requests: readonly number[];
  readonly isPickup: Uint8Array;
  readonly partner: Int32Array;
  readonly demand: Float64Array;
  readonly early: Float64Array;
  readonly late: Float64Array;
  readonly service: Float64Array;
  readonly capacity: number;
  readonly objective: Objective;
  readonly distance: Float64Array;
  readonly time: Float64Array;
  /** The coordinates, if the distances are straight lines between them. */
  readonly plane: Plane | null;
  /** True when an extra stop can never shorten or hasten a route, which lets scans stop sooner. */
  readonly metric: boolean;
  /** Routes for the requests that would be late alone. A construction starts from them; any other request can open one. */
  readonly detours: readonly (readonly number[])[];
  readonly typicalDistance: number;
  /** Figures that differ by less than this count as equal. */
  readonly resolution: number;
}

export function compileProblem(instance: Instance): Problem {
  const { stops, matrices } = instance;
  // Reading the stops themselves in an inner loop is many times slower.
  const plane = { x: Float64Array.from(stops, (stop) => stop.x), y: Float64Array.from(stops, (stop) => stop.y) };
  const distance = matrices?.distance ?? euclideanMatrix(plane);
  const isPickup = Uint8Array.from(stops, (stop) => Number(stop.kind === 'pickup'));
  return {
    size: stops.length,
    requests: [...stops.keys()].filter((index) => isPickup[index]),
    isPickup,
    partner: Int32Array.from(stops, (stop) => stop.partner),
    demand: Float64Array.from(stops, (stop) => stop.demand),
    early: Float64Array.from(stops, (stop) => stop.early),
    late: Float64Array.from(stops, (stop) => stop.late + SLACK),
    service: Float64Array.from(stops, (stop) => stop.service),
    capacity: instance.capacity + SLACK,
    objective: objectiveOf(instance),
    distance,
    time: matrices?.time ?? distance,
    plane: matrices ? null : plane,
    metric: !matrices,
    detours: detoursOf(instance).routes,
    typicalDistance: typicalDistanceOf(instance),
    resolution: RESOLUTION,
  };
}

function euclideanMatrix({ x, y }: Plane): Float64Array {
  const matrix = new Float64Array(x.length * x.length);
  let cell = 0;
  for (let from = 0; from < x.length; from++) {
    for (let to = 0; to < x.length; to++) {
      const dx = x[from] - x[to];
      const dy = y[from] - y[to];
      // Not Math.hypot, whose last digit differs between JavaScript engines.
      matrix[cell++] = Math.sqrt(dx * dx + dy * dy);
    }
  }
  return matrix;
}
