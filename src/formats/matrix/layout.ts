/**
 * Places stops in a plane so that their distances resemble the matrix's, by Faloutsos & Lin's
 * FastMap: each axis runs between two stops far apart. It takes linear time.
 */
export function layoutOf(matrix: Float64Array, size: number): { x: number; y: number }[] {
  const squared = (a: number, b: number) => {
    const mean = a === b ? 0 : matrix[a * size + b] / 2 + matrix[b * size + a] / 2;
    return Math.min(mean, FARTHEST) * Math.min(mean, FARTHEST);
  };
  const xs = axis(size, squared);
  const ys = axis(size, (a, b) => Math.max(0, squared(a, b) - (xs[a] - xs[b]) * (xs[a] - xs[b])));
  return xs.map((x, stop) => ({ x, y: ys[stop] }));
}

/** Files mark a forbidden leg with a huge figure, which must not carry a stop off the map. */
const FARTHEST = 1e8;

function axis(size: number, squared: (a: number, b: number) => number): number[] {
  const stops = Array.from({ length: size }, (_, stop) => stop);
  const farthestFrom = (from: number) =>
    stops.reduce((far, stop) => (squared(from, stop) > squared(from, far) ? stop : far));
  const a = farthestFrom(0);
  const b = farthestFrom(a);
  const length = Math.sqrt(squared(a, b));
  return stops.map((stop) => {
    const along = length === 0 ? 0 : (squared(a, stop) + squared(a, b) - squared(b, stop)) / (2 * length);
    return Math.max(-FARTHEST, Math.min(FARTHEST, along));
  });
}
