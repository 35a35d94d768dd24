// METROPOLIS_PROC (§3.2): draw neighbours until one that is not tabu is accepted.
import { Grain, Mark, YIELD_POINT } from '../events';
import { replaceRoutes } from '../route-set';
import { ruleOf } from './acceptance-rules';
import { type Steps, summarise } from './events';
import type { Move } from './operators/operator';
import { propose, proposeSpare, realise, routesInReach, summariseProposal } from './random-neighbour';
import type { SearchState } from './state';

const line = '5.1';

/** The weight of the latest uphill draw in the acceptance rate that is shown. */
const ACCEPTANCE_WEIGHT = 1 / 20;

/** Returns the move that it accepted and applied. The paper has no other exit; ours gives null. */
export function* metropolis(state: SearchState): Steps<Move | null> {
  const { monitor, tabuSet, tallies } = state;
  state.activity = 'walk';
  const failed = { infeasible: 0, tabu: 0, rejected: 0 };
  while (true) {
    const failures = failed.infeasible + failed.tabu + failed.rejected;
    const cause = whyStuck(state, failures);
    if (cause) {
      if (monitor.reached(Grain.move)) yield { type: 'stuck', line, cause, ...failed };
      return null;
    }
    const proposal = mayUseSpare(state, failed.infeasible + failed.tabu) ? proposeSpare(state) : propose(state);
    if (!proposal) {
      failed.infeasible++;
      continue;
    }
    const move = realise(state, proposal);
    tallies.of(proposal.operator.name).Walk.tries++;
    if (monitor.worked(proposal.other.stops.length * proposal.other.stops.length)) yield YIELD_POINT;
    if (!move) {
      failed.infeasible++;
      if (monitor.reached(Grain.draw)) yield { type: 'infeasible', line, ...summariseProposal(proposal) };
      continue;
    }
    const { settings, temperature, current } = state;
    const neighbour = replaceRoutes(current, move.after);
    if (settings.tabu && tabuSet.forbids(neighbour)) {
      failed.tabu++;
      if (monitor.reached(Grain.draw, Mark.tabu)) yield { type: 'tabu', line, ...summarise(move, neighbour, false) };
      continue;
    }
    state.loops.foundNeighbour = true;
    const delta = state.costOf(neighbour) - state.costOf(current);
    const rule = ruleOf(settings);
    const probability = rule.chance(delta, temperature);
    const draw = rule.draws ? state.random.next() : 0;
    const odds = { acceptance: settings.acceptance, delta, temperature, probability, draw };
    const accepted = draw < probability;
    if (delta > 0) noteUphillDraw(state, accepted ? 1 : 0, probability);
    if (!accepted) {
      failed.rejected++;
      state.afterTest(false);
      if (monitor.reached(Grain.draw)) {
        yield { type: 'rejected', line, odds, ...summarise(move, neighbour, false) };
      }
      continue;
    }
    state.moveTo(neighbour);
    tallies.accepted('Walk', move.operator, move.distance);
    state.afterTest(true);
    if (settings.tabu) tabuSet.add(neighbour);
    if (monitor.reached(Grain.move, delta > 0 ? Mark.uphill : 0)) {
      yield { type: 'accepted', line, odds, ...summarise(move, neighbour, true) };
    }
    return move;
  }
}

function whyStuck(state: SearchState, failedDraws: number) {
  const { current, settings } = state;
  if (current.routes.length < 2 && current.routes.every((route) => routesInReach(state, route).length < 2))
    return 'one-route';
  if (state.drawn.length === 0) return 'no-operator';
  return failedDraws >= settings.draws ? 'draws' : null;
}

/** Only once nine tenths of the draws were infeasible or tabu, and never beyond one vehicle over the best. */
function mayUseSpare({ current, best, settings }: SearchState, blockedDraws: number): boolean {
  return (
    settings.spare && settings.shift && current.vehicles === best?.vehicles && blockedDraws >= 0.9 * settings.draws
  );
}

function noteUphillDraw(state: SearchState, outcome: number, probability: number): void {
  const rate = Number.isNaN(state.acceptance) ? probability : state.acceptance;
  state.acceptance = rate + (outcome - rate) * ACCEPTANCE_WEIGHT;
}
