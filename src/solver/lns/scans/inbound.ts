import type { Problem } from '../../problem';

/** A larger matrix is not worth the memory of a copy. */
const LARGEST_COPIED = 2000;

/**
 * The matrices, for reading many legs into one stop: cell (from, to) is at from·fromStride + to·toStride.
 * Those legs lie side by side where that can be had, which is kinder to the cache.
 */
export interface Inbound {
  readonly distance: Float64Array;
  readonly time: Float64Array;
  readonly fromStride: number;
  readonly toStride: number;
}

export function inboundOf({ distance, time, size, metric }: Problem): Inbound {
  if (metric) return { distance, time, fromStride: 1, toStride: size };
  if (size > LARGEST_COPIED) return { distance, time, fromStride: size, toStride: 1 };
  const copy = transposed(distance, size);
  return { distance: copy, time: time === distance ? copy : transposed(time, size), fromStride: 1, toStride: size };
}

function transposed(matrix: Float64Array, size: number): Float64Array {
  const result = new Float64Array(matrix.length);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) result[to * size + from] = matrix[from * size + to];
  }
  return result;
}
