// Set partitioning: a depth-first search for routes that serve every request once, and beat a cost.
import { RESOLUTION } from '../../../model/objective';
import { type Monitor, YIELD_POINT } from '../../events';
import type { Steps } from '../events';
import type { Ranking, Target } from './dual-values';
import type { PooledRoute } from './route-pool';

/** The search widens to more routes while it has work to spare, counted in routes looked at. */
const FIRST_WIDTH = 250;
const MOST_WORK = 1_000_000;

export function* bestPartition(ranking: Ranking, target: Target, monitor: Monitor): Steps<PooledRoute[] | null> {
  const { routes, excesses, bound } = ranking;
  const isServed = new Uint8Array(target.size);
  const options = new Int32Array(target.size);
  const chosen: PooledRoute[] = [];
  let best: PooledRoute[] | null = null;
  let toBeat = target.cost - RESOLUTION;
  let work = 0;

  /** The candidates that still fit, and the request that the fewest of them serve; 0 if all are served. */
  function narrow(candidates: readonly number[], excess: number): { open: number[]; scarcest: number } {
    const open: number[] = [];
    options.fill(0);
    for (const index of candidates) {
      if (bound + excess + excesses[index] >= toBeat) break;
      work++;
      const { requests } = routes[index];
      let free = 0;
      while (free < requests.length && !isServed[requests[free]]) free++;
      if (free < requests.length) continue;
      open.push(index);
      for (let k = 0; k < free; k++) options[requests[k]]++;
    }
    let scarcest = 0;
    for (const request of target.requests) {
      if (!isServed[request] && (scarcest === 0 || options[request] < options[scarcest])) scarcest = request;
    }
    work += target.requests.length / 2;
    return { open, scarcest };
  }

  function* extend(candidates: readonly number[], excess: number, cost: number): Steps {
    const { open, scarcest } = narrow(candidates, excess);
    if (monitor.worked(candidates.length + target.size)) yield YIELD_POINT;
    if (scarcest === 0 && cost < toBeat) {
      best = [...chosen];
      toBeat = cost - RESOLUTION;
    }
    if (scarcest === 0 || chosen.length === target.vehicles) return;
    for (const index of open) {
      const route = routes[index];
      if (work > MOST_WORK) return;
      if (!route.requests.includes(scarcest)) continue;
      chosen.push(route);
      for (const request of route.requests) isServed[request] = 1;
      yield* extend(open, excess + excesses[index], cost + route.cost);
      for (const request of route.requests) isServed[request] = 0;
      chosen.pop();
    }
  }

  for (let width = FIRST_WIDTH; work <= MOST_WORK; width *= 2) {
    yield* extend([...routes.slice(0, width).keys()], 0, 0);
    if (width >= routes.length || bound + excesses[width] >= toBeat) break;
  }
  return best;
}
