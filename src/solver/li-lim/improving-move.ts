import { sameRoute } from '../../model/edits';
import { type Score, scoreOf } from '../../model/objective';
import type { Solution } from '../../model/solution';
import type { Events, Pace } from '../events';
import { planOf, toSolution } from '../plan';
import type { Problem } from '../problem';
import { Route } from '../route';
import { betterMove, type Move, type OperatorName } from './move';
import { Neighbourhood } from './neighbourhood';
import { pdExchange } from './pd-exchange';
import { pdRearrange } from './pd-rearrange';
import { pdShift } from './pd-shift';

const WORK_PER_BREATH = 20_000;

/** A move as plain data, with the change that it makes to the four figures. */
export interface ImprovingMove extends Score {
  readonly operator: OperatorName;
  /** requests[k] leaves the vehicle of routes[k]. */
  readonly requests: readonly number[];
  /** The routes that it changes, as they become. */
  readonly routes: Solution;
}

/** Finds the best shift, exchange or rearrangement. After an edit it scans only the routes that changed. */
export class MoveFinder {
  private readonly neighbourhoods = [pdShift, pdExchange, pdRearrange].map((operator) => new Neighbourhood(operator));
  private readonly routes = new Map<number, Route>();

  constructor(private readonly problem: Problem) {}

  /** The routes must be feasible. Null at a local optimum. */
  *bestMove(solution: Solution): Events<never, ImprovingMove | null> {
    const plan = planOf(solution.filter(({ stops }) => stops.length > 0).map((route) => this.routeFor(route)));
    let best: Move | null = null;
    for (const neighbourhood of this.neighbourhoods) {
      best = betterMove(best, yield* neighbourhood.bestMove(plan, steadyPace()));
    }
    if (!best) return null;
    return { ...scoreOf(best), operator: best.operator, requests: best.requests, routes: toSolution(best.after) };
  }

  private routeFor(wanted: Solution[number]): Route {
    const known = this.routes.get(wanted.vehicle);
    if (known && sameRoute(toSolution([known])[0], wanted)) return known;
    const route = Route.serving(this.problem, wanted.vehicle, wanted.stops);
    this.routes.set(wanted.vehicle, route);
    return route;
  }
}

/** A pace with no run behind it, which only asks for a breath now and then. */
function steadyPace(): Pace {
  let work = 0;
  return {
    step: 0,
    reached: () => false,
    resumable: () => {},
    timeUsed: () => null,
    receive: () => null,
    worked(units) {
      work = work >= WORK_PER_BREATH ? units : work + units;
      return work >= WORK_PER_BREATH;
    },
  };
}
