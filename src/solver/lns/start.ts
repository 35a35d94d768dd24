import type { Search, Seeded, StartSearch } from '../algorithm';
import type { LnsEvent } from './events';
import { describeMemory } from './memory';
import { searchInRounds } from './rounds';
import type { LnsSettings } from './settings';
import { SearchState } from './state';
import { cool } from './temperature';

function searchFrom(state: SearchState): Search<LnsSettings & Seeded, LnsEvent> {
  return {
    events: searchInRounds(state),
    status: state,
    currentSolution: () => state.draft.solution(),
    bestSolution: () => state.bestSolution,
    memory: () => describeMemory(state),
    endWith: (solution) => state.startFrom(solution),
    retune(settings) {
      if (settings.seed !== state.settings.seed) state.reseed(settings.seed);
      state.settings = settings;
      // The time limit may have changed too, so the clock is read at the next iteration.
      state.budget.interval = 0;
      cool(state);
    },
    // A recreated solution has yet to be judged, and may be undone.
    canMoveAfter: (event) => state.complete && event?.type !== 'recreated',
    moveTo(solution) {
      state.moveTo(solution);
      state.keepIfBest();
    },
    checkpoint: () => resumeWith(state.checkpoint()),
  };
}

/** Apart from `searchFrom`, so that the closure does not keep the live state. */
function resumeWith(restore: () => SearchState) {
  return () => searchFrom(restore());
}

export const startLns: StartSearch<LnsSettings, LnsEvent> = (problem, settings, pace, from) => {
  const state = new SearchState(problem, settings, pace);
  if (from) state.startFrom(from);
  return searchFrom(state);
};
