import type { Search, Seeded, StartSearch } from '../../algorithm';
import type { Monitor } from '../../events';
import type { Problem } from '../../problem';
import type { LnsEvent } from '../events';
import type { LnsSettings } from '../settings';
import { describeMemory } from './memory';
import { searchInRounds } from './rounds';
import { type Checkpoint, SearchState } from './state';

function searchFrom(state: SearchState): Search<LnsSettings & Seeded, LnsEvent> {
  return {
    events: searchInRounds(state),
    status: state,
    currentSolution: () => state.current.solution(),
    bestSolution: () => state.bestSolution,
    memory: () => describeMemory(state),
    endWith: (solution) => state.startFrom(solution),
    retune: (settings) => state.retune(settings),
    // A recreated solution has yet to be judged, and may be undone.
    canMoveAfter: (event) => state.complete && event?.type !== 'recreated',
    moveTo(solution) {
      state.moveTo(solution);
      state.keepIfBest();
    },
    checkpoint: () => resumeWith(state.problem, state.monitor, state.checkpoint()),
  };
}

/** Apart from `searchFrom`, so that the closure does not keep the live state. */
function resumeWith(problem: Problem, monitor: Monitor, checkpoint: Checkpoint) {
  return () => searchFrom(new SearchState(problem, checkpoint.settings, monitor, checkpoint));
}

export const startLns: StartSearch<LnsSettings, LnsEvent> = (problem, settings, monitor, from) => {
  const state = new SearchState(problem, settings, monitor);
  if (from) state.startFrom(from);
  return searchFrom(state);
};
