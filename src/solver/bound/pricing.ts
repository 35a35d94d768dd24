// Labels from both ends of a route that meet in the middle (Gschwind, Irnich, Rothenbächer & Tilk 2018).

import type { Computation } from './computation';
import { NONE } from './label-index';
import { Labelling } from './labelling';
import type { Network } from './network';
import { obeys, type PricedRoute, type Question } from './rules';

const MOST_ROUTES = 60;

export interface Effort {
  /** See `Labelling.begin`. */
  readonly haste: number;
  /** The search ends unfinished once it holds this many labels, settled or queued. */
  readonly labels: number;
}

export interface Answer {
  readonly routes: readonly PricedRoute[];
  /** No route's value is less. Null unless the search was complete. */
  readonly least: number | null;
  readonly labels: number;
}

/** Finds the routes of least value. */
export class Pricing {
  private readonly forward: Labelling;
  private readonly backward: Labelling;
  private found: { value: number; head: number; tail: number }[] = [];
  private ceiling = 0;

  constructor({ forward, backward, skipCost }: Network) {
    this.forward = new Labelling(forward, skipCost);
    this.backward = new Labelling(backward, skipCost);
  }

  *search(question: Question, { haste, labels }: Effort): Computation<Answer> {
    const { forward, backward } = this;
    this.found = [];
    this.ceiling = question.threshold;
    forward.begin(question, haste);
    backward.begin(question, haste);
    while (!this.haveMet() && this.labelsOf(forward) + this.labelsOf(backward) < labels) {
      this.settleSome(question);
      yield;
    }
    // A direction that has run out has seen every route by itself.
    for (let entry = 0; backward.queue.length > 0 && entry < forward.queue.length; entry++) {
      this.join(question, entry);
      if (entry % 512 === 511) yield;
    }
    this.keepBest();
    const routes = this.found.map(({ value, head, tail }) => ({
      value,
      stops: [...forward.stopsBackFrom(head).reverse(), ...backward.stopsBackFrom(tail)],
    }));
    const complete = haste === 0 && this.haveMet();
    const least = complete ? (routes[0]?.value ?? question.threshold) : null;
    return { routes, least, labels: this.labelsOf(forward) + this.labelsOf(backward) };
  }

  private labelsOf(side: Labelling): number {
    return side.count + side.queue.length;
  }

  private haveMet(): boolean {
    return this.forward.queue.earliest > -this.backward.queue.earliest;
  }

  private settleSome({ perDistance, rules }: Question): void {
    const { forward, backward } = this;
    for (let turn = 0; turn < 256 && !this.haveMet(); turn++) {
      const side = this.labelsOf(forward) <= this.labelsOf(backward) ? forward : backward;
      const label = side.settleNext();
      if (label === NONE) continue;
      const value = side.cost[label] + perDistance * side.direction.distance[side.stop[label] * side.direction.size];
      if (value < this.ceiling && obeys(rules, (request) => side.has(side.opened, label, request))) {
        this.record(value, side === forward ? label : 0, side === forward ? 0 : label);
      }
    }
  }

  /** Completes a forward extension that is still queued with the best backward label at its stop. */
  private join({ duals, perDistance, rules }: Question, entry: number): void {
    const { forward, backward } = this;
    const { size, words, distance } = forward.direction;
    const head = forward.queue.parent[entry];
    const stop = forward.queue.stop[entry];
    const time = forward.queue.time[entry];
    const openCount = forward.listOpen(head);
    const node = backward.index.find(stop, forward.openList, openCount);
    if (node === NONE) return;
    let base = forward.cost[head] + perDistance * distance[forward.stop[head] * size + stop];
    // Both halves have taken the dual values of the requests that are aboard between them.
    for (let k = 0; k < openCount; k++) base += duals[forward.openList[k]];
    let limit = this.ceiling - base;
    if (backward.index.cheapest[node] >= limit) return;
    let best = NONE;
    for (let tail = backward.index.newest[node]; tail !== NONE; tail = backward.older[tail]) {
      if (backward.cost[tail] >= limit || time > -backward.time[tail]) continue;
      let clash = 0;
      for (let word = 0; word < words; word++) {
        const at = head * words + word;
        clash |= backward.opened[tail * words + word] & forward.barred[at] & ~forward.open[at];
      }
      if (clash !== 0 || (rules.length > 0 && !obeys(rules, this.servedBy(head, tail)))) continue;
      best = tail;
      limit = backward.cost[tail];
    }
    if (best !== NONE) this.record(base + limit, head, best);
  }

  private servedBy(head: number, tail: number) {
    const { forward, backward } = this;
    return (request: number) =>
      forward.has(forward.opened, head, request) || backward.has(backward.opened, tail, request);
  }

  private record(value: number, head: number, tail: number): void {
    if (this.found.push({ value, head, tail }) === 2 * MOST_ROUTES) {
      this.keepBest();
      this.ceiling = this.found[MOST_ROUTES - 1].value;
    }
  }

  private keepBest(): void {
    this.found = this.found.sort((a, b) => a.value - b.value).slice(0, MOST_ROUTES);
  }
}
