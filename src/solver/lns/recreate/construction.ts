import { Grain, type Monitor, YIELD_POINT } from '../../events';
import type { Steps } from '../events';
import { UNROUTED } from '../tours/tour';
import type { Workspace } from '../tours/workspace';
import type { Recreate } from './recreate';

/** Each request, by the deadline of its pickup, goes to its cheapest place, or else opens a route. */
export function* construct({ working, problem }: Workspace, recreate: Recreate, monitor: Monitor): Steps {
  const { late } = problem;
  for (const stops of problem.detours) working.open(working.tours.length, stops);
  working.begin();
  const unrouted = problem.requests.filter((request) => working.slotOf[request] === UNROUTED);
  for (const request of unrouted.sort((a, b) => late[a] - late[b])) {
    working.begin();
    const before = working.vehicles;
    const isPlaced = recreate.place(request, 'all');
    if (!isPlaced) recreate.open(request);
    if (monitor.reached(Grain.move)) {
      const opened = working.vehicles > before;
      yield {
        type: 'inserted',
        line: 'construct',
        requests: [request],
        vehicle: working.slotOf[request],
        cost: working.distance - working.distanceBefore + working.vehicleCharge,
        opened,
        ...(opened && isPlaced && { isCheapest: true }),
        change: working.change(),
      };
    }
    if (monitor.worked(recreate.placer.work)) yield YIELD_POINT;
  }
}
