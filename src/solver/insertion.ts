import { serviceStart } from './evaluator';
import type { Placement, Route } from './route';

export interface Insertion extends Placement {
  /** The distance that it adds. */
  readonly cost: number;
}

/**
 * The feasible insertion that adds least distance, or null if none adds at most `limit`.
 * Of equally short ones it takes the one that ends the route soonest.
 */
export function bestInsertion(route: Route, request: number, limit = Infinity): Insertion | null {
  return scan(route, request, limit + route.problem.resolution, null, route.stops.length);
}

/** As `bestInsertion`, with fewer than `reach` stops between the pickup and the delivery. */
export function nearbyInsertion(route: Route, request: number, reach: number, limit = Infinity): Insertion | null {
  return scan(route, request, limit, null, reach);
}

export function feasibleInsertions(route: Route, request: number): Insertion[] {
  const all: Insertion[] = [];
  scan(route, request, Infinity, all, route.stops.length);
  return all;
}

/**
 * One pruned O(n²) pass. For each place of the pickup it carries the delayed clock forward, and
 * tests each place of the delivery against the route's cached latest starts.
 */
function scan(
  route: Route,
  request: number,
  ceiling: number,
  all: Insertion[] | null,
  reach: number,
): Insertion | null {
  const { problem, stops, departure, latest, load, leg } = route;
  const { size, distance, time, early, late, service, metric, resolution } = problem;
  const delivery = problem.partner[request];
  const room = route.capacity - problem.demand[request];
  const pickupCloses = late[request];
  const deliveryCloses = late[delivery];
  const soonestLoaded = early[request] + service[request];
  const last = stops.length - 1;
  let best: Insertion | null = null;

  for (let i = 0; i < last && departure[i] <= pickupCloses; i++) {
    if (load[i] > room || (metric && latest[i + 1] < soonestLoaded)) continue;
    const inbound = stops[i] * size + request;
    const outbound = distance[request * size + stops[i + 1]];
    const pickupCost = distance[inbound] + outbound - leg[i];
    if (metric && pickupCost > ceiling) continue;
    const pickupStart = serviceStart(departure[i] + time[inbound], early[request]);
    if (pickupStart > pickupCloses) continue;

    let clock = pickupStart + service[request];
    let previous = request;
    let brokenLeg = outbound;
    const end = Math.min(last, i + reach);
    for (let j = i; clock <= deliveryCloses; j++) {
      const next = stops[j + 1];
      const toDelivery = previous * size + delivery;
      const fromDelivery = delivery * size + next;
      const cost = pickupCost + distance[toDelivery] + distance[fromDelivery] - brokenLeg;
      if (cost <= ceiling) {
        const start = serviceStart(clock + time[toDelivery], early[delivery]);
        if (start <= deliveryCloses && start + service[delivery] + time[fromDelivery] <= latest[j + 1]) {
          const found = { request, pickupAfter: i, deliveryAfter: j, cost };
          if (all) all.push(found);
          else if (!best || cost < best.cost - resolution || endsSooner(route, found, best)) {
            best = found;
            ceiling = cost + resolution;
          }
        }
      }
      if (j + 1 === end || load[j + 1] > room) break;
      const nextStart = serviceStart(clock + time[previous * size + next], early[next]);
      // Off the metric, the delivery may yet be a short cut that makes up for lost time.
      if (nextStart > (metric ? latest[j + 1] : late[next])) break;
      clock = nextStart + service[next];
      previous = next;
      brokenLeg = leg[j + 1];
    }
  }
  return best;
}

function endsSooner(route: Route, one: Placement, other: Placement): boolean {
  return endTime(route, one) < endTime(route, other) - route.problem.resolution;
}

/** Only ties need this, so it walks the route rather than have every route cache more. */
function endTime({ problem, stops, departure }: Route, placement: Placement): number {
  const { size, time, early, service, partner } = problem;
  const { request, pickupAfter, deliveryAfter } = placement;
  let clock = departure[pickupAfter];
  let previous = stops[pickupAfter];
  const serve = (stop: number) => {
    clock = serviceStart(clock + time[previous * size + stop], early[stop]) + service[stop];
    previous = stop;
  };
  serve(request);
  for (let k = pickupAfter; k < stops.length - 1; k++) {
    if (k === deliveryAfter) serve(partner[request]);
    serve(stops[k + 1]);
  }
  return clock;
}
