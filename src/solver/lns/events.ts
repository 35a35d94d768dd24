import type { Score } from '../../model/objective';
import type { Events, RouteChange, SearchEvent } from '../events';

/** What a ruin lifts out, and the order in which recreate puts it back. */
export type Cut = 'strings' | 'alike' | 'tails';
export const SORTED_ORDERS = ['farthest', 'nearest', 'narrowest', 'earliest', 'latest', 'longest'] as const;
export type Order = (typeof SORTED_ORDERS)[number] | 'random' | 'absent';

/** How many of the current routes are late; and of the latest, which is the event's `vehicle`, by how much and at what price. */
export interface LateRoutes {
  readonly count: number;
  readonly lateness: number;
  readonly price: number;
}

export type LnsEvent = SearchEvent &
  /** A route is `opened` because the request fits in no other, or because that `isCheapest`. */
  (
    | {
        type: 'inserted';
        requests: readonly number[];
        vehicle: number;
        cost: number;
        opened: boolean;
        isCheapest?: boolean;
      }
    | { type: 'constructed'; result: Score; given: boolean }
    | { type: 'dropped'; requests: readonly number[]; vehicle: number; left: number; mayRunLate: boolean }
    | {
        type: 'heated';
        from: Score;
        temperature: number;
        round: number;
        gaveUp: boolean;
        /** Whether it is a hot restart. */
        thaw: boolean;
        slow: boolean;
        mayRunLate: boolean;
      }
    | { type: 'regionThawed'; from: Score; temperature: number; vehicles: readonly number[] }
    | { type: 'polishing'; from: Score; temperature: number }
    | { type: 'ruined'; requests: readonly number[]; cut: Cut; near: number; saved: number; change: RouteChange }
    /** `fines` is the lateness penalty. */
    | {
        type: 'recreated';
        requests: readonly number[];
        order: Order;
        added: number;
        left: number;
        fines: number;
        opened?: number;
      }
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
    /** It has `odds`, or else it saves an excess vehicle and `fleet` are left. Δ includes a `penalty` for waiting and `fines` for lateness. */
    | {
        type: 'judged';
        fleet?: number;
        /** The vehicle counted only because the fleet lacks it. */
        isOverFleet?: boolean;
        penalty: number;
        fines: number;
        vehicleCharge?: number;
        late?: LateRoutes;
        untried: number;
        accepted: boolean;
        best: boolean;
      }
  );

export type Steps<Result = void> = Events<LnsEvent, Result>;
