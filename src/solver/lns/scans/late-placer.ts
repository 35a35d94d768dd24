import type { Problem } from '../../problem';
import type { Random } from '../../random';
import type { AllowedLateness, Tour } from '../tours/tour';
import type { Inbound } from './inbound';
import { later, Placer } from './placer';

/** What one end of a request would do by itself, after each position of a tour. */
class End {
  /** Infinite where it would be later than allowed. */
  readonly detours: Float64Array;
  /** The soonest that its service can start, and the latest that keeps it and the later stops on time. */
  readonly soonest: Float64Array;
  readonly latest: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly inbound: Inbound,
  ) {
    this.detours = new Float64Array(problem.size + 1);
    this.soonest = new Float64Array(problem.size + 1);
    this.latest = new Float64Array(problem.size + 1);
  }

  price({ stops, departure, latest, leg, end }: Tour, stop: number, allowedLateness: number): void {
    const { problem, inbound, detours } = this;
    const [early, late, service] = [problem.early[stop], problem.late[stop], problem.service[stop]];
    for (let k = 0; k < end; k++) {
      detours[k] = Infinity;
      if (departure[k] > late + allowedLateness || latest[k + 1] + allowedLateness < early + service) continue;
      const into = stop * inbound.toStride + stops[k] * inbound.fromStride;
      const onward = stop * problem.size + stops[k + 1];
      const due = latest[k + 1] - problem.time[onward] - service;
      this.soonest[k] = later(departure[k] + inbound.time[into], early);
      this.latest[k] = Math.min(due, late);
      if (this.lateness(k) <= allowedLateness) detours[k] = inbound.distance[into] + problem.distance[onward] - leg[k];
    }
  }

  lateness(position: number): number {
    return this.soonest[position] - this.latest[position];
  }
}

/** Finds places that may make a tour late. Each costs its detour, and a penalty for the lateness that it adds. */
export class LatePlacer extends Placer {
  private readonly pickups: End;
  private readonly deliveries: End;

  constructor(
    problem: Problem,
    random: Random,
    inbound: Inbound,
    private readonly allowedLateness: AllowedLateness,
  ) {
    super(problem, random);
    this.pickups = new End(problem, inbound);
    this.deliveries = new End(problem, inbound);
  }

  override scan(tour: Tour, slot: number): void {
    const { problem, pickup, pickups, deliveries, cheapestFrom } = this;
    const { size, distance, time, service } = problem;
    const { stops, load, legTime, end } = tour;
    const delivery = problem.partner[pickup];
    const room = problem.capacity - problem.demand[pickup];
    this.work += end;
    pickups.price(tour, pickup, this.allowedLateness.most);
    let priced = false;
    for (let i = 0; i < end; i++) {
      if (pickups.detours[i] >= this.cost || load[i] > room) continue;
      const ofPickup = pickups.lateness(i);
      const penalised = pickups.detours[i] + this.penalty(tour, slot, ofPickup);
      if (penalised >= this.cost) continue;
      if (!priced) this.priceDeliveryEnd(tour, delivery);
      priced = true;

      const leaves = pickups.soonest[i] + service[pickup];
      const direct = pickup * size + delivery;
      const next = stops[i + 1];
      const detour =
        pickups.detours[i] - distance[pickup * size + next] + distance[direct] + distance[delivery * size + next];
      this.consider(tour, slot, i, i, detour, later(ofPickup, leaves + time[direct] - deliveries.latest[i]));

      // Waiting is left out of this clock, as the delivery's own lateness covers it.
      let clock = leaves + time[pickup * size + next];
      for (let j = i + 1; penalised + cheapestFrom[j] < this.cost && load[j] <= room; j++) {
        clock += service[stops[j]];
        const ofBoth = clock + time[stops[j] * size + delivery] - deliveries.latest[j];
        this.consider(tour, slot, i, j, pickups.detours[i] + deliveries.detours[j], later(ofPickup, ofBoth));
        clock += legTime[j];
        this.work++;
      }
    }
  }

  private priceDeliveryEnd(tour: Tour, delivery: number): void {
    const { deliveries, cheapestFrom } = this;
    deliveries.price(tour, delivery, this.allowedLateness.most);
    cheapestFrom[tour.end] = Infinity;
    for (let k = tour.end - 1; k >= 0; k--) cheapestFrom[k] = Math.min(cheapestFrom[k + 1], deliveries.detours[k]);
  }

  private consider(tour: Tour, slot: number, i: number, j: number, detour: number, lateness: number): void {
    if (detour >= this.cost || this.deliveries.detours[j] === Infinity) return;
    const cost = detour + this.penalty(tour, slot, later(lateness, this.deliveries.lateness(j)));
    if (cost < this.cost) this.offer(cost, slot, i, j);
  }

  private penalty(tour: Tour, slot: number, lateness: number): number {
    const { most, prices } = this.allowedLateness;
    return lateness > most ? Infinity : prices[slot] * later(0, lateness - tour.lateness);
  }
}
