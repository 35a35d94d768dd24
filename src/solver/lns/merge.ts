// Two solutions often differ in several unrelated places. The better side of each makes one as good as both.
import { DEPOT } from '../../model/instance';
import type { Solution, VehicleRoute } from '../../model/solution';
import type { Problem } from '../problem';
import { withVehicles } from './replacing';

/** Routes of two solutions that serve the same stops. */
interface Part {
  readonly mine: VehicleRoute[];
  readonly theirs: VehicleRoute[];
}

/** `mine`, with their side of each part where that is better. Null if it is nowhere. */
export function mergeBetterParts(mine: Solution, theirs: Solution, problem: Problem): Solution | null {
  const gainOf = (part: Part) => distanceOf(part.mine, problem) - distanceOf(part.theirs, problem);
  const better = partsOf(mine, theirs).filter(
    (part) => (part.mine.length - part.theirs.length || gainOf(part) - problem.resolution) > 0,
  );
  if (better.length === 0) return null;
  const replaced = new Set(better.flatMap((part) => part.mine));
  const taken = better.flatMap((part) => withVehicles(part.theirs, part.mine));
  return [...mine.filter((route) => !replaced.has(route)), ...taken].sort((a, b) => a.vehicle - b.vehicle);
}

/** Routes that share a stop belong to one part. */
function partsOf(mine: Solution, theirs: Solution): Part[] {
  const routesAt = new Map<number, VehicleRoute[]>();
  for (const route of [...mine, ...theirs])
    for (const stop of route.stops) routesAt.set(stop, [...(routesAt.get(stop) ?? []), route]);
  const seen = new Set<VehicleRoute>();
  const parts: Part[] = [];
  for (const first of mine) {
    if (seen.has(first)) continue;
    const linked = new Set([first]);
    for (const route of linked) {
      seen.add(route);
      for (const stop of route.stops) for (const other of routesAt.get(stop) ?? []) linked.add(other);
    }
    const within = (solution: Solution) => solution.filter((route) => linked.has(route));
    parts.push({ mine: within(mine), theirs: within(theirs) });
  }
  return parts;
}

function distanceOf(routes: Solution, { distance, size }: Problem): number {
  let sum = 0;
  for (const { stops } of routes) {
    let from = DEPOT;
    for (const to of [...stops, DEPOT]) {
      sum += distance[from * size + to];
      from = to;
    }
  }
  return sum;
}
