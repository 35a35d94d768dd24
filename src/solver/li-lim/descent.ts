// Descent local search (§2.3.5): apply the best move of a neighbourhood until none improves.
import { objectiveForChanges } from '../../model/objective';
import { Grain } from '../events';
import { replaceRoutes } from '../route-set';
import { type Steps, summarise } from './events';
import type { Neighbourhood } from './neighbourhood';
import { betterMove, type Move } from './operators/operator';
import type { SearchState } from './state';

export function* descend(state: SearchState, neighbourhoods: readonly Neighbourhood[], line: string): Steps {
  state.activity = 'descent';
  while (true) {
    const ranking = objectiveForChanges(state.problem.objective, state.current.vehicles);
    let move: Move | null = null;
    for (const neighbourhood of neighbourhoods) {
      const { name } = neighbourhood.operator;
      if (!state.settings[name]) continue;
      state.tallies.of(name).Descent.tries++;
      move = betterMove(ranking, move, yield* neighbourhood.bestMove(state.current, state.monitor));
    }
    if (!move) return;
    const next = replaceRoutes(state.current, move.after);
    // A gain that is lost in the totals is rounding noise, and chasing it might never end.
    if (!state.isBetter(next, state.current)) return;
    state.moveTo(next);
    state.tallies.accepted('Descent', move.operator, move.distance);
    if (state.monitor.reached(Grain.move)) yield { type: 'descended', line, ...summarise(move, next, true) };
  }
}
