import { excessVehicles, type Objective, objectiveForChanges } from '../../model/objective';
import { type Events, type Monitor, YIELD_POINT } from '../events';
import { bestInsertion } from '../insertion';
import type { Route } from '../route';
import { type RouteSet, routesOnOffer } from '../route-set';
import { appliesTo, betterMove, type Move, type Operator, partnersOf } from './operators/operator';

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
  private scanned: (Scanned | undefined)[][] = [];
  private hadExcess = true;

  constructor(readonly operator: Operator) {}

  /** The best improving move, or null at a local optimum. A route that it opens goes to the vehicle `unused`. */
  *bestMove(plan: RouteSet, monitor: Pick<Monitor, 'worked'>, unused?: number): Events<never, Move | null> {
    if (plan.routes.length === 0) return null;
    const { objective } = plan.routes[0].problem;
    const ranking = objectiveForChanges(objective, plan.vehicles);
    const hasExcess = excessVehicles(objective, plan.vehicles) > 0;
    // Saving a vehicle outranks distance only while there are too many.
    if (hasExcess !== this.hadExcess) this.scanned = [];
    this.hadExcess = hasExcess;
    const { operator, scanned } = this;
    const routes = routesOnOffer(plan, unused);
    let best: Move | null = null;
    for (let first = 0; first < plan.routes.length; first++) {
      const route = routes[first];
      scanned[route.vehicle] ??= [];
      const row = scanned[route.vehicle];
      for (let second = 0; second < routes.length; second++) {
        if (!appliesTo(operator, routes, first, second)) continue;
        const other = routes[second];
        let pair = row[other.vehicle];
        // A vehicle's empty route is made afresh each time, but is always the same.
        if (pair?.route !== route || (pair.other !== other && pair.other.vehicles + other.vehicles > 0)) {
          let move: Move | null = null;
          for (let k = 0; k < route.requests.length; k++) {
            move = this.improve(route, route.requests[k], other, move, ranking);
            if (monitor.worked(other.stops.length * other.stops.length)) yield YIELD_POINT;
          }
          pair = { route, other, move };
          row[other.vehicle] = pair;
        }
        best = betterMove(ranking, best, pair.move);
      }
    }
    return best;
  }

  private improve(route: Route, request: number, other: Route, best: Move | null, ranking: Objective): Move | null {
    const { operator } = this;
    if (operator.improve) return operator.improve(route, request, other, best, ranking);
    for (const partner of partnersOf(operator, route, request, other))
      best = betterMove(ranking, best, operator.make({ route, request, other, partner }, bestInsertion));
    return best;
  }
}
