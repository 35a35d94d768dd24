// Every move from one solution, for the Neighbourhood picture. No search uses it.

import { compareScores, objectiveForChanges, type Score, ZERO_SCORE } from '../../model/objective';
import type { Solution } from '../../model/solution';
import { bestInsertion } from '../insertion';
import type { Settings } from '../parameters';
import type { Problem } from '../problem';
import { createRandom } from '../random';
import type { Route } from '../route';
import { fromSolution, type RouteSet, replaceRoutes, routesOnOffer, toSolution } from '../route-set';
import { type Price, priceOf } from './events';
import { operatorsDrawn, operatorsShown } from './operators';
import { appliesTo, type Move, type Operator, type Placer, partnersOf } from './operators/operator';
import { openersAmong, randomPlacer } from './random-neighbour';

/** Beyond either limit, a sample is taken. They are set so that any instance of 100 tasks is surveyed whole. */
const MOST_MOVES = 6000;
const MOST_PLACES = 12_000_000;

export interface SurveyedMove extends Price {
  readonly operator: string;
  readonly requests: readonly number[];
  /** The routes that it changes, as they become. */
  readonly routes: Solution;
  /** The change in the cost that the acceptance test judges. */
  readonly delta: number;
  readonly isBetter: boolean;
  readonly isTabu: boolean;
}

export interface OperatorCounts {
  /** How many moves there are. It is more than `tried` in a sample. */
  total: number;
  tried: number;
  feasible: number;
  better: number;
  /** No places keep the time windows. */
  late: number;
  /** Some places keep the windows, but none of them the capacity too. */
  overloaded: number;
  /** A request that is alone in its route has no other places there. */
  alone: number;
}

/** A worse move that a walk may draw. The weight is in proportion to how often. */
export interface UphillDraw {
  readonly delta: number;
  readonly weight: number;
  /** It never gets as far as the acceptance test. */
  readonly isTabu: boolean;
}

export interface MoveSurvey {
  /** By operator, in the order in which they are shown. */
  readonly counts: Readonly<Record<string, OperatorCounts>>;
  /** The feasible ones. */
  readonly moves: readonly SurveyedMove[];
  readonly isSample: boolean;
  /** The kinds of move that the search draws at random. The acceptance test meets no others. */
  readonly drawn: readonly string[];
  readonly uphill: readonly UphillDraw[];
}

export interface Judge {
  readonly problem: Problem;
  costOf(score: Score): number;
  isTabu(plan: RouteSet): boolean;
  /** The settings of the walk. None for a search that has no walk. */
  readonly walk: Settings;
}

/** A candidate whose routes go by their places in the list. */
interface Listed {
  readonly operator: Operator;
  readonly first: number;
  readonly request: number;
  readonly second: number;
  readonly partner: number;
}

/** Calls back with the moves of each request towards each route, as there may be millions in all. */
function forEachGroup(
  operators: readonly Operator[],
  routes: readonly Route[],
  visit: (operator: Operator, first: number, request: number, second: number, partners: readonly number[]) => void,
): void {
  for (const [first, route] of routes.entries())
    for (const request of route.requests)
      for (let second = 0; second < routes.length; second++)
        for (const operator of operators)
          if (appliesTo(operator, routes, first, second))
            visit(operator, first, request, second, partnersOf(operator, route, request, routes[second]));
}

const sumOf = <Item>(items: readonly Item[], figure: (item: Item) => number) =>
  items.reduce((sum, item) => sum + figure(item), 0);

/** All the moves, or a random share of each operator's that is the same every time. */
function listMoves(operators: readonly Operator[], routes: readonly Route[]) {
  const none = () => ({ total: 0, tried: 0, feasible: 0, better: 0, late: 0, overloaded: 0, alone: 0 });
  const counts: Record<string, OperatorCounts> = Object.fromEntries(operators.map(({ name }) => [name, none()]));
  forEachGroup(operators, routes, ({ name }, _first, _request, _second, partners) => {
    counts[name].total += partners.length;
  });
  const meanPlaces =
    sumOf(routes, ({ requests, stops }) => (requests.length * stops.length ** 2) / 2) /
    sumOf(routes, ({ requests }) => requests.length);
  const affordable = Math.min(MOST_MOVES, MOST_PLACES / meanPlaces / 2);
  const isSample = sumOf(Object.values(counts), ({ total }) => total) > affordable;
  const random = createRandom(1);
  const strideOf = (name: string) => (isSample ? Math.max(1, (operators.length * counts[name].total) / affordable) : 1);
  const gapOf = (name: string) => 1 + Math.floor(random.next() * (2 * strideOf(name) - 1));
  const untilNext = Object.fromEntries(operators.map(({ name }) => [name, gapOf(name)]));
  const listed: Listed[] = [];
  forEachGroup(operators, routes, (operator, first, request, second, partners) => {
    let next = untilNext[operator.name];
    for (; next <= partners.length; next += gapOf(operator.name))
      listed.push({ operator, first, request, second, partner: partners[next - 1] });
    untilNext[operator.name] = next - partners.length;
  });
  return { counts, listed };
}

function tryMove(routes: readonly Route[], listed: Listed, place: Placer = bestInsertion): Move | null {
  const { operator, first, request, second, partner } = listed;
  return operator.make({ route: routes[first], request, other: routes[second], partner }, place);
}

/** As `propose` draws: a route, another in its reach, an operator, a request and a partner. */
function weightOf(routes: readonly Route[], drawn: readonly Operator[], { operator, first, request, second }: Listed) {
  const [route, other] = [routes[first], routes[second]];
  const openers = openersAmong(drawn).length;
  const inReach = (from: Route) =>
    sumOf(routes, ({ vehicles }) => vehicles || Number(openers > 0 && from.requests.length > 1)) - 1;
  const routeOdds = 1 / inReach(route) + (operator.scope === 'both-ways' ? 1 / inReach(other) : 0);
  const operators = other.vehicles > 0 ? drawn.length : openers;
  return routeOdds / operators / route.requests.length / partnersOf(operator, route, request, other).length;
}

/** Each operator's moves, with their requests at the cheapest places. */
export function surveyMoves({ problem, costOf, isTabu, walk }: Judge, solution: Solution): MoveSurvey {
  const plan = fromSolution(problem, solution);
  const routes = routesOnOffer(plan);
  const withoutCapacity = routesOnOffer(fromSolution({ ...problem, capacity: Infinity }, solution));
  const ranking = objectiveForChanges(problem.objective, plan.vehicles);
  const { counts, listed } = listMoves(operatorsShown(walk), routes);
  const moves: SurveyedMove[] = [];
  const drawn = operatorsDrawn(walk);
  const uphill: (UphillDraw & { operator: string })[] = [];
  const placeAnywhere = randomPlacer(createRandom(1));
  const scatter = Number(walk.scatter ?? 0);
  const noteDraw = (candidate: Listed, move: Move | null, share: number) => {
    if (!move) return;
    const neighbour = replaceRoutes(plan, move.after);
    const delta = costOf(neighbour) - costOf(plan);
    if (delta <= 0 || share <= 0) return;
    const weight = share * weightOf(routes, drawn, candidate);
    uphill.push({ operator: move.operator, delta, weight, isTabu: isTabu(neighbour) });
  };
  for (const candidate of listed) {
    const { operator, first } = candidate;
    const count = counts[operator.name];
    const move = tryMove(routes, candidate);
    count.tried++;
    if (!move) {
      if (operator.scope === 'within' && routes[first].requests.length === 1) count.alone++;
      else count[tryMove(withoutCapacity, candidate) ? 'overloaded' : 'late']++;
      continue;
    }
    if (drawn.includes(operator)) {
      noteDraw(candidate, move, 1 - scatter);
      if (scatter > 0) noteDraw(candidate, tryMove(routes, candidate, placeAnywhere), scatter);
    }
    const neighbour = replaceRoutes(plan, move.after);
    const isBetter = compareScores(ranking, move, ZERO_SCORE, problem.resolution) < 0;
    count.feasible++;
    count.better += Number(isBetter);
    moves.push({
      operator: move.operator,
      requests: move.requests,
      routes: toSolution(move.after),
      delta: costOf(neighbour) - costOf(plan),
      ...priceOf(problem.objective, move, neighbour.vehicles),
      isBetter,
      isTabu: isTabu(neighbour),
    });
  }
  return {
    counts,
    moves,
    drawn: drawn.map(({ name }) => name),
    // A sample holds another share of each operator's moves.
    uphill: uphill.map(({ operator, weight, ...draw }) => ({
      ...draw,
      weight: (weight * counts[operator].total) / counts[operator].tried,
    })),
    isSample: Object.values(counts).some(({ tried, total }) => tried < total),
  };
}
