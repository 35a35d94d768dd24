import type { Random } from '../../random';
import type { EditableTour } from '../tours/tour';

/** Finds the cheapest feasible place for one request among the tours that it is shown. */
export abstract class PlaceFinder {
  cost = Infinity;
  /** Negative while no place is known. */
  slot = -1;
  pickupAfter = 0;
  deliveryAfter = 0;
  /** Positions scanned since `begin`. */
  work = 0;
  /** The chance that a place is overlooked. */
  blink = 0;
  protected pickup = 0;

  constructor(protected readonly random: Random) {}

  /** Only a place that costs less than `limit` counts. */
  begin(request: number, limit = Infinity): void {
    this.pickup = request;
    this.cost = limit;
    this.slot = -1;
    this.work = 0;
  }

  abstract scan(tour: EditableTour, slot: number): void;
}
