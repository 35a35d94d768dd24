import { excessVehicles, type Objective, type Result, type Score } from '../../model/objective';
import type { Events, Odds, RouteChange, SearchEvent } from '../events';
import type { Route } from '../route';
import { toSolution } from '../route-set';
import type { Move } from './operators/operator';

export type SeedRule = 'farthest' | 'earliest' | 'narrowest';

export interface MoveSummary {
  readonly operator: string;
  readonly requests: readonly number[];
  readonly vehicles: readonly number[];
}

/** What a change comes to under the objective. */
export interface Price {
  readonly distanceChange: number;
  readonly vehicleChange: number;
  readonly vehicleCostChange: number;
  /** The change in those vehicles that outrank distance. */
  readonly excessChange: number;
}

/** Of a change that leads to a solution of this many vehicles. */
export const priceOf = (objective: Objective, change: Result, vehicles: number): Price => ({
  distanceChange: change.distance,
  vehicleChange: change.vehicles,
  vehicleCostChange: objective.vehicleCost && objective.vehicleCost * change.vehicles,
  excessChange: excessVehicles(objective, vehicles) - excessVehicles(objective, vehicles - change.vehicles),
});

interface Priced extends MoveSummary, Price {
  readonly durationChange: number;
}

export type LiLimEvent = SearchEvent &
  (
    | { type: 'opened'; rule: SeedRule; requests: readonly number[]; vehicle: number }
    | { type: 'inserted'; requests: readonly number[]; vehicle: number; cost: number }
    | { type: 'constructed'; rule: SeedRule; result: Score }
    | { type: 'restarted'; count: number; from: Score; reheated: boolean; acceptance: string }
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
    | ({ type: 'reduced'; vehicle: number; requests: readonly number[]; left: number; kept: boolean } & Price)
    | { type: 'rebuilt'; vehicle: number; distanceChange: number | null }
    | { type: 'judged'; result: Score; improved: boolean; failures: number; limit: number }
    | { type: 'annealed'; improved: boolean; failures: number; limit: number }
  );

export type Steps<Result = void> = Events<LiLimEvent, Result>;

export function routeChange(before: readonly Route[], after: readonly Route[], made = true): RouteChange {
  return { before: toSolution(before), after: toSolution(after), made };
}

export function summarise(move: Move, neighbour: Score, made: boolean): Priced & Pick<SearchEvent, 'change'> {
  return {
    operator: move.operator,
    requests: move.requests,
    vehicles: move.before.map((route) => route.vehicle),
    change: routeChange(move.before, move.after, made),
    durationChange: move.duration,
    ...priceOf(move.before[0].problem.objective, move, neighbour.vehicles),
  };
}
