import { DEPOT } from './instance';
import type { Solution } from './solution';

/** A leg has a direction, but belongs to no vehicle. Stop indices stay well below 2¹⁶. */
export const legId = ({ from, to }: { from: number; to: number }): number => from * 65_536 + to;

function legIds(solution: Solution): Set<number> {
  const used = solution.filter(({ stops }) => stops.length > 0);
  return new Set(
    used.flatMap(({ stops }) => [...stops, DEPOT].map((to, at) => legId({ from: stops[at - 1] ?? DEPOT, to }))),
  );
}

/** The legs that both solutions drive, and how many each has to itself. */
export function compareLegs(one: Solution, other: Solution) {
  const [own, others] = [legIds(one), legIds(other)];
  const shared = new Set([...own].filter((leg) => others.has(leg)));
  return { shared, onlyOne: own.size - shared.size, onlyOther: others.size - shared.size };
}

/** Numbers each route as the route of `model` with which it shares most stops, so that their colours match. */
export function numberedLike(model: Solution, solution: Solution): Solution {
  const owners = new Map(model.flatMap(({ vehicle, stops }) => stops.map((stop) => [stop, vehicle])));
  const overlaps = solution.flatMap(({ stops }, index) => {
    const counts = new Map<number, number>();
    for (const vehicle of stops.flatMap((stop) => owners.get(stop) ?? [])) {
      counts.set(vehicle, (counts.get(vehicle) ?? 0) + 1);
    }
    return [...counts].map(([vehicle, count]) => ({ index, vehicle, count }));
  });
  const numbers = new Map<number, number>();
  const taken = new Set<number>();
  for (const { index, vehicle } of overlaps.sort((a, b) => b.count - a.count)) {
    if (numbers.has(index) || taken.has(vehicle)) continue;
    numbers.set(index, vehicle);
    taken.add(vehicle);
  }
  let spare = Math.max(-1, ...model.map(({ vehicle }) => vehicle));
  return solution.map(({ stops }, index) => ({ vehicle: numbers.get(index) ?? ++spare, stops }));
}
