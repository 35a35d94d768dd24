import type { Search, Seeded, StartSearch } from '../algorithm';
import type { Memory } from '../memory';
import { fromSolution, toSolution } from '../route-set';
import type { LiLimEvent } from './events';
import { fittedResolution } from './fitting';
import { operatorsShown } from './operators';
import { searchWithRestarts } from './restarts';
import type { LiLimSettings } from './settings';
import { SearchState } from './state';

function describeMemory(state: SearchState): Memory {
  const { loops, settings } = state;
  return {
    place: placeOf(state),
    counters: [
      { label: 'Failed iterations', symbol: 'MSNI', value: loops.failedIterations, limit: settings.msni },
      { label: 'Failed restarts', symbol: 'K', value: loops.failedRestarts, limit: settings.k },
    ],
    tallies: state.tallies.list(operatorsShown(settings)),
    tabu: state.tabuSet.describe(state.problem.resolution),
    restarts: loops.restarts,
  };
}

function placeOf({ loops: { restarts, iteration }, activity }: SearchState): string[] {
  if (restarts.length === 0) return ['construction'];
  const place = [restarts.length === 1 ? 'first annealing' : `restart ${restarts.length - 1}`];
  if (iteration > 0) place.push(`iteration ${iteration}`);
  if (activity) place.push(activity);
  return place;
}

function searchFrom(state: SearchState): Search<LiLimSettings & Seeded, LiLimEvent> {
  return {
    events: searchWithRestarts(state),
    status: state,
    problem: state.problem,
    currentSolution: () => toSolution(state.current.routes),
    bestSolution: () => state.best && toSolution(state.best.routes),
    memory: () => describeMemory(state),
    endWith: (solution) => state.moveTo(fromSolution(state.problem, solution)),
    retune: (settings) => state.retune(settings),
    canMoveAfter: () => state.complete,
    moveTo: (solution) => state.moveTo(fromSolution(state.problem, solution)),
    isTabu: (plan) => state.settings.tabu && state.tabuSet.has(plan),
    checkpoint: () => resumeWith(state.checkpoint()),
  };
}

/** Apart from `searchFrom`, so that the closure does not keep the live state and its caches. */
function resumeWith(restore: () => SearchState) {
  return () => searchFrom(restore());
}

export const startLiLim: StartSearch<LiLimSettings, LiLimEvent> = (given, settings, monitor, from) => {
  const problem = settings.fitGrid ? { ...given, resolution: fittedResolution(given.typicalDistance) } : given;
  const state = new SearchState(problem, settings, monitor);
  if (from) state.moveTo(fromSolution(problem, from));
  return searchFrom(state);
};
