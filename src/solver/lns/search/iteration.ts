// One iteration, alike in both phases: ruin, recreate, then accept or undo.
import { acceptanceProbability, largestAccepted } from '../../acceptance';
import { Grain, Mark, type RouteChange, YIELD_POINT } from '../../events';
import type { Steps } from '../events';
import { eject } from '../fleet/ejection';
import { UNROUTED } from '../tours/tour';
import type { Workspace } from '../tours/workspace';
import type { SearchState } from './state';

/** The weight of the latest uphill draw in the acceptance rate that is shown. */
const ACCEPTANCE_WEIGHT = 0.005;
const NOISE = 1e-9;

export function* iterate(state: SearchState): Steps {
  const { schedule, recreate, waiting, lateness, engine, monitor } = state;
  const { working, random, neighbours } = state.space;
  const { queue } = recreate;
  const { unrouted, unroutedBefore } = working;
  schedule.iteration++;
  working.begin();
  const { cut, near } = state.ruin.liftOut(lateness.isAllowed);
  const { distance: ruined, latenessPenalty: ruinedPenalty, vehicles: ruinedVehicles } = working;
  if (monitor.reached(Grain.move)) {
    const requests = unrouted.toArray().slice(unroutedBefore.length);
    const saved = working.distanceBefore - ruined;
    yield { type: 'ruined', line: 'ruin', requests, cut, near, saved, change: working.change() };
  }

  // The draw comes first, so that a candidate that has lost already need not be finished.
  const draw = random.next();
  const { temperature } = schedule;
  const mayRunLate = lateness.isAllowed;
  const order = recreate.lineUp(near, waiting.absences);
  let penalty = 0;
  for (let k = 0; k < queue.length; k++)
    if (working.wasUnrouted[queue.items[k]]) penalty -= waiting.of(queue.items[k], mayRunLate);
  const { shortcuts, blink } = schedule.settings;
  const placer = mayRunLate ? engine.latePlacer : shortcuts ? engine.quickPlacer : engine.placer;
  placer.blink = blink;
  const noise = NOISE * schedule.meanLeg;
  const allowed = shortcuts ? largestAccepted(draw, temperature) : Infinity;
  let tried = 0;
  let delta = 0;
  let probability = 1;
  while (tried < queue.length && draw < probability) {
    const request = queue.items[tried++];
    const scope = working.wasUnrouted[request] ? 'ruined' : 'nearby';
    const toWait = waiting.of(request, mayRunLate);
    const spare = allowed + noise - working.changeWith(penalty);
    const limit = Math.min(spare, toWait);
    const isPlaced =
      shortcuts || mayRunLate
        ? recreate.placeQuickly(placer, request, scope, limit, mayRunLate)
        : recreate.place(request, scope);
    if (!isPlaced) {
      unrouted.push(request);
      penalty += toWait > spare ? Infinity : toWait;
    }
    delta = working.changeWith(penalty);
    // Rounding noise is no reason to undo, even at T = 0.
    if (Math.abs(delta) < noise) delta = 0;
    // With shortcuts, `spare` keeps Δ within what the draw allows, so the odds are needed only at the end.
    if (!shortcuts || penalty === Infinity || tried === queue.length)
      probability = acceptanceProbability(delta, temperature);
    if (monitor.worked(placer.work + neighbours.takeWork())) yield YIELD_POINT;
  }
  const untried = queue.length - tried;
  while (tried < queue.length) unrouted.push(queue.items[tried++]);
  const left = unrouted.length;
  const queued = queue.length;
  queue.length = 0;
  if (monitor.reached(Grain.move)) {
    const requests = [...queue.items.subarray(0, queued)].filter((request) => working.slotOf[request] !== UNROUTED);
    const added = working.distance - ruined;
    const fines = working.latenessPenalty - ruinedPenalty;
    const line = fines > noise ? 'eject' : 'recreate';
    const opened = working.vehicles - ruinedVehicles;
    const change = insertionOf(state.space, requests);
    yield {
      type: 'recreated',
      line,
      requests,
      order,
      added,
      left,
      fines,
      ...(opened > 0 && { opened }),
      change,
    };
  }

  const tally = schedule.phase === 'fleet' ? state.tallies.fleet : state.tallies.distance;
  tally.tries++;
  if (penalty === Infinity) {
    const requests = [unrouted.items[left - untried - 1]];
    working.undo();
    lateness.adjustPrices(working);
    if (shortcuts) {
      noteUphill(state, false, 0);
      waiting.countAbsences(unrouted);
    }
    if (monitor.reached(Grain.iteration)) {
      const limit = shortcuts && { limit: { draw, temperature, allowed } };
      yield {
        type: 'unplaced',
        line: 'accept',
        requests,
        ...lateness.describe(working),
        ...limit,
        change: working.change(),
      };
    }
    return;
  }
  const { isSolution, latenessPenalty: fines, vehicleCharge } = working;
  const savesVehicle = savesExcessVehicle(state);
  const accepted = savesVehicle || draw < probability;
  const uphill = delta > 0 && !savesVehicle;
  if (uphill) noteUphill(state, accepted, probability);
  if (accepted) {
    tally.accepted++;
    tally.gain += working.distanceBefore - working.distance;
    if (delta !== 0) state.recombination.collect(working);
    if (savesVehicle) state.moveTo(working.solution());
  } else working.undo();
  waiting.countAbsences(unrouted);
  lateness.adjustPrices(working);
  const best = accepted && isSolution && state.keepIfBest();
  if (monitor.reached(Grain.iteration, accepted && uphill ? Mark.uphill : 0)) {
    yield {
      type: 'judged',
      line: 'accept',
      ...(savesVehicle ? { fleet: working.vehicles } : { odds: { delta, temperature, probability, draw } }),
      ...(savesVehicle && state.problem.objective.kind === 'distance' && { isOverFleet: true }),
      ...(!accepted && { change: working.change() }),
      penalty,
      fines,
      ...(vehicleCharge !== 0 && { vehicleCharge }),
      ...lateness.describe(working),
      untried,
      accepted,
      best,
    };
  }
}

/** Fewer excess vehicles beat any distance. In a fleet phase the slots lack the route that was dropped. */
function savesExcessVehicle({ current, schedule, problem }: SearchState): boolean {
  const excess = current.tours.length - problem.objective.freeVehicles;
  return current.isSolution && ((schedule.phase === 'fleet' && excess >= 0) || (current.hasEmptyTour && excess > 0));
}

export function* iterateByEjection(state: SearchState): Steps {
  const { current, schedule, tallies } = state;
  schedule.iteration++;
  tallies.eject.tries++;
  current.begin();
  const { request, ejection } = yield* eject(state);
  const placed = current.slotOf[request] !== UNROUTED;
  if (placed) {
    tallies.eject.accepted++;
    tallies.eject.gain += current.distanceBefore - current.distance;
  }
  if (state.complete) state.keepIfBest();
  if (!state.monitor.reached(Grain.iteration)) return;
  yield {
    type: 'ejected',
    line: 'eject',
    requests: [request, ...(ejection?.victims ?? [])],
    vehicle: placed ? current.tours[current.slotOf[request]].vehicle : null,
    absences: ejection?.absences ?? 0,
    left: current.unrouted.length,
    forFleet: schedule.phase === 'fleet',
    change: current.change(),
  };
}

function noteUphill(state: SearchState, accepted: boolean, probability: number): void {
  const rate = Number.isNaN(state.acceptance) ? probability : state.acceptance;
  state.acceptance = rate + (Number(accepted) - rate) * ACCEPTANCE_WEIGHT;
}

function insertionOf({ working, problem }: Workspace, requests: readonly number[]): RouteChange {
  const inserted = new Set(requests.flatMap((request) => [request, problem.partner[request]]));
  const { after } = working.change();
  const before = after.map(({ vehicle, stops }) => ({ vehicle, stops: stops.filter((stop) => !inserted.has(stop)) }));
  return { before, after, made: true };
}
