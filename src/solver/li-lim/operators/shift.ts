// PD-Shift (§2.3.1, Figure 1): a request leaves its route for another.
import { bestInsertion, type Insertion } from '../../insertion';
import type { Route } from '../../route';
import { betterMove, buildMove, distanceToBeat, type Move, type Operator } from './operator';

export const shift: Operator = {
  name: 'shift',
  scope: 'from-to',
  verb: 'move',
  describe: ([request], [from, to]) => `${request} from ${from} to ${to}`,
  make({ route, request, other }, place) {
    const insertion = place(other, request);
    return insertion && route.without(request).onTime ? shiftMove(route, other, insertion) : null;
  },
  improve(route, request, other, best, ranking) {
    const remainder = route.without(request);
    if (!remainder.onTime) return best;
    const gain = route.distance - remainder.distance;
    const limit = gain + distanceToBeat(ranking, best, remainder.vehicles - other.vehicles);
    const insertion = bestInsertion(other, request, limit);
    return insertion ? betterMove(ranking, best, shiftMove(route, other, insertion)) : best;
  },
};

function shiftMove(route: Route, other: Route, insertion: Insertion): Move {
  const remainder = route.without(insertion.request);
  const change = insertion.cost + remainder.distance - route.distance;
  return buildMove('shift', [insertion.request], [route, other], [remainder, other.with(insertion)], change);
}
