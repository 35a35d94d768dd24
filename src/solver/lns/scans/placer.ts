import type { Problem } from '../../problem';
import type { Random } from '../../random';
import type { Tour } from '../tours/tour';
import { PlaceFinder } from './place-finder';

/** Quicker than `Math.max`, which must also look out for NaN and −0. */
export function later(a: number, b: number): number {
  if (a > b) return a;
  return b;
}

export class Placer extends PlaceFinder {
  /** By position: what the delivery adds after it, and the least of that from there on. */
  private readonly detours: Float64Array;
  protected readonly cheapestFrom: Float64Array;
  /** Cell (from, to) is at from·fromStride + to·toStride. A symmetric matrix is read by rows, which is kinder to the cache. */
  protected readonly fromStride: number;
  protected readonly toStride: number;

  constructor(
    protected readonly problem: Problem,
    random: Random,
  ) {
    super(random);
    this.detours = new Float64Array(problem.size + 1);
    this.cheapestFrom = new Float64Array(problem.size + 1);
    this.fromStride = problem.metric ? 1 : problem.size;
    this.toStride = problem.metric ? problem.size : 1;
  }

  /**
   * The shortcuts assume that an extra stop never shortens or hastens a route. Where one does,
   * a place may be missed, but a place that is found is always feasible.
   */
  scan(tour: Tour, slot: number): void {
    const { problem, pickup, fromStride } = this;
    const { size, distance, time, early, late, service, metric } = problem;
    const { stops, departure, latest, load, leg, legTime, end } = tour;
    const delivery = problem.partner[pickup];
    const room = problem.capacity - problem.demand[pickup];
    const fromPickup = pickup * size;
    const fromDelivery = delivery * size;
    const toPickup = pickup * this.toStride;
    const toDelivery = delivery * this.toStride;
    const pickupEarly = early[pickup];
    const pickupLate = late[pickup];
    const pickupService = service[pickup];
    const deliveryEarly = early[delivery];
    const deliveryLate = late[delivery];
    const deliveryService = service[delivery];
    const { detours, cheapestFrom } = this;
    // Also keeps the scan within the positions that `priceDeliveries` fills.
    const lastDeparture = Math.min(pickupLate, deliveryLate);
    let best = this.cost;
    let priced = false;

    let i = 0;
    while (i < end && latest[i + 1] < pickupEarly + pickupService) i++;
    for (; i < end && departure[i] <= lastDeparture; i++) {
      const into = toPickup + stops[i] * fromStride;
      const next = stops[i + 1];
      const arrival = departure[i] + time[into];
      const leaves = later(arrival, pickupEarly) + pickupService;
      let clock = leaves + time[fromPickup + next];
      if ((clock > latest[i + 1] && metric) || arrival > pickupLate || load[i] > room) continue;
      const approach = distance[into] - leg[i];
      const detour = approach + distance[fromPickup + next];
      if (detour >= best && metric) continue;

      const together = approach + distance[fromPickup + delivery] + distance[fromDelivery + next];
      if (together < best) {
        const reaches = leaves + time[fromPickup + delivery];
        const done = later(reaches, deliveryEarly) + deliveryService;
        const fits = reaches <= deliveryLate && done + time[fromDelivery + next] <= latest[i + 1];
        if (fits && this.offer(together, slot, i, i)) best = together;
      }

      if (detour >= best || clock > latest[i + 1]) continue;
      if (!priced) this.priceDeliveries(tour, i + 1);
      priced = true;
      for (let j = i + 1; detour + cheapestFrom[j] < best && load[j] <= room; j++) {
        const stop = stops[j];
        clock = later(clock, early[stop]) + service[stop];
        const cost = detour + detours[j];
        if (cost < best) {
          const reaches = clock + time[toDelivery + stop * fromStride];
          const done = later(reaches, deliveryEarly) + deliveryService;
          const fits = reaches <= deliveryLate && done + time[fromDelivery + stops[j + 1]] <= latest[j + 1];
          if (fits && this.offer(cost, slot, i, j)) best = cost;
        }
        clock += legTime[j];
        this.work++;
      }
    }
    this.work += end;
  }

  /** Prices the delivery alone after each position from `first` on. Where it does not fit alone, it never will. */
  private priceDeliveries(tour: Tour, first: number): void {
    const { problem, detours, cheapestFrom, fromStride } = this;
    const { distance, time } = problem;
    const { stops, departure, latest, leg, end } = tour;
    const delivery = problem.partner[this.pickup];
    const from = delivery * problem.size;
    const to = delivery * this.toStride;
    const early = problem.early[delivery];
    const late = problem.late[delivery];
    const service = problem.service[delivery];
    let last = first;
    while (last < end && departure[last] <= late) last++;
    let cheapest = Infinity;
    cheapestFrom[last] = cheapest;
    for (let j = last - 1; j >= first; j--) {
      const onto = to + stops[j] * fromStride;
      const onward = from + stops[j + 1];
      const arrival = departure[j] + time[onto];
      let detour = Infinity;
      if (later(arrival, early) + service + time[onward] <= latest[j + 1] && arrival <= late) {
        detour = distance[onto] + distance[onward] - leg[j];
        if (detour < cheapest) cheapest = detour;
      }
      detours[j] = detour;
      cheapestFrom[j] = cheapest;
    }
  }

  /** Blinking only at places that would win gives the same odds as blinking at all, with few draws. */
  protected offer(cost: number, slot: number, pickupAfter: number, deliveryAfter: number): boolean {
    if (this.blink > 0 && this.random.next() < this.blink) return false;
    this.cost = cost;
    this.slot = slot;
    this.pickupAfter = pickupAfter;
    this.deliveryAfter = deliveryAfter;
    return true;
  }
}
