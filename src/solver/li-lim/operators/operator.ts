// What an operator is, and how its moves rank. docs/add-an-operator.md shows how to write one.
import { compareScores, excessVehicles, type Objective, type Score, ZERO_SCORE } from '../../../model/objective';
import type { Insertion } from '../../insertion';
import type { Route } from '../../route';
import type { OperatorName } from './switches';

/** Which requests a move would take. It may turn out to be infeasible. */
export interface Candidate {
  readonly route: Route;
  readonly request: number;
  /** For a move within a route, that route again. It has no stops if the move would open it. */
  readonly other: Route;
  /** One of the operator's `partners`, or else `NO_PARTNER`. */
  readonly partner: number;
}

export const NO_PARTNER = -1;

/** A feasible move, with the change that it would make to the four figures. */
export interface Move extends Score {
  readonly operator: string;
  readonly requests: readonly number[];
  /** before[k] becomes after[k]. */
  readonly before: readonly Route[];
  readonly after: readonly Route[];
}

/** Finds a feasible place for a request in a route, or gives null. */
export type Placer = (route: Route, request: number) => Insertion | null;

export interface Operator {
  readonly name: OperatorName;
  /** A move stays within a route, goes from one to another, or treats two alike. Walks draw the last two kinds. */
  readonly scope: 'within' | 'from-to' | 'both-ways';
  /** For a move of two requests: those that may be the second. */
  partners?(route: Route, request: number, other: Route): readonly number[];
  /** Null if it is infeasible. `place` gives the cheapest place, but in a walk sometimes a random one. */
  make(candidate: Candidate, place: Placer): Move | null;
  /** A quicker way to the best move of one request than making them all. It gives `best` if none beats that. */
  improve?(route: Route, request: number, other: Route, best: Move | null, ranking: Objective): Move | null;
  /** With `describe`, it makes "PD-Shift would move request 4→8 from route 1 to route 2". */
  readonly verb: string;
  describe(requests: readonly string[], routes: readonly string[]): string;
}

const ALONE = [NO_PARTNER];

export const partnersOf = (operator: Operator, route: Route, request: number, other: Route): readonly number[] =>
  operator.partners?.(route, request, other) ?? ALONE;

/** Whether the operator takes requests from `routes[first]` with `routes[second]` as the other route. */
export function appliesTo({ scope }: Operator, routes: readonly Route[], first: number, second: number): boolean {
  if (scope === 'within') return first === second;
  // A lone request would only change vehicles.
  if (routes[second].vehicles === 0 && routes[first].requests.length < 2) return false;
  return scope === 'from-to' ? first !== second : first < second;
}

/** A scan gives the change in `distance` that it predicted, which is what chose the move. */
export function buildMove(
  operator: OperatorName,
  requests: readonly number[],
  before: readonly Route[],
  after: readonly Route[],
  distance = after.reduce((sum, route, k) => sum + route.distance - before[k].distance, 0),
): Move {
  let vehicles = 0;
  let duration = 0;
  let waiting = 0;
  for (let k = 0; k < before.length; k++) {
    vehicles += after[k].vehicles - before[k].vehicles;
    duration += after[k].duration - before[k].duration;
    waiting += after[k].waiting - before[k].waiting;
  }
  return { operator, requests, before, after, vehicles, distance, duration, waiting };
}

/** Keeps `best` on a tie; with no best yet, a move must improve on standing still. See `objectiveForChanges`. */
export function betterMove(ranking: Objective, best: Move | null, move: Move | null): Move | null {
  return move && compareScores(ranking, move, best ?? ZERO_SCORE, move.before[0].problem.resolution) < 0 ? move : best;
}

/** The largest change in distance with which a move that adds these vehicles could match `best`. */
export function distanceToBeat(ranking: Objective, best: Move | null, vehicles = 0): number {
  const rival = best ?? ZERO_SCORE;
  if (vehicles === rival.vehicles) return rival.distance;
  const lead = excessVehicles(ranking, rival.vehicles) - excessVehicles(ranking, vehicles);
  return lead === 0 ? rival.distance + ranking.vehicleCost * (rival.vehicles - vehicles) : lead * Infinity;
}
