// The fleet phase: drop a route, then search until its requests have found room in the others.
import type { Solution, VehicleRoute } from '../../model/solution';
import { BREATH, Grain } from '../events';
import { pick, type Random } from '../random';
import type { Steps } from './events';
import { place } from './recreate';
import type { SearchState } from './state';
import { cool } from './temperature';

/** The shortest of a few routes goes, so that a second try need not repeat the first. */
const CONTENDERS = 9;

export function* dropRoute(state: SearchState): Steps {
  const { draft, pace, placer, problem } = state;
  const routes = draft.solution();
  const dropped = shortRoute(routes, state.random);
  const requests = dropped.stops.filter((stop) => problem.isPickup[stop]);
  state.beginPhase('fleet');
  state.tallies.drop.tries++;
  draft.load(routes.filter((route) => route !== dropped));
  cool(state);
  for (const request of requests) {
    placer.work = 0;
    if (!place(state, request, 'all')) draft.unrouted.push(request);
    if (pace.worked(placer.work)) yield BREATH;
  }
  if (state.complete) state.keepIfBest();
  if (pace.reached(Grain.restart)) {
    const { vehicle } = dropped;
    const { before, after } = draft.change();
    const change = { before: [dropped, ...before], after: [{ vehicle, stops: [] }, ...after], made: true };
    yield { type: 'dropped', line: 'drop', requests, vehicle, left: draft.unrouted.length, change };
  }
}

function shortRoute(routes: Solution, random: Random): VehicleRoute {
  const contenders = Array.from({ length: CONTENDERS }, () => pick(random, routes));
  return contenders.reduce((shortest, route) => (route.stops.length < shortest.stops.length ? route : shortest));
}

export function givesUp({ loops, budget, settings, problem }: SearchState): boolean {
  const share = (budget.used - loops.roundUsed) / (1 - loops.roundUsed);
  const patience = settings.patience * problem.requests.length * problem.requests.length;
  return share >= settings.fleetShare || loops.iteration - loops.startIteration >= patience;
}
