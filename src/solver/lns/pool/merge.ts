// Two solutions often differ in several unrelated places. The better side of each makes one as good as both.
import { DEPOT } from '../../../model/instance';
import { compareResults, excessVehicles } from '../../../model/objective';
import type { Solution, VehicleRoute } from '../../../model/solution';
import type { Problem } from '../../problem';
import { unusedVehicle } from '../tours/working-solution';

/** Routes of two solutions that serve the same stops. */
interface Part {
  readonly mine: VehicleRoute[];
  readonly theirs: VehicleRoute[];
}

/** `mine`, with their side of each part where that is better. Null if it is nowhere. */
export function mergeBetterParts(mine: Solution, theirs: Solution, problem: Problem): Solution | null {
  const { objective, resolution } = problem;
  let merged = mine;
  for (const part of partsOf(mine, theirs)) {
    const added = part.theirs.length - part.mine.length;
    const excessSaved = excessVehicles(objective, merged.length) - excessVehicles(objective, merged.length + added);
    const gain = distanceOf(part.mine, problem) - distanceOf(part.theirs, problem) - added * objective.vehicleCost;
    if ((excessSaved || gain - resolution) <= 0) continue;
    const others = merged.filter((route) => !part.mine.includes(route));
    merged = [...others, ...withVehicles(part.theirs, part.mine, others)];
  }
  // In a full fleet, one part may gain only by a vehicle that another gives up.
  const resultOf = (routes: Solution) => ({ vehicles: routes.length, distance: distanceOf(routes, problem) });
  if (objective.kind === 'distance' && compareResults(objective, resultOf(theirs), resultOf(merged)) < 0)
    merged = withVehicles(theirs, mine);
  return merged === mine ? null : merged.toSorted((a, b) => a.vehicle - b.vehicle);
}

/**
 * Each route goes to the vehicle of `replaced` that serves most of its stops now, so that the colours stay.
 * When those run out, it gets one that neither they nor the `kept` routes have.
 */
export function withVehicles(
  routes: readonly { stops: readonly number[] }[],
  replaced: Solution,
  kept: Solution = [],
): Solution {
  const free = [...replaced];
  const result: VehicleRoute[] = [];
  for (const { stops } of routes) {
    const served = new Set(stops);
    const shared = free.map((route) => route.stops.filter((stop) => served.has(stop)).length);
    const [closest] = free.splice(shared.indexOf(Math.max(...shared)), 1);
    result.push({ vehicle: closest?.vehicle ?? unusedVehicle([...kept, ...result]), stops });
  }
  return result;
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
