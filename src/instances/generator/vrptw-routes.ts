// Solomon's insertion heuristic for the problem without pairs.
import type { Customer, Vrptw } from '../../formats/instance/solomon';
import { InputError } from '../../model/input-error';

/** A route draws on the customers nearest to its seed, which keeps thousands of them quick. */
const CANDIDATES = 300;
/** How much a delay to the next customer counts beside the detour. */
const DELAY_WEIGHT = 0.1;
/** Latest starts are summed backwards, and must not round in a late arrival's favour. */
const MARGIN = 1e-9;

export function between(a: Pick<Customer, 'x' | 'y'>, b: Pick<Customer, 'x' | 'y'>): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/** When service starts at each stop of a path that begins at the depot. */
export function startTimes(path: readonly Customer[]): number[] {
  const starts = [path[0].early];
  for (let at = 1; at < path.length; at++)
    starts.push(Math.max(path[at].early, starts[at - 1] + path[at - 1].service + between(path[at - 1], path[at])));
  return starts;
}

export function solveVrptw({ customers: [stated, ...customers], capacity }: Vrptw): Customer[][] {
  const depot = { ...stated, service: 0 };
  let unrouted = customers.toSorted((a, b) => between(depot, b) - between(depot, a));
  const routes: Customer[][] = [];
  while (unrouted.length > 0) {
    const [seed, ...others] = unrouted;
    const path = [depot, seed, depot];
    if (seed.demand > capacity || startTimes(path).some((start, at) => start > path[at].late))
      throw new InputError(`Customer ${seed.id} cannot be served, even by a vehicle with no other work.`);
    const nearest = others
      .map((customer) => ({ customer, distance: between(seed, customer) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, CANDIDATES);
    fill(path, new Set(nearest.map(({ customer }) => customer)), capacity - seed.demand);
    const routed = new Set(path);
    unrouted = others.filter((customer) => !routed.has(customer));
    routes.push(path.slice(1, -1));
  }
  return routes;
}

function fill(path: Customer[], candidates: Set<Customer>, capacity: number): void {
  for (let room = capacity; ; ) {
    const starts = startTimes(path);
    const latest = path.map(({ late }) => late);
    for (let at = path.length - 2; at > 0; at--)
      latest[at] = Math.min(latest[at], latest[at + 1] - between(path[at], path[at + 1]) - path[at].service);
    let best: { customer: Customer; at: number; cost: number } | undefined;
    for (const customer of candidates) {
      let fits = false;
      for (let at = 1; at < path.length && customer.demand <= room; at++) {
        const before = path[at - 1];
        const after = path[at];
        const there = between(before, customer);
        const start = Math.max(customer.early, starts[at - 1] + before.service + there);
        if (start > customer.late) break;
        const onward = between(customer, after);
        const next = Math.max(after.early, start + customer.service + onward);
        if (next > latest[at] - MARGIN) continue;
        fits = true;
        const cost = there + onward - between(before, after) + DELAY_WEIGHT * (next - starts[at]);
        if (!best || cost < best.cost) best = { customer, at, cost };
      }
      // A route only gets fuller.
      if (!fits) candidates.delete(customer);
    }
    if (!best) return;
    path.splice(best.at, 0, best.customer);
    candidates.delete(best.customer);
    room -= best.customer.demand;
  }
}
