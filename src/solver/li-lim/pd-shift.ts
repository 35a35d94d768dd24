// PD-Shift (§2.3.1, Figure 1): a request leaves its route for another.
import { bestInsertion, type Insertion } from '../insertion';
import type { Route } from '../route';
import { betterMove, buildMove, distanceToBeat, type Move, type Operator, type Placer } from './move';

function shiftMove(route: Route, other: Route, insertion: Insertion): Move {
  const remainder = route.without(insertion.request);
  const change = insertion.cost + remainder.distance - route.distance;
  return buildMove('shift', [insertion.request], [route, other], [remainder, other.with(insertion)], change);
}

export function tryShift(route: Route, request: number, other: Route, place: Placer): Move | null {
  const insertion = place(other, request);
  return insertion && route.without(request).onTime ? shiftMove(route, other, insertion) : null;
}

export const pdShift: Operator = {
  name: 'shift',
  pairs: (first, second) => first !== second,
  improve(route, request, other, best) {
    const remainder = route.without(request);
    if (!remainder.onTime) return best;
    const gain = route.distance - remainder.distance;
    const insertion = bestInsertion(other, request, gain + distanceToBeat(best, remainder.vehicles - 1));
    return insertion ? betterMove(best, shiftMove(route, other, insertion)) : best;
  },
};
