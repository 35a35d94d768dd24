// The finer figures of the search. Straight-line instances and road networks were measured to want different ones.

export interface Tuning {
  /** The chance that one of the alike requests stays, so that a centre does not always give the same set. */
  readonly sparing: number;
  /** The share of `stringLength` that is used, and the share of strings that spare some stops in their middle. */
  readonly strings: number;
  readonly split: number;
  /** Rounds take turns at these shares of T₀: a hot one leaves the best solution, a mild one refines it. */
  readonly reheats: readonly number[];
  /** In mean legs: what a waiting request costs in a distance phase that is no hot restart. */
  readonly penalty: number;
  /** Absences fade over this many iterations a stop, or in time every request would outweigh any distance. */
  readonly memory: { readonly fleet: number; readonly distance: number };
  /** In a forceful fleet phase. */
  readonly iterationsPerEjection: number;
}

const GENERAL: Tuning = {
  sparing: 0.4,
  strings: 1,
  split: 0.5,
  reheats: [1, 0.35, 0.15],
  penalty: 12,
  memory: { fleet: 100, distance: 100 },
  iterationsPerEjection: 8,
};

const PLANE: Tuning = { ...GENERAL, sparing: 0.1, memory: { fleet: 1000, distance: 200 }, iterationsPerEjection: 12 };
/** A small instance gets many rounds, so it can afford very hot ones. */
const SMALL_PLANE: Tuning = { ...PLANE, reheats: [1, 3, 0.35] };
const ROADS: Tuning = { ...PLANE, sparing: 0.55, strings: 0.6, split: 0.15, reheats: [0.35, 1, 0.2], penalty: 40 };

export function tuningOf(fineTune: boolean, isMetric: boolean, isLarge: boolean): Tuning {
  if (!fineTune) return GENERAL;
  if (!isMetric) return ROADS;
  return isLarge ? PLANE : SMALL_PLANE;
}
