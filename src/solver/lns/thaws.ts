// How each kind of thaw runs. A pair is a figure at its start, and the factor by which that changes until its end.
import type { SearchState } from './state';

export interface Thaw {
  /** It cools between these multiples of T₀ and T₁. */
  readonly start: number;
  readonly end: number;
  /** In mean legs: what a waiting request costs, and what each of its absences adds. */
  readonly penalty: readonly [number, number];
  readonly perAbsence: readonly [number, number];
  /** The size of a ruin, against the usual. */
  readonly ruin: readonly [number, number];
}

/** It begins with so low a penalty that many requests wait, and the routes can re-form around the rest. */
const ONLY: Thaw = { start: 3, end: 5, penalty: [4, 1], perAbsence: [0.003, 2 / 0.003], ruin: [1, 1] };
/** A polish follows these two, so they stay hotter. A region has less time to draw its requests back in. */
const WHOLE: Thaw = { start: 4, end: 12, penalty: [8, 3], perAbsence: [0.004, 100], ruin: [1.1, 0.4] };
const REGION: Thaw = { start: 2.5, end: 15, penalty: [12, 2], perAbsence: [0.007, 50], ruin: [1.1, 0.5] };

export function thawOf({ pass }: SearchState): Thaw {
  if (pass.kind === 'only') return ONLY;
  return pass.kind === 'whole' ? WHOLE : REGION;
}
