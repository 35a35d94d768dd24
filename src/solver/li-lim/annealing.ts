// TABU_EMBEDDED_SA (§3.2), from the current solution.
import { scoreOf } from '../../model/objective';
import { Grain } from '../events';
import { descend } from './descent';
import type { Steps } from './events';
import { metropolis } from './metropolis';
import { rebuildRoutes } from './rebuild-routes';
import { reduceVehicles } from './reduce-vehicles';
import type { SearchState } from './state';

export function* anneal(state: SearchState): Steps {
  const { loops, monitor } = state;
  if (!loops.localBest) {
    yield* descend(state, state.betweenRoutes, '1');
    yield* descend(state, state.withinRoutes, '2');
    loops.localBest = scoreOf(state.current);
  }
  while (loops.failedIterations < state.settings.msni) {
    monitor.resumable();
    loops.iteration++;
    const touched = yield* walk(state);
    if (state.settings.reduce) yield* reduceVehicles(state);
    yield* rebuildRoutes(state, touched);
    yield* descend(state, state.betweenRoutes, '5.4');
    yield* descend(state, state.withinRoutes, '5.5');

    const result = scoreOf(state.current);
    const improved = state.isBetter(result, loops.localBest);
    if (improved) loops.localBest = result;
    loops.failedIterations = improved ? 0 : loops.failedIterations + 1;
    state.activity = 'local optimum';
    if (monitor.reached(Grain.iteration)) {
      yield {
        type: 'judged',
        line: '5.6',
        result,
        improved,
        failures: loops.failedIterations,
        limit: state.settings.msni,
      };
    }
  }
}

/** Step 5.1, which the paper runs once. Returns the vehicles that the last move touched. */
function* walk(state: SearchState): Steps<number[]> {
  let touched: number[] = [];
  for (let accepted = 0; accepted < state.settings.walk; accepted++) {
    const move = yield* metropolis(state);
    if (!move) break;
    touched = move.after.map((route) => route.vehicle);
  }
  // A lone route is never touched, and without step 5.3 nothing could lead it out of a local optimum.
  const { routes } = state.current;
  return routes.length === 1 ? [routes[0].vehicle] : touched;
}
