import type { Problem } from '../../problem';
import type { Random } from '../../random';
import type { Tour } from '../tours/tour';
import type { Inbound } from './inbound';
import { Openings } from './openings';
import { later, Placer } from './placer';

/**
 * Prices each end of the request alone, and pairs up only the openings that could beat the best place so far.
 * It misses a place where one end fits only thanks to the other, which takes a matrix with a quicker way round.
 */
export class QuickPlacer extends Placer {
  private readonly pickups: Openings;
  private readonly deliveries: Openings;

  constructor(problem: Problem, random: Random, inbound: Inbound) {
    super(problem, random);
    this.pickups = new Openings(problem, inbound);
    this.deliveries = new Openings(problem, inbound);
  }

  override scan(tour: Tour, slot: number): void {
    this.work += tour.end;
    if (!this.findOpenings(tour)) return;
    const { pickups, deliveries, cheapestFrom } = this;
    let least = Infinity;
    for (let k = deliveries.length - 1; k >= 0; k--) {
      if (deliveries.costs[k] < least) least = deliveries.costs[k];
      cheapestFrom[k] = least;
    }
    // The likeliest goes first, since its cost rules out most of the others.
    this.pair(tour, slot, pickups.cheapest, 0);
    let next = 0;
    for (let k = 0; k < pickups.length; k++) {
      if (k !== pickups.cheapest && pickups.costs[k] < this.cost) next = this.pair(tour, slot, k, next);
    }
  }

  /** The end with the narrower window goes first: it has fewer positions, and is likelier to have no opening. */
  private findOpenings(tour: Tour): boolean {
    const { pickups, deliveries, pickup, cost } = this;
    const { early, late, partner } = this.problem;
    const delivery = partner[pickup];
    if (late[pickup] - early[pickup] <= late[delivery] - early[delivery]) {
      return (
        pickups.find(tour, pickup, 0, tour.end, cost) &&
        deliveries.find(tour, delivery, pickups.positions[0], tour.end, cost)
      );
    }
    return (
      deliveries.find(tour, delivery, 0, tour.end, cost) &&
      pickups.find(tour, pickup, 0, deliveries.positions[deliveries.length - 1] + 1, cost)
    );
  }

  /** Tries one opening of the pickup with those of the delivery from `from` on. Returns the first that is not before it. */
  private pair(tour: Tour, slot: number, opening: number, from: number): number {
    const { positions, length } = this.deliveries;
    const i = this.pickups.positions[opening];
    const detour = this.pickups.costs[opening];
    let first = from;
    while (first < length && positions[first] < i) first++;
    if (first < length && (positions[first] === i || detour + this.cheapestFrom[first] < this.cost))
      this.carry(tour, slot, i, detour, first);
    return first;
  }

  /** Follows the tour on from a pickup after position `i`, only as far as a delivery could still win. */
  private carry(tour: Tour, slot: number, i: number, detour: number, first: number): void {
    const { problem, pickup, cheapestFrom, fromStride, toStride } = this;
    const { size, distance, time, early, late, service } = problem;
    const { stops, departure, latest, load, leg, legTime } = tour;
    const { positions, costs, length } = this.deliveries;
    const delivery = problem.partner[pickup];
    const room = problem.capacity - problem.demand[pickup];
    if (load[i] > room) return;
    const into = pickup * toStride + stops[i] * fromStride;
    let clock = later(departure[i] + time[into], early[pickup]) + service[pickup];
    let at = i;
    for (let k = first; k < length; k++) {
      const j = positions[k];
      if (j > i && detour + cheapestFrom[k] >= this.cost) return;
      const onward = delivery * size + stops[j + 1];
      const cost =
        j > i ? detour + costs[k] : distance[into] + distance[pickup * size + delivery] + distance[onward] - leg[i];
      if (cost >= this.cost) continue;
      while (at < j) {
        clock += at === i ? time[pickup * size + stops[i + 1]] : legTime[at];
        const stop = stops[++at];
        if (load[at] > room) return;
        clock = later(clock, early[stop]) + service[stop];
        this.work++;
      }
      const reaches = clock + time[delivery * toStride + (j > i ? stops[j] : pickup) * fromStride];
      const done = later(reaches, early[delivery]) + service[delivery];
      if (reaches <= late[delivery] && done + time[onward] <= latest[j + 1]) this.offer(cost, slot, i, j);
    }
  }
}
