import { DEPOT } from '../../model/instance';
import type { Solution } from '../../model/solution';

export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly vehicle: number;
}

export function legsOf(solution: Solution): Leg[] {
  return solution.flatMap(({ vehicle, stops }) =>
    stops.length === 0 ? [] : [...stops, DEPOT].map((to, index) => ({ from: stops[index - 1] ?? DEPOT, to, vehicle })),
  );
}

/** Stop indices and vehicle numbers stay well below 2¹⁶. */
export const legKey = ({ from, to, vehicle }: Leg): number => (vehicle * 65_536 + from) * 65_536 + to;

export function legsMissingFrom(legs: readonly Leg[], others: readonly Leg[]): Leg[] {
  const known = new Set(others.map(legKey));
  return legs.filter((leg) => !known.has(legKey(leg)));
}

/** By stop: the vehicle that serves it, or −1. */
export function ownersOf(solution: Solution, stopCount: number): Int32Array {
  const owners = new Int32Array(stopCount).fill(-1);
  for (const { vehicle, stops } of solution) for (const stop of stops) owners[stop] = vehicle;
  return owners;
}
