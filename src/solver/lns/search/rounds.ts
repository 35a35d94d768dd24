// The overall algorithm: rounds of a fleet phase and a distance phase, until the budget is spent.
import { excessVehicles } from '../../../model/objective';
import type { Solution } from '../../../model/solution';
import { counted } from '../../../model/wording';
import { Grain, Mark } from '../../events';
import { changeBetween } from '../../route-change';
import type { Steps } from '../events';
import { dropRoute } from '../fleet/fleet-phase';
import { mergeBetterParts } from '../pool/merge';
import { construct } from '../recreate/construction';
import { spend } from '../schedule/budget';
import { iterate, iterateByEjection } from './iteration';
import type { SearchState } from './state';

const ITERATIONS_PER_CHECKPOINT = 64;
const ITERATIONS_PER_COOLING = 8;

export function* searchInRounds(state: SearchState): Steps<string> {
  const { schedule, waiting, lateness, monitor } = state;
  const { budget } = schedule;
  if (schedule.phase === 'construction') {
    const given = state.best !== null;
    if (!given) yield* construct(state.space, state.recreate, monitor);
    state.keepIfBest();
    if (monitor.reached(Grain.restart))
      yield { type: 'constructed', line: 'construct', result: state.current.score(), given };
    if (state.problem.requests.length < 2) return 'With a single request there is nothing to rearrange.';
    yield* beginRound(state);
  }
  while (true) {
    state.matchEngine();
    const { current } = state;
    const isCheckpoint = schedule.iteration % ITERATIONS_PER_CHECKPOINT === 0;
    if (isCheckpoint) monitor.resumable();
    spend(budget, monitor, schedule.iteration, schedule.settings.iterations);
    if (budget.used >= 1) {
      return `The ${budget.timed ? 'time' : 'budget'} is used up after ${counted(schedule.iteration, 'iteration')}.`;
    }
    if (isCheckpoint && (yield* takeFromTeam(state, 'if fewer vehicles'))) {
      // A fleet phase goes on by itself, and drops the next route.
      if (schedule.phase === 'distance') yield* beginDistancePhase(state);
    } else if (schedule.phase === 'distance') {
      if (schedule.iteration % ITERATIONS_PER_COOLING === 0) schedule.cool();
      if (waiting.isOver(current.unrouted)) {
        schedule.mayWait = false;
        if (current.unrouted.length > 0) yield* returnToBest(state);
      }
      if (lateness.isOver(state.complete)) {
        lateness.forbid();
        if (!state.complete) yield* returnToBest(state);
      }
      if (state.recombination.isDue(current)) yield* recombine(state);
      if (schedule.cooled < 1) yield* advance(state);
      else yield* schedule.phaseDone < 1 ? beginNextPass(state) : beginRound(state);
    } else if (state.patience.runsOut(shortfall(state), lateness.isAllowed)) yield* beginDistancePhase(state);
    else if (!state.complete) yield* advance(state);
    else yield* mayDropRoute(state) ? tryFewerVehicles(state) : beginDistancePhase(state);
  }
}

const advance = (state: SearchState): Steps =>
  state.waiting.ejectionIsDue(state.current.unrouted) ? iterateByEjection(state) : iterate(state);

const shortfall = ({ lateness, current }: SearchState) =>
  lateness.isAllowed ? lateness.stopsBehind(current) : current.unrouted.length;

/** It is worth a try while vehicles are excess, or while they have a cost and the last one saved has paid. */
function mayDropRoute({ current: { vehicles }, best, problem: { objective } }: SearchState): boolean {
  if (vehicles <= 1 || !best) return false;
  return excessVehicles(objective, vehicles) > 0 || (objective.vehicleCost > 0 && vehicles >= best.vehicles);
}

function beginRound(state: SearchState): Steps {
  const { schedule } = state;
  schedule.beginRound();
  return schedule.settings.fleetShare > 0 && mayDropRoute(state) ? tryFewerVehicles(state) : beginDistancePhase(state);
}

function* tryFewerVehicles(state: SearchState): Steps {
  const { current, lateness, monitor } = state;
  state.schedule.beginPhase('fleet', state.best);
  lateness.allowIfSuited(state.best);
  state.tallies.drop.tries++;
  const { dropped, requests } = yield* dropRoute(state.space, state.recreate, monitor);
  state.patience.beginAt(shortfall(state));
  if (state.complete) state.keepIfBest();
  if (!monitor.reached(Grain.restart)) return;
  const { vehicle } = dropped;
  const { before, after } = current.change();
  yield {
    type: 'dropped',
    line: 'drop',
    requests,
    vehicle,
    left: current.unrouted.length,
    mayRunLate: lateness.isAllowed,
    change: { before: [dropped, ...before], after: [{ vehicle, stops: [] }, ...after], made: true },
  };
}

function* beginDistancePhase(state: SearchState): Steps {
  const { schedule, lateness } = state;
  const gaveUp = !state.complete;
  yield* takeFromTeam(state, 'if better');
  state.returnToBest();
  schedule.beginPhase('distance', state.best);
  state.waiting.forgetAbsences();
  lateness.allowIfSuited(state.best);
  if (lateness.isAllowed) schedule.mayWait = false;
  if (!state.monitor.reached(Grain.restart, schedule.round > 1 ? Mark.restart : 0)) return;
  yield {
    type: 'heated',
    line: 'heat',
    from: state.current.score(),
    temperature: schedule.temperature,
    round: schedule.round,
    gaveUp,
    thaw: schedule.isHotRestart,
    slow: schedule.pass.kind === 'slow',
    mayRunLate: lateness.isAllowed,
  };
}

function* beginNextPass(state: SearchState): Steps {
  const { current, schedule } = state;
  yield* takeFromTeam(state, 'if better');
  state.returnToBest();
  schedule.beginNextPass(state.space);
  state.waiting.forgetAbsences();
  if (!state.monitor.reached(Grain.restart)) return;
  const { temperature, region } = schedule;
  const figures = { line: 'pass', from: current.score(), temperature };
  if (!region) yield { type: 'polishing', ...figures };
  else {
    const routes = region.slots.map((slot) => current.tours[slot].snapshot());
    const vehicles = routes.map(({ vehicle }) => vehicle);
    yield { type: 'regionThawed', ...figures, vehicles, highlight: { before: routes, after: routes, made: true } };
  }
}

function* returnToBest(state: SearchState): Steps {
  const { current, monitor } = state;
  const left = current.unrouted.length;
  state.returnToBest();
  if (monitor.reached(Grain.iteration)) yield { type: 'returned', line: 'heat', left, to: current.score() };
}

function* recombine(state: SearchState): Steps {
  const { current, monitor, best } = state;
  if (!best) return;
  const { found, pooled } = yield* state.recombination.search(current, best, monitor);
  const before = current.solution();
  if (found) {
    current.load(found);
    state.keepIfBest();
  }
  if (!monitor.reached(Grain.iteration)) return;
  const gain = found && { to: current.score(), change: changeBetween(before, current.solution()) };
  yield { type: 'recombined', line: 'recombine', pooled, from: best, ...gain };
}

/**
 * Takes in what the leading worker has found, and says whether there was any. Fewer excess vehicles make the work in
 * hand worthless, so they are taken at any time. Other gains wait for the end of a cooling, which they would cut short.
 */
function* takeFromTeam(state: SearchState, when: 'if fewer vehicles' | 'if better'): Steps<boolean> {
  const { current, monitor, problem, best: from, bestSolution: own } = state;
  if (!state.schedule.settings.teamwork || !from || !own) return false;
  const excessOf = ({ length }: Solution) => excessVehicles(problem.objective, length);
  const merged = monitor.receive((offered) =>
    when === 'if better' || excessOf(offered) < excessOf(own) ? mergeBetterParts(own, offered, problem) : null,
  );
  if (!merged) return false;
  const before = current.solution();
  state.patience.hasTeam = true;
  state.moveTo(merged);
  state.keepIfBest();
  if (monitor.reached(Grain.restart))
    yield { type: 'received', line: 'recombine', from, to: current.score(), change: changeBetween(before, merged) };
  return true;
}
