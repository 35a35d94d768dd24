import type { Score } from '../../model/objective';
import type { Events, Odds, RouteChange, SearchEvent } from '../events';
import { toSolution } from '../plan';
import type { Route } from '../route';
import type { Move, OperatorName } from './move';

export type SeedRule = 'farthest' | 'earliest' | 'narrowest';

export interface MoveSummary {
  readonly operator: OperatorName;
  readonly requests: readonly number[];
  /** requests[k] leaves vehicles[k]. */
  readonly vehicles: readonly number[];
}

interface Priced extends MoveSummary {
  readonly distanceChange: number;
  readonly durationChange: number;
  readonly vehicleChange: number;
}

export type LiLimEvent = SearchEvent &
  (
    | { type: 'opened'; rule: SeedRule; requests: readonly number[]; vehicle: number }
    | { type: 'inserted'; requests: readonly number[]; vehicle: number; cost: number }
    | { type: 'constructed'; rule: SeedRule; result: Score }
    | { type: 'restarted'; count: number; from: Score; reheated: boolean }
    | ({ type: 'descended' } & Priced)
    | ({ type: 'infeasible' } & MoveSummary)
    | ({ type: 'tabu' } & MoveSummary)
    | ({ type: 'rejected'; odds: Odds } & Priced)
    | ({ type: 'accepted'; odds: Odds } & Priced)
    | {
        type: 'stuck';
        cause: 'one-route' | 'no-operator' | 'draws';
        infeasible: number;
        tabu: number;
        rejected: number;
      }
    | {
        type: 'reduced';
        vehicle: number;
        requests: readonly number[];
        left: number;
        kept: boolean;
        distanceChange: number;
      }
    | { type: 'rebuilt'; vehicle: number; distanceChange: number | null }
    | { type: 'judged'; result: Score; improved: boolean; failures: number; limit: number }
    | { type: 'annealed'; improved: boolean; failures: number; limit: number }
  );

export type Steps<Result = void> = Events<LiLimEvent, Result>;

export function routeChange(before: readonly Route[], after: readonly Route[], made = true): RouteChange {
  return { before: toSolution(before), after: toSolution(after), made };
}

export function summarise(move: Move, made: boolean): Priced & Pick<SearchEvent, 'change'> {
  return {
    operator: move.operator,
    requests: move.requests,
    vehicles: move.before.map((route) => route.vehicle),
    change: routeChange(move.before, move.after, made),
    distanceChange: move.distance,
    durationChange: move.duration,
    vehicleChange: move.vehicles,
  };
}
