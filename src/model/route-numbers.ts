import type { Solution } from './solution';

/** By vehicle: the number of its route on screen and in files. A search's vehicles may leave gaps, but these never do. */
export const numbersOf = (vehicles: readonly number[]): Map<number, number> =>
  new Map([...new Set(vehicles)].sort((a, b) => a - b).map((vehicle, index) => [vehicle, index + 1]));

export const vehiclesOf = (solution: Solution): number[] =>
  solution.flatMap(({ vehicle, stops }) => (stops.length > 0 ? vehicle : []));

/** The same routes, each with its number less 1 as its vehicle. */
export function renumbered(solution: Solution): Solution {
  const numbers = numbersOf(vehiclesOf(solution));
  return solution.flatMap(({ vehicle, stops }) =>
    stops.length > 0 ? { vehicle: (numbers.get(vehicle) ?? 0) - 1, stops } : [],
  );
}
