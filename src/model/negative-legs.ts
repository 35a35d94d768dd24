// A file may give a leg a negative distance or time. It is used as stated, but every proof assumes that there is none.

import type { Instance, TravelMatrices } from './instance';

const known = new WeakMap<TravelMatrices, number>();

/** In both matrices, off their diagonals, which no route drives. */
export function negativeLegs({ matrices, stops }: Instance): number {
  if (!matrices) return 0;
  let count = known.get(matrices);
  if (count !== undefined) return count;
  count = 0;
  for (const cells of new Set([matrices.distance, matrices.time]))
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] < 0 && cell % (stops.length + 1) !== 0) count++;
  known.set(matrices, count);
  return count;
}
