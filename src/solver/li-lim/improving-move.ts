import { sameRoute, unusedVehicle } from '../../model/edits';
import { objectiveForChanges, type Score, scoreOf } from '../../model/objective';
import type { Solution } from '../../model/solution';
import type { Events, Monitor } from '../events';
import type { Problem } from '../problem';
import { Route } from '../route';
import { routeSetOf, toSolution } from '../route-set';
import { Neighbourhood } from './neighbourhood';
import { operatorsShown } from './operators';
import { betterMove, type Move } from './operators/operator';

const WORK_PER_BREATH = 20_000;

/** A move as plain data, with the change that it makes to the four figures. */
export interface ImprovingMove extends Score {
  readonly operator: string;
  readonly requests: readonly number[];
  /** The routes that it changes, as they become. */
  readonly routes: Solution;
}

/** Finds the best shift, exchange or rearrangement. After an edit it scans only the routes that changed. */
export class MoveFinder {
  private readonly neighbourhoods = operatorsShown().map((operator) => new Neighbourhood(operator));
  private readonly routes = new Map<number, Route>();

  constructor(private readonly problem: Problem) {}

  /** The routes must be feasible. Null at a local optimum. */
  *bestMove(solution: Solution): Events<never, ImprovingMove | null> {
    const plan = routeSetOf(solution.filter(({ stops }) => stops.length > 0).map((route) => this.routeFor(route)));
    const ranking = objectiveForChanges(this.problem.objective, plan.vehicles);
    let best: Move | null = null;
    for (const neighbourhood of this.neighbourhoods) {
      best = betterMove(ranking, best, yield* neighbourhood.bestMove(plan, steadyPace(), unusedVehicle(solution)));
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

/** A monitor with no run behind it, which only asks for a yield point now and then. */
function steadyPace(): Pick<Monitor, 'worked'> {
  let work = 0;
  return {
    worked(units) {
      work = work >= WORK_PER_BREATH ? units : work + units;
      return work >= WORK_PER_BREATH;
    },
  };
}
