// PD-Rearrange (§2.3.3, Figure 3): a request takes other positions in its own route.
import { bestInsertion } from '../insertion';
import { betterMove, buildMove, distanceToBeat, type Operator } from './move';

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
