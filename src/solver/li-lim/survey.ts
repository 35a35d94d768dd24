// Every move from one solution, for the Neighbourhood picture. No search uses it.

import type { Score } from '../../model/objective';
import { compareScores, objectiveForChanges, VEHICLES_FIRST, ZERO_SCORE } from '../../model/objective';
import type { Solution } from '../../model/solution';
import { bestInsertion, randomInsertion } from '../insertion';
import type { Settings } from '../parameters';
import type { Plan } from '../plan';
import { fromSolution, replaceRoutes, toSolution } from '../plan';
import type { Problem } from '../problem';
import { createRandom } from '../random';
import type { Route } from '../route';
import type { Move, OperatorName, Placer } from './move';
import { tryExchange } from './pd-exchange';
import { tryRearrange } from './pd-rearrange';
import { tryShift } from './pd-shift';

/** Beyond either limit, a sample is taken. They are set so that any instance of 100 tasks is surveyed whole. */
const MOST_MOVES = 6000;
const MOST_PLACES = 12_000_000;

export const OPERATORS: readonly OperatorName[] = ['shift', 'exchange', 'rearrange'];

export interface SurveyedMove {
  readonly operator: OperatorName;
  /** requests[k] leaves the vehicle of routes[k]. */
  readonly requests: readonly number[];
  /** The routes that it changes, as they become. */
  readonly routes: Solution;
  /** The change in the cost that the acceptance test judges. */
  readonly delta: number;
  readonly distanceChange: number;
  readonly isBetter: boolean;
  readonly savesVehicle: boolean;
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
  readonly counts: Readonly<Record<OperatorName, OperatorCounts>>;
  /** The feasible ones. */
  readonly moves: readonly SurveyedMove[];
  readonly isSample: boolean;
  /** The kinds of move that the search draws at random. The acceptance test meets no others. */
  readonly drawn: readonly OperatorName[];
  readonly uphill: readonly UphillDraw[];
}

interface Judge {
  costOf(objective: Score): number;
  isTabu(plan: Plan): boolean;
  /** The settings of the walk. None for a search that has no walk. */
  readonly walk?: Settings;
}

/** The two routes go by their places in the plan. */
interface Candidate {
  readonly operator: OperatorName;
  readonly route: number;
  readonly request: number;
  readonly other: number;
  readonly otherRequest: number;
}

/** Calls back for every move. A function of numbers, as there may be millions. */
function forEachMove(
  routes: readonly Route[],
  visit: (operator: OperatorName, route: number, request: number, other: number, otherRequest: number) => void,
): void {
  for (let route = 0; route < routes.length; route++) {
    for (const request of routes[route].requests) {
      for (let other = 0; other < routes.length; other++) {
        visit(other === route ? 'rearrange' : 'shift', route, request, other, 0);
        if (other > route)
          for (const otherRequest of routes[other].requests) visit('exchange', route, request, other, otherRequest);
      }
    }
  }
}

function totalsOf(routes: readonly Route[]) {
  const sizes = routes.map(({ requests }) => requests.length);
  const requests = sizes.reduce((sum, size) => sum + size, 0);
  const exchange = sizes.reduce((sum, size) => sum + size * (requests - size), 0) / 2;
  const meanPlaces =
    routes.reduce((sum, route) => sum + (route.requests.length * route.stops.length ** 2) / 2, 0) / requests;
  return { totals: { shift: requests * (routes.length - 1), exchange, rearrange: requests }, meanPlaces };
}

/** All the moves, or a random share of each operator's that is the same every time. */
function candidatesOf(routes: readonly Route[]) {
  const { totals, meanPlaces } = totalsOf(routes);
  const affordable = Math.min(MOST_MOVES, MOST_PLACES / meanPlaces / 2);
  const isSample = totals.shift + totals.exchange + totals.rearrange > affordable;
  const random = createRandom(1);
  const strideOf = (operator: OperatorName) =>
    isSample ? Math.max(1, (OPERATORS.length * totals[operator]) / affordable) : 1;
  const gapOf = (operator: OperatorName) => 1 + Math.floor(random.next() * (2 * strideOf(operator) - 1));
  const untilNext = { shift: gapOf('shift'), exchange: gapOf('exchange'), rearrange: gapOf('rearrange') };
  const candidates: Candidate[] = [];
  forEachMove(routes, (operator, route, request, other, otherRequest) => {
    if (--untilNext[operator] > 0) return;
    untilNext[operator] = gapOf(operator);
    candidates.push({ operator, route, request, other, otherRequest });
  });
  return { totals, candidates };
}

function tryMove(
  { routes }: Plan,
  { operator, route, request, other, otherRequest }: Candidate,
  place: Placer = bestInsertion,
): Move | null {
  if (operator === 'rearrange') return tryRearrange(routes[route], request);
  return operator === 'shift'
    ? tryShift(routes[route], request, routes[other], place)
    : tryExchange(routes[route], request, routes[other], otherRequest, place);
}

/** As `propose` draws: two routes alike, then a request of each. An exchange can be drawn from either side. */
function weightOf({ routes }: Plan, { operator, route, other }: Candidate): number {
  return (operator === 'shift' ? 1 : 2 / routes[other].requests.length) / routes[route].requests.length;
}

/** A move is a request and another route, two requests of different routes, or a request, each at its cheapest places. */
export function surveyMoves(problem: Problem, solution: Solution, { costOf, isTabu, walk = {} }: Judge): MoveSurvey {
  const plan = fromSolution(problem, solution);
  const withoutCapacity = fromSolution({ ...problem, capacity: Infinity }, solution);
  const { totals, candidates } = candidatesOf(plan.routes);
  const none = (total: number) => ({ total, tried: 0, feasible: 0, better: 0, late: 0, overloaded: 0, alone: 0 });
  const counts = { shift: none(totals.shift), exchange: none(totals.exchange), rearrange: none(totals.rearrange) };
  const moves: SurveyedMove[] = [];
  const drawn = OPERATORS.filter((operator) => operator !== 'rearrange' && walk[operator]);
  const uphill: (UphillDraw & { operator: OperatorName })[] = [];
  const random = createRandom(1);
  const scatter = Number(walk.scatter ?? 0);
  const noteDraw = (candidate: Candidate, move: Move | null, share: number) => {
    if (!move) return;
    const neighbour = replaceRoutes(plan, move.after);
    const delta = costOf(neighbour) - costOf(plan);
    if (delta > 0 && share > 0)
      uphill.push({
        operator: move.operator,
        delta,
        weight: share * weightOf(plan, candidate),
        isTabu: isTabu(neighbour),
      });
  };
  for (const candidate of candidates) {
    const count = counts[candidate.operator];
    const move = tryMove(plan, candidate);
    count.tried++;
    if (!move) {
      if (candidate.operator === 'rearrange' && plan.routes[candidate.route].requests.length === 1) count.alone++;
      else count[tryMove(withoutCapacity, candidate) ? 'overloaded' : 'late']++;
      continue;
    }
    if (drawn.includes(move.operator)) {
      noteDraw(candidate, move, 1 - scatter);
      if (scatter > 0)
        noteDraw(
          candidate,
          tryMove(plan, candidate, (into, moved) => randomInsertion(into, moved, random)),
          scatter,
        );
    }
    const neighbour = replaceRoutes(plan, move.after);
    const isBetter = compareScores(objectiveForChanges(VEHICLES_FIRST, 2), move, ZERO_SCORE, problem.resolution) < 0;
    count.feasible++;
    count.better += Number(isBetter);
    moves.push({
      operator: move.operator,
      requests: move.requests,
      routes: toSolution(move.after),
      delta: costOf(neighbour) - costOf(plan),
      distanceChange: move.distance,
      isBetter,
      savesVehicle: move.vehicles < 0,
      isTabu: isTabu(neighbour),
    });
  }
  return {
    counts,
    moves,
    drawn,
    // A sample holds another share of each operator's moves.
    uphill: uphill.map(({ operator, weight, ...draw }) => ({
      ...draw,
      weight: (weight * counts[operator].total) / counts[operator].tried,
    })),
    isSample: OPERATORS.some((operator) => counts[operator].tried < counts[operator].total),
  };
}
