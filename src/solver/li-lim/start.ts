import type { Search, Seeded, StartSearch } from '../algorithm';
import { fromSolution, toSolution } from '../plan';
import type { LiLimEvent } from './events';
import { fittedResolution } from './fitting';
import { describeMemory } from './memory';
import { searchWithRestarts } from './restarts';
import type { LiLimSettings } from './settings';
import { SearchState } from './state';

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

export const startLiLim: StartSearch<LiLimSettings, LiLimEvent> = (given, settings, pace, from) => {
  const problem = settings.fitGrid ? { ...given, resolution: fittedResolution(given.typicalDistance) } : given;
  const state = new SearchState(problem, settings, pace);
  if (from) state.moveTo(fromSolution(problem, from));
  return searchFrom(state);
};
