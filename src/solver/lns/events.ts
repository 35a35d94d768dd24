import type { Score } from '../../model/objective';
import type { Events, RouteChange, SearchEvent } from '../events';
import type { Order } from './recreate';
import type { Cut } from './ruin';

/** How many of the current routes are late; and of the latest, which is the event's `vehicle`, by how much and at what price. */
export interface LateRoutes {
  readonly count: number;
  readonly lateness: number;
  readonly price: number;
}

export type LnsEvent = SearchEvent &
  (
    | { type: 'inserted'; requests: readonly number[]; vehicle: number; cost: number; opened: boolean }
    | { type: 'constructed'; result: Score; given: boolean }
    | { type: 'dropped'; requests: readonly number[]; vehicle: number; left: number; mayRunLate: boolean }
    | {
        type: 'heated';
        from: Score;
        temperature: number;
        round: number;
        gaveUp: boolean;
        thaw: boolean;
        slow: boolean;
        mayRunLate: boolean;
      }
    | { type: 'regionThawed'; from: Score; temperature: number; vehicles: readonly number[] }
    | { type: 'polishing'; from: Score; temperature: number }
    | { type: 'ruined'; requests: readonly number[]; cut: Cut; near: number; saved: number; change: RouteChange }
    | { type: 'recreated'; requests: readonly number[]; order: Order; added: number; left: number; fines: number }
    /** The first request takes the place of the others. `vehicle` is null if there was no way to fit it in. */
    | {
        type: 'ejected';
        requests: readonly number[];
        vehicle: number | null;
        absences: number;
        left: number;
        forFleet: boolean;
      }
    /** `to` is missing if no better solution than the best, `from`, was found. */
    | { type: 'recombined'; pooled: number; from: Score; to?: Score }
    | { type: 'received'; from: Score; to: Score }
    /** With no request `left` out, it is because routes are late. */
    | { type: 'returned'; left: number; to: Score }
    /** With shortcuts it has a `limit`: the largest Δ that the draw `allowed`. */
    | {
        type: 'unplaced';
        requests: readonly number[];
        late?: LateRoutes;
        limit?: { draw: number; temperature: number; allowed: number };
      }
    /** It has `odds`, or else it saves a vehicle and `fleet` are left. Δ includes a `penalty` for waiting and `fines` for lateness. */
    | {
        type: 'judged';
        fleet?: number;
        penalty: number;
        fines: number;
        late?: LateRoutes;
        untried: number;
        accepted: boolean;
        best: boolean;
      }
  );

export type Steps<Result = void> = Events<LnsEvent, Result>;
