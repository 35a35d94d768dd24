// PD-Rearrange (§2.3.3, Figure 3): a request takes other positions in its own route.
import { compareScores, RESOLUTION } from '../../../model/objective';
import { bestInsertion, feasibleInsertions, type Insertion } from '../../insertion';
import { betterMove, buildMove, distanceToBeat, type Operator } from './operator';

export const rearrange: Operator = {
  name: 'rearrange',
  scope: 'within',
  verb: 'move',
  describe: ([request], [route]) => `${request} within ${route}`,
  // Its cheapest places are often those that it has, and that would be no move.
  make({ route, request }) {
    const { objective, partner } = route.problem;
    const remainder = route.without(request);
    const pickupAfter = route.stops.indexOf(request) - 1;
    const deliveryAfter = route.stops.indexOf(partner[request]) - 2;
    let best: Insertion | null = null;
    for (const insertion of remainder.onTime ? feasibleInsertions(remainder, request) : []) {
      const isPresent = insertion.pickupAfter === pickupAfter && insertion.deliveryAfter === deliveryAfter;
      if (isPresent || (best && insertion.cost > best.cost + RESOLUTION)) continue;
      if (!best || compareScores(objective, remainder.with(insertion), remainder.with(best)) < 0) best = insertion;
    }
    if (!best) return null;
    const change = best.cost + remainder.distance - route.distance;
    return buildMove('rearrange', [request], [route], [remainder.with(best)], change);
  },
  improve(route, request, _sameRoute, best, ranking) {
    const remainder = route.without(request);
    if (!remainder.onTime) return best;
    const gain = route.distance - remainder.distance;
    const insertion = bestInsertion(remainder, request, gain + distanceToBeat(ranking, best));
    if (!insertion) return best;
    const after = [remainder.with(insertion)];
    return betterMove(ranking, best, buildMove('rearrange', [request], [route], after, insertion.cost - gain));
  },
};
