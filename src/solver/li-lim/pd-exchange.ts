// PD-Exchange (§2.3.2, Figure 2): two routes swap a request each, at any positions.
import { bestInsertion, type Insertion } from '../insertion';
import type { Route } from '../route';
import { betterMove, buildMove, distanceToBeat, type Move, type Operator, type Placer } from './move';

function exchangeMove(route: Route, other: Route, outgoing: Insertion, incoming: Insertion): Move {
  const remainder = route.without(outgoing.request);
  const otherRemainder = other.without(incoming.request);
  const gain = route.distance - remainder.distance + other.distance - otherRemainder.distance;
  return buildMove(
    'exchange',
    [outgoing.request, incoming.request],
    [route, other],
    [remainder.with(incoming), otherRemainder.with(outgoing)],
    outgoing.cost + incoming.cost - gain,
  );
}

export function tryExchange(
  route: Route,
  request: number,
  other: Route,
  otherRequest: number,
  place: Placer,
): Move | null {
  const otherRemainder = other.without(otherRequest);
  const outgoing = otherRemainder.onTime && place(otherRemainder, request);
  if (!outgoing) return null;
  const remainder = route.without(request);
  const incoming = remainder.onTime && place(remainder, otherRequest);
  return incoming ? exchangeMove(route, other, outgoing, incoming) : null;
}

export const pdExchange: Operator = {
  name: 'exchange',
  pairs: (first, second) => first < second,
  improve(route, request, other, best) {
    const remainder = route.without(request);
    if (!remainder.onTime) return best;
    const leastCost = route.problem.metric ? 0 : -Infinity;
    for (const otherRequest of other.requests) {
      const otherRemainder = other.without(otherRequest);
      if (!otherRemainder.onTime) continue;
      const gain = route.distance - remainder.distance + other.distance - otherRemainder.distance;
      const budget = gain + distanceToBeat(best);
      const outgoing = bestInsertion(otherRemainder, request, budget - leastCost);
      const incoming = outgoing && bestInsertion(remainder, otherRequest, budget - outgoing.cost);
      if (incoming) best = betterMove(best, exchangeMove(route, other, outgoing, incoming));
    }
    return best;
  },
};
