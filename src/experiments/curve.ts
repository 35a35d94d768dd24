import { costOf, type Objective, type Result } from '../model/objective';
import type { Frame } from '../run/frame';

export type StepTime = readonly [step: number, seconds: number];

export const CURVE_COLUMNS = ['step', 'seconds', 'distance', 'bestDistance', 'bestVehicles', 'temperature'] as const;

/** A run up to one moment, thinned to be overlaid with others. Null where a figure does not exist yet. */
export type Curve = Readonly<Record<(typeof CURVE_COLUMNS)[number], (number | null)[]>>;

/** `stepTimes` are in order of their steps; the time in between is interpolated. */
export function curveOf(frame: Frame, stepTimes: readonly StepTime[]): Curve {
  const { width, series } = frame.curves;
  // Each bucket gives its two extremes, placed at its first and last step.
  const places = Array.from({ length: 2 * Math.ceil(frame.step / width) }, (_, place) => place).filter(
    (place) => width > 1 || place % 2 === 1,
  );
  const step = places.map((place) => Math.min(frame.step, (place >> 1) * width + (place % 2 === 0 ? 1 : width)));
  const column = (values: Float32Array) => places.map((place) => (Number.isNaN(values[place]) ? null : values[place]));
  const earlier = stepTimes.filter(([at, seconds]) => at < frame.step && seconds <= frame.seconds);
  const known: StepTime[] = [[0, 0], ...earlier, [frame.step, frame.seconds]];
  let next = 1;
  const seconds = step.map((at) => {
    while (known[next][0] < at) next++;
    const [[fromStep, from], [toStep, to]] = [known[next - 1], known[next]];
    return from + ((to - from) * (at - fromStep)) / (toStep - fromStep);
  });
  return {
    step,
    seconds,
    distance: column(series.distance),
    bestDistance: column(series.bestDistance),
    bestVehicles: column(series.bestVehicles),
    temperature: column(series.temperature),
  };
}

/** The best cost at each of the curve's steps. `last` is the result that it ends at. */
export function bestCostsOf({ step, bestDistance, bestVehicles }: Curve, last: Result, objective: Objective) {
  if (objective.vehicleCost === 0) return bestDistance;
  const isThinned = (step[1] ?? 0) - (step[0] ?? 0) > 1;
  return bestDistance.map((distance, place) => {
    if (place === step.length - 1) return costOf(objective, last);
    const vehicles = bestVehicles[place];
    // Where the fleet changes within a bucket, it is not known which distance goes with which fleet.
    const isUnknown = isThinned && vehicles !== bestVehicles[place ^ 1];
    return distance === null || vehicles === null || isUnknown ? null : costOf(objective, { vehicles, distance });
  });
}
