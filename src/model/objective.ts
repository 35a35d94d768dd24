/** The paper's four figures (NV, TC, SD, WT) in order of priority, or a change in them. */
export interface Objective {
  readonly vehicles: number;
  readonly distance: number;
  readonly duration: number;
  readonly waiting: number;
}

export const ZERO_OBJECTIVE: Objective = { vehicles: 0, distance: 0, duration: 0, waiting: 0 };

/** Figures that differ by less than this are rounding noise. */
export const RESOLUTION = 1e-6;

/** How late or overloaded a route may be and still pass the checker. A lower bound must allow as much. */
export const FEASIBILITY_TOLERANCE = 1e-6;

export function quantise(figure: number, resolution = RESOLUTION): number {
  return Math.round(figure / resolution);
}

/**
 * Negative when `a` is better. Rounding to a grid, unlike a tolerance on differences, keeps the
 * order transitive, so a descent cannot cycle.
 */
export function compareObjectives(a: Objective, b: Objective, resolution = RESOLUTION): number {
  return (
    a.vehicles - b.vehicles ||
    quantise(a.distance, resolution) - quantise(b.distance, resolution) ||
    quantise(a.duration, resolution) - quantise(b.duration, resolution) ||
    quantise(a.waiting, resolution) - quantise(b.waiting, resolution)
  );
}

/** The four figures alone, of something that carries more. */
export function objectiveOf({ vehicles, distance, duration, waiting }: Objective): Objective {
  return { vehicles, distance, duration, waiting };
}

export function sumObjectives(parts: readonly Objective[]): Objective {
  const sum = { vehicles: 0, distance: 0, duration: 0, waiting: 0 };
  for (const part of parts) {
    sum.vehicles += part.vehicles;
    sum.distance += part.distance;
    sum.duration += part.duration;
    sum.waiting += part.waiting;
  }
  return sum;
}
