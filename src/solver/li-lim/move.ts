import { compareScores, objectiveForChanges, type Score, VEHICLES_FIRST, ZERO_SCORE } from '../../model/objective';
import type { Insertion } from '../insertion';
import type { Route } from '../route';

export type OperatorName = 'shift' | 'exchange' | 'rearrange';

/** A feasible move, with the change that it would make to the four figures. */
export interface Move extends Score {
  readonly operator: OperatorName;
  /** requests[k] leaves before[k], which becomes after[k]. */
  readonly requests: readonly number[];
  readonly before: readonly Route[];
  readonly after: readonly Route[];
}

/** Finds a feasible place for a request in a route, or gives null. */
export type Placer = (route: Route, request: number) => Insertion | null;

/** One neighbourhood of §2.3, as a descent scans it. */
export interface Operator {
  readonly name: OperatorName;
  /** Whether it applies to the routes at these two places in a plan. */
  pairs(first: number, second: number): boolean;
  /** The best improving move of one request out of `route`, or `best` if none beats that. */
  improve(route: Route, request: number, other: Route, best: Move | null): Move | null;
}

/** `distance` is the change predicted from the scan, which is what chose the move. */
export function buildMove(
  operator: OperatorName,
  requests: readonly number[],
  before: readonly Route[],
  after: readonly Route[],
  distance: number,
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

/** Keeps `best` on a tie; with no best yet, a move must improve on standing still. */
export function betterMove(best: Move | null, move: Move | null): Move | null {
  return move &&
    compareScores(objectiveForChanges(VEHICLES_FIRST, 2), move, best ?? ZERO_SCORE, move.before[0].problem.resolution) <
      0
    ? move
    : best;
}

/** The largest change in distance with which a move that saves these vehicles could match `best`. */
export function distanceToBeat(best: Move | null, vehicles = 0): number {
  const rival = best ?? ZERO_SCORE;
  if (vehicles === rival.vehicles) return rival.distance;
  return vehicles < rival.vehicles ? Infinity : -Infinity;
}
