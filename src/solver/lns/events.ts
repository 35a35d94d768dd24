import type { Objective } from '../../model/objective';
import type { Events, RouteChange, SearchEvent } from '../events';
import type { Order } from './recreate';
import type { Cut } from './ruin';

export type LnsEvent = SearchEvent &
  (
    | { type: 'inserted'; requests: readonly number[]; vehicle: number; cost: number; opened: boolean }
    | { type: 'constructed'; result: Objective; given: boolean }
    | { type: 'dropped'; requests: readonly number[]; vehicle: number; left: number }
    | { type: 'heated'; from: Objective; temperature: number; round: number; gaveUp: boolean }
    | { type: 'ruined'; requests: readonly number[]; cut: Cut; near: number; saved: number; change: RouteChange }
    | { type: 'recreated'; requests: readonly number[]; order: Order; added: number; left: number }
    /** The first request takes the place of the others. `vehicle` is null if there was no way to fit it in. */
    | {
        type: 'ejected';
        requests: readonly number[];
        vehicle: number | null;
        absences: number;
        left: number;
        forFleet: boolean;
      }
    | { type: 'returned'; left: number; to: Objective }
    | { type: 'unplaced'; requests: readonly number[] }
    /** It has `odds`, or else it saves a vehicle and `fleet` are left. `penalty` is the part of Δ that is not distance. */
    | { type: 'judged'; fleet?: number; penalty: number; untried: number; accepted: boolean; best: boolean }
  );

export type Steps<Result = void> = Events<LnsEvent, Result>;
