// PD-Rearrange (§2.3.3, Figure 3): a request takes other positions in its own route.

import { compareScores, RESOLUTION, VEHICLES_FIRST } from '../../model/objective';
import type { Insertion } from '../insertion';
import { bestInsertion, feasibleInsertions } from '../insertion';
import type { Route } from '../route';
import type { Move } from './move';
import { betterMove, buildMove, distanceToBeat, type Operator } from './move';

/** The request at the cheapest feasible places in its route other than those that it has. */
export function tryRearrange(route: Route, request: number): Move | null {
  const remainder = route.without(request);
  const pickupAfter = route.stops.indexOf(request) - 1;
  const deliveryAfter = route.stops.indexOf(route.problem.partner[request]) - 2;
  let best: Insertion | null = null;
  for (const insertion of remainder.onTime ? feasibleInsertions(remainder, request) : []) {
    const isPresent = insertion.pickupAfter === pickupAfter && insertion.deliveryAfter === deliveryAfter;
    if (isPresent || (best && insertion.cost > best.cost + RESOLUTION)) continue;
    if (!best || compareScores(VEHICLES_FIRST, remainder.with(insertion), remainder.with(best)) < 0) best = insertion;
  }
  return (
    best &&
    buildMove('rearrange', [request], [route], [remainder.with(best)], best.cost + remainder.distance - route.distance)
  );
}

export const pdRearrange: Operator = {
  name: 'rearrange',
  pairs: (first, second) => first === second,
  improve(route, request, _sameRoute, best) {
    const remainder = route.without(request);
    if (!remainder.onTime) return best;
    const gain = route.distance - remainder.distance;
    const insertion = bestInsertion(remainder, request, gain + distanceToBeat(best));
    if (!insertion) return best;
    const after = [remainder.with(insertion)];
    return betterMove(best, buildMove('rearrange', [request], [route], after, insertion.cost - gain));
  },
};
