import { BREATH, type Events, type Pace } from '../events';
import type { Plan } from '../plan';
import type { Route } from '../route';
import { betterMove, type Move, type Operator } from './move';

interface Scanned {
  readonly route: Route;
  readonly other: Route;
  readonly move: Move | null;
}

/**
 * An operator's best move per pair of routes. Routes are immutable, so a result holds for as
 * long as both objects do, and a descent step rescans only the pairs that the last move changed.
 */
export class Neighbourhood {
  /** By the two vehicles' numbers. */
  private readonly scanned: (Scanned | undefined)[][] = [];

  constructor(readonly operator: Operator) {}

  /** The best improving move in the plan, or null at a local optimum. */
  *bestMove({ routes }: Plan, pace: Pace): Events<never, Move | null> {
    const { operator, scanned } = this;
    let best: Move | null = null;
    for (let first = 0; first < routes.length; first++) {
      const route = routes[first];
      scanned[route.vehicle] ??= [];
      const row = scanned[route.vehicle];
      for (let second = 0; second < routes.length; second++) {
        if (!operator.pairs(first, second)) continue;
        const other = routes[second];
        let pair = row[other.vehicle];
        if (pair?.route !== route || pair.other !== other) {
          let move: Move | null = null;
          for (let k = 0; k < route.requests.length; k++) {
            move = operator.improve(route, route.requests[k], other, move);
            if (pace.worked(other.stops.length * other.stops.length)) yield BREATH;
          }
          pair = { route, other, move };
          row[other.vehicle] = pair;
        }
        best = betterMove(best, pair.move);
      }
    }
    return best;
  }
}
