import type { Score } from '../../../model/objective';
import type { Solution } from '../../../model/solution';
import type { RouteChange } from '../../events';
import type { Problem } from '../../problem';
import { List } from './list';
import { type EditableTour, type TourMaker, UNROUTED } from './tour';

/** The lowest number that none of the routes has. */
export function unusedVehicle(routes: readonly { vehicle: number }[]): number {
  const taken = new Set(routes.map(({ vehicle }) => vehicle));
  let vehicle = 0;
  while (taken.has(vehicle)) vehicle++;
  return vehicle;
}

/**
 * The solution being worked on. Each slot has two tours. The first edit of a trial writes to the
 * spare one and swaps them, so a trial is undone by swapping back.
 */
export class WorkingSolution {
  tours: EditableTour[] = [];
  distance = 0;
  /** By stop: the slot of its tour, or UNROUTED. */
  readonly slotOf: Int32Array;
  /** The requests in no route. */
  readonly unrouted: List;
  /** The slots that this trial has edited. */
  readonly touched: List;
  readonly isTouched: Uint8Array;
  /** As they were when this trial began. */
  readonly unroutedBefore: List;
  readonly wasUnrouted: Uint8Array;
  distanceBefore = 0;
  /** The tours that are late, and what this trial has added to their penalties. */
  lateTours = 0;
  latenessPenalty = 0;
  private lateToursBefore = 0;
  /** The tours that are not empty. */
  private usedTours = 0;
  private usedToursBefore = 0;
  private paidBefore = 0;
  private spares: EditableTour[] = [];
  private scratch: EditableTour;

  constructor(
    private readonly problem: Problem,
    private readonly maker: TourMaker,
  ) {
    const { size } = problem;
    this.slotOf = maker.slotOf.fill(UNROUTED);
    this.unrouted = new List(size);
    this.unroutedBefore = new List(size);
    this.wasUnrouted = new Uint8Array(size);
    this.scratch = maker.make(0);
    this.touched = new List(size);
    this.isTouched = new Uint8Array(size);
  }

  /** In the paper's order a tour that is empty for now still counts, since the fleet only ever shrinks. */
  get vehicles(): number {
    return this.problem.objective.kind === 'vehicles' ? this.tours.length : this.usedTours;
  }

  /** An emptied vehicle is paid for until the others serve everything. Else it would pay to let its requests wait. */
  get paidVehicles(): number {
    return this.isSolution ? this.usedTours : Math.max(this.usedTours, this.paidBefore);
  }

  /** What this trial has added to the cost of the vehicles. */
  get vehicleCharge(): number {
    const { vehicleCost } = this.problem.objective;
    return vehicleCost === 0 ? 0 : vehicleCost * (this.paidVehicles - this.paidBefore);
  }

  get hasEmptyTour(): boolean {
    return this.usedTours < this.tours.length;
  }

  /** Whether every request is served, and on time. */
  get isSolution(): boolean {
    return this.unrouted.length === 0 && this.lateTours === 0;
  }

  load(solution: Solution, unrouted: readonly number[] = [], paidVehicles = solution.length): void {
    this.maker.clear();
    this.scratch = this.maker.make(0);
    this.tours = [];
    this.spares = [];
    this.lateTours = this.usedTours = 0;
    this.paidBefore = paidVehicles;
    this.slotOf.fill(UNROUTED);
    for (const { vehicle, stops } of solution) this.open(vehicle, stops);
    this.unrouted.length = 0;
    for (const request of unrouted) this.unrouted.push(request);
    this.begin();
  }

  /** Δ: what this trial has added to the cost, with the penalty for its waiting requests. */
  changeWith(waitingPenalty: number): number {
    return this.distance - this.distanceBefore + waitingPenalty + this.latenessPenalty + this.vehicleCharge;
  }

  /** The arguments of `load` that restore it. */
  save(): [routes: Solution, unrouted: number[], paidVehicles: number] {
    return [this.routes(), this.unrouted.toArray(), this.paidVehicles];
  }

  open(vehicle: number, stops: readonly number[]): void {
    const tour = this.maker.make(vehicle);
    tour.serve(stops);
    for (const stop of stops) this.slotOf[stop] = this.tours.length;
    this.tours.push(tour);
    this.spares.push(this.maker.make(vehicle));
    this.count(this.tours.length - 1, 1);
  }

  /** The slot of an empty tour, which is added if there is none. */
  emptySlot(): number {
    const { tours } = this;
    if (this.hasEmptyTour) return tours.findIndex(({ end }) => end === 1);
    this.open(unusedVehicle(tours), []);
    return tours.length - 1;
  }

  /** Keeps what has been done, and starts a new trial. */
  begin(): void {
    const { touched, tours, unroutedBefore, wasUnrouted } = this;
    for (let k = 0; k < touched.length; k++) this.isTouched[touched.items[k]] = 0;
    touched.length = 0;
    // Summed afresh, so that no rounding error builds up and a checkpoint gives the same figure.
    let distance = 0;
    for (let slot = 0; slot < tours.length; slot++) distance += tours[slot].distance;
    this.distance = this.distanceBefore = distance;
    this.lateToursBefore = this.lateTours;
    this.usedToursBefore = this.usedTours;
    this.paidBefore = this.paidVehicles;
    this.latenessPenalty = 0;
    for (let k = 0; k < unroutedBefore.length; k++) wasUnrouted[unroutedBefore.items[k]] = 0;
    unroutedBefore.copy(this.unrouted);
    for (let k = 0; k < unroutedBefore.length; k++) wasUnrouted[unroutedBefore.items[k]] = 1;
  }

  undo(): void {
    const { touched, slotOf, unrouted } = this;
    for (let k = 0; k < touched.length; k++) {
      const slot = touched.items[k];
      this.swap(slot);
      const { stops, end } = this.tours[slot];
      for (let position = 1; position < end; position++) slotOf[stops[position]] = slot;
    }
    unrouted.copy(this.unroutedBefore);
    for (let k = 0; k < unrouted.length; k++) this.assign(unrouted.items[k], UNROUTED);
    this.distance = this.distanceBefore;
    this.lateTours = this.lateToursBefore;
    this.usedTours = this.usedToursBefore;
  }

  /** Lists the request of a stop as unrouted. It stays in its tour until `sweep`. */
  lift(stop: number): void {
    if (this.slotOf[stop] === UNROUTED) return;
    const other = this.problem.partner[stop];
    this.assign(stop, UNROUTED);
    this.unrouted.push(this.problem.isPickup[stop] ? stop : other);
  }

  /** Takes the lifted requests out of a tour, and then any that this makes too late. */
  sweep(slot: number): void {
    const source = this.edit(slot);
    this.tours[slot].copyWithout(source, this.slotOf);
    this.settle(slot);
  }

  /** Gives a tour other stops, and lifts out any requests that this makes too late. */
  rewrite(slot: number, stops: readonly number[]): void {
    this.edit(slot);
    this.tours[slot].serve(stops);
    for (const stop of stops) this.slotOf[stop] = slot;
    this.settle(slot);
  }

  /** The caller takes the request off the `unrouted` list. False if it did not fit after all. */
  insert(request: number, slot: number, pickupAfter: number, deliveryAfter: number): boolean {
    const source = this.edit(slot);
    const tour = this.tours[slot];
    const fits = tour.copyWith(source, request, pickupAfter, deliveryAfter);
    this.count(slot, 1);
    if (fits) this.assign(request, slot);
    return fits;
  }

  /** A tour as it would be without two requests, which may be the same one. Valid until the next call. */
  preview(slot: number, first: number, second: number): EditableTour {
    this.assign(first, UNROUTED);
    this.assign(second, UNROUTED);
    this.scratch.copyWithout(this.tours[slot], this.slotOf);
    this.assign(first, slot);
    this.assign(second, slot);
    return this.scratch;
  }

  /** One route a slot, the empty ones included. */
  routes(): Solution {
    return this.tours.map((tour) => tour.snapshot());
  }

  solution(): Solution {
    return this.routes().filter(({ stops }) => stops.length > 0);
  }

  score(): Score {
    const sum = { vehicles: 0, distance: 0, duration: 0, waiting: 0 };
    for (const tour of this.tours) {
      if (tour.end > 1) sum.vehicles++;
      const { distance, duration, waiting } = tour.figures();
      sum.distance += distance;
      sum.duration += duration;
      sum.waiting += waiting;
    }
    return sum;
  }

  /** What this trial has done so far; after `undo`, what the undoing did. */
  change(): RouteChange {
    const slots = this.touched.toArray();
    const routesOf = (tours: readonly EditableTour[]) => slots.map((slot) => tours[slot].snapshot());
    return { before: routesOf(this.spares), after: routesOf(this.tours), made: true };
  }

  private assign(stop: number, slot: number): void {
    const other = this.problem.partner[stop];
    this.slotOf[stop] = this.slotOf[other] = slot;
  }

  /** Makes `tours[slot]` safe to overwrite, and returns the tour to copy from. */
  private edit(slot: number): EditableTour {
    const source = this.tours[slot];
    this.count(slot, -1);
    if (this.isTouched[slot]) return source;
    this.isTouched[slot] = 1;
    this.touched.push(slot);
    this.swap(slot);
    return source;
  }

  private settle(slot: number): void {
    const { stops, firstLate, end } = this.tours[slot];
    this.count(slot, 1);
    if (firstLate === 0) return;
    this.lift(stops[Math.min(firstLate, end - 1)]);
    this.sweep(slot);
  }

  /** Adds a tour to the totals, or takes it out of them. */
  private count(slot: number, sign: 1 | -1): void {
    const { distance, lateness, end } = this.tours[slot];
    if (end > 1) this.usedTours += sign;
    this.distance += sign * distance;
    if (lateness === 0) return;
    this.lateTours += sign;
    this.latenessPenalty += sign * lateness * this.maker.allowedLateness.prices[slot];
  }

  private swap(slot: number): void {
    const tour = this.tours[slot];
    this.tours[slot] = this.spares[slot];
    this.spares[slot] = tour;
  }
}
