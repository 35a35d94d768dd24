// Greedy insertion with blinks.
import { pick } from '../../random';
import { type Order, SORTED_ORDERS } from '../events';
import type { PlaceFinder } from '../scans/place-finder';
import type { Schedule } from '../schedule/schedule';
import { List } from '../tours/list';
import { Tour } from '../tours/tour';
import type { Workspace } from '../tours/workspace';

/** The routes that are scanned: those that this trial has edited, those nearby as well, or all. */
type Scope = 'ruined' | 'nearby' | 'all';

const RANDOM_SHARE = 0.4;
const ABSENT_SHARE = 0.4;
/** About this many of the requests that were unrouted before the ruin are tried again. */
const RETRIES = 6;
/** With no more routes than this, finding the nearby ones takes longer than scanning all. */
const FEW_ROUTES = 6;
/** In mean legs: on a large instance, a place this cheap in a ruined route spares the scan of the others. */
const CHEAP_ENOUGH = 3;

export class Recreate {
  /** The requests that are being put back, and their sort keys. */
  readonly queue: List;
  private readonly keys: Float64Array;
  private readonly nearby: List;
  private readonly isListed: Uint8Array;
  /** By request: the length of a route of its own, or Infinity if it would be late there. Null in the paper's order. */
  private readonly alone: Float64Array | null;

  constructor(
    private readonly space: Workspace,
    private readonly schedule: Readonly<Schedule>,
    /** The scan that takes no shortcuts. */
    readonly placer: PlaceFinder,
  ) {
    const { size, objective } = space.problem;
    this.queue = new List(size);
    this.keys = new Float64Array(size);
    this.nearby = new List(size);
    this.isListed = new Uint8Array(size);
    this.alone = objective.kind === 'distance' ? lengthsAlone(space) : null;
  }

  /** Moves the requests to be tried from the unrouted list to the queue, in an order that it draws and returns. */
  lineUp(centre: number, absences: Float64Array): Order {
    const { working, random } = this.space;
    const { queue, keys } = this;
    const { unrouted } = working;
    const { items, length } = unrouted;
    const waiting = working.unroutedBefore.length;
    const order = this.drawOrder();
    queue.length = unrouted.length = 0;
    for (let k = 0; k < length; k++) {
      const request = items[k];
      if (k < waiting && request !== centre && random.next() * waiting >= RETRIES) {
        unrouted.push(request);
        continue;
      }
      const key = this.keyOf(order, request, absences);
      let rank = queue.length++;
      for (; rank > 0 && keys[rank - 1] > key; rank--) {
        keys[rank] = keys[rank - 1];
        queue.items[rank] = queue.items[rank - 1];
      }
      keys[rank] = key;
      queue.items[rank] = request;
    }
    return order;
  }

  /**
   * Puts a request at its cheapest place, if it has one. The ruined routes go first: they are the
   * likeliest, and a cheap place found early prunes the other scans.
   */
  place(request: number, scope: Scope): boolean {
    const { placer } = this;
    const opening = this.openingCost(request);
    placer.begin(request, opening);
    this.scanRuined(placer);
    this.scanOthers(placer, request, scope);
    return this.insert(placer, request, opening < Infinity);
  }

  /** Like `place`, but with shortcuts, and only at a cost below `limit`. */
  placeQuickly(placer: PlaceFinder, request: number, scope: Scope, limit: number, mayRunLate: boolean): boolean {
    const { isLarge, phase, meanLeg } = this.schedule;
    const opening = this.openingCost(request);
    placer.begin(request, Math.min(limit, opening));
    this.scanRuined(placer);
    const isSettled = isLarge && (phase === 'distance' || mayRunLate) && placer.cost < CHEAP_ENOUGH * meanLeg;
    if (!isSettled) this.scanOthers(placer, request, scope);
    return this.insert(placer, request, opening < limit);
  }

  /** Gives a request a route of its own. */
  open(request: number): boolean {
    const { working } = this.space;
    return working.insert(request, working.emptySlot(), 0, 0);
  }

  /** The routes that pass near either end of a request, but for those already edited. Valid until the next call. */
  nearbySlots(request: number): List {
    const { working, neighbours } = this.space;
    const { nearby, isListed } = this;
    const { region } = this.schedule;
    const { slotOf, touched } = working;
    const { items } = nearby;
    const stops = neighbours.around(request);
    // Slots count from 1 here, so that UNROUTED has a flag too. A loop without branches is several times quicker.
    isListed[0] = 1;
    for (let k = 0; k < touched.length; k++) isListed[touched.items[k] + 1] = 1;
    let length = 0;
    for (let k = 0; k < stops.length; k++) {
      const slot = slotOf[stops[k]];
      items[length] = slot;
      length += 1 - isListed[slot + 1];
      isListed[slot + 1] = 1;
    }
    for (let k = 0; k < touched.length; k++) isListed[touched.items[k] + 1] = 0;
    nearby.length = 0;
    for (let k = 0; k < length; k++) {
      isListed[items[k] + 1] = 0;
      if (!region?.isFrozen[items[k]]) nearby.push(items[k]);
    }
    isListed[0] = 0;
    return nearby;
  }

  /** Under `distance` the number of routes is free to change, except in a phase that is trying to save one. */
  private get opensRoutes(): boolean {
    return this.alone !== null && this.schedule.phase !== 'fleet';
  }

  /** What a route of its own for the request adds to Δ. Infinity if it may not have one. */
  private openingCost(request: number): number {
    if (!this.alone || !this.opensRoutes) return Infinity;
    const { working, problem } = this.space;
    const { freeVehicles, vehicleCost } = problem.objective;
    if (!working.hasEmptyTour && working.vehicles >= freeVehicles) return Infinity;
    return this.alone[request] + (working.paidVehicles > working.vehicles ? 0 : vehicleCost);
  }

  private insert({ slot, pickupAfter, deliveryAfter }: PlaceFinder, request: number, mayOpen: boolean): boolean {
    if (slot >= 0) return this.space.working.insert(request, slot, pickupAfter, deliveryAfter);
    return mayOpen && this.open(request);
  }

  /** Where routes are opened, an empty one is priced by `openingCost`, since a scan knows no vehicle's cost. */
  private scan(placer: PlaceFinder, slot: number): void {
    const tour = this.space.working.tours[slot];
    if (tour.end > 1 || !this.opensRoutes) placer.scan(tour, slot);
  }

  private scanRuined(placer: PlaceFinder): void {
    const { touched } = this.space.working;
    for (let k = 0; k < touched.length; k++) this.scan(placer, touched.items[k]);
  }

  private scanOthers(placer: PlaceFinder, request: number, scope: Scope): void {
    const { tours, isTouched } = this.space.working;
    const { region } = this.schedule;
    if (region && (scope === 'all' || (scope === 'nearby' && region.slots.length <= FEW_ROUTES))) {
      for (const slot of region.slots) if (!isTouched[slot]) this.scan(placer, slot);
      for (let slot = region.isFrozen.length; slot < tours.length; slot++)
        if (!isTouched[slot]) this.scan(placer, slot);
    } else if (scope === 'nearby' && tours.length > FEW_ROUTES) {
      const { items, length } = this.nearbySlots(request);
      for (let k = 0; k < length; k++) placer.scan(tours[items[k]], items[k]);
    } else if (scope !== 'ruined') {
      for (let slot = 0; slot < tours.length; slot++) if (!isTouched[slot]) this.scan(placer, slot);
    }
  }

  private drawOrder(): Order {
    const { working, random } = this.space;
    if (working.unroutedBefore.length > 0 && random.next() < ABSENT_SHARE) return 'absent';
    return random.next() < RANDOM_SHARE ? 'random' : pick(random, SORTED_ORDERS);
  }

  private keyOf(order: Order, pickup: number, absences: Float64Array): number {
    const { problem, random } = this.space;
    const { distance, early, late, size } = problem;
    const delivery = problem.partner[pickup];
    switch (order) {
      case 'random':
        return random.next();
      case 'farthest':
        return -distance[pickup] - distance[delivery];
      case 'nearest':
        return distance[pickup] + distance[delivery];
      case 'narrowest':
        return late[pickup] - early[pickup] + late[delivery] - early[delivery];
      case 'earliest':
        return early[pickup];
      case 'latest':
        return -late[delivery];
      case 'longest':
        return -distance[pickup * size + delivery];
      case 'absent':
        return -absences[pickup];
    }
  }
}

function lengthsAlone({ problem }: Workspace): Float64Array {
  const lengths = new Float64Array(problem.size);
  const tour = new Tour(problem, 0);
  for (const request of problem.requests) {
    tour.serve([request, problem.partner[request]]);
    lengths[request] = tour.firstFault() === 0 ? tour.distance : Infinity;
  }
  return lengths;
}
