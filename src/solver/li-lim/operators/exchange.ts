// PD-Exchange (§2.3.2, Figure 2): two routes swap a request each, at any positions.
import { bestInsertion, type Insertion } from '../../insertion';
import type { Route } from '../../route';
import { betterMove, buildMove, distanceToBeat, type Move, type Operator } from './operator';

export const exchange: Operator = {
  name: 'exchange',
  scope: 'both-ways',
  verb: 'swap',
  describe: ([request, partner], [from, to]) => `${request} of ${from} with ${partner} of ${to}`,
  partners: (_route, _request, other) => other.requests,
  make({ route, request, other, partner }, place) {
    const otherRemainder = other.without(partner);
    const outgoing = otherRemainder.onTime && place(otherRemainder, request);
    if (!outgoing) return null;
    const remainder = route.without(request);
    const incoming = remainder.onTime && place(remainder, partner);
    return incoming ? exchangeMove(route, other, outgoing, incoming) : null;
  },
  improve(route, request, other, best, ranking) {
    const remainder = route.without(request);
    if (!remainder.onTime) return best;
    const leastCost = route.problem.metric ? 0 : -Infinity;
    for (const partner of other.requests) {
      const otherRemainder = other.without(partner);
      if (!otherRemainder.onTime) continue;
      const gain = route.distance - remainder.distance + other.distance - otherRemainder.distance;
      const budget = gain + distanceToBeat(ranking, best);
      const outgoing = bestInsertion(otherRemainder, request, budget - leastCost);
      const incoming = outgoing && bestInsertion(remainder, partner, budget - outgoing.cost);
      if (incoming) best = betterMove(ranking, best, exchangeMove(route, other, outgoing, incoming));
    }
    return best;
  },
};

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
