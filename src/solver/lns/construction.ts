import { BREATH, Grain } from '../events';
import type { Steps } from './events';
import { place } from './recreate';
import type { SearchState } from './state';
import { UNROUTED } from './tours/tour';

/** Each request, by the deadline of its pickup, goes to its cheapest place, or else opens a route. */
export function* construct(state: SearchState): Steps {
  const { draft, placer, pace, problem } = state;
  const { late } = problem;
  for (const stops of problem.detours) draft.open(draft.vehicles, stops);
  draft.begin();
  const unrouted = problem.requests.filter((request) => draft.slotOf[request] === UNROUTED);
  for (const request of unrouted.sort((a, b) => late[a] - late[b])) {
    draft.begin();
    const opened = !place(state, request, 'all');
    if (opened) {
      draft.open(draft.vehicles, []);
      draft.insert(request, draft.vehicles - 1, 0, 0);
    }
    if (pace.reached(Grain.move)) {
      const vehicle = draft.slotOf[request];
      const cost = draft.distance - draft.distanceBefore;
      yield { type: 'inserted', line: 'construct', requests: [request], vehicle, cost, opened, change: draft.change() };
    }
    if (pace.worked(placer.work)) yield BREATH;
  }
}
