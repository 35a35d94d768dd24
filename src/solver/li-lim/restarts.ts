// The overall algorithm (§3.2): anneal from the best solution until K restarts in a row fail.
import { scoreOf } from '../../model/objective';
import { counted } from '../../model/wording';
import { Grain, Mark } from '../events';
import { anneal } from './annealing';
import { construct } from './construction';
import type { Steps } from './events';
import type { SearchState } from './state';

export function* searchWithRestarts(state: SearchState): Steps<string> {
  const { loops } = state;
  if (!state.best) yield* construct(state);
  // `startedFrom` is set here only when the search resumes from a checkpoint inside an annealing.
  while (loops.startedFrom || loops.failedRestarts < state.settings.k) {
    if (!loops.startedFrom) yield* restart(state);
    yield* anneal(state);
    yield* judgeAnnealing(state);
  }
  return `${counted(loops.failedRestarts, 'restart')} in a row found nothing better (K = ${state.settings.k}).`;
}

function* restart(state: SearchState): Steps {
  const { loops, monitor, settings } = state;
  const count = loops.restarts.length;
  state.moveTo(state.best ?? state.current);
  if (count === 0 || settings.reheat) state.reheat();
  const from = scoreOf(state.current);
  loops.startedFrom = from;
  loops.failedIterations = 0;
  loops.foundNeighbour = false;
  loops.restarts = [...loops.restarts, { step: monitor.step + 1, result: null, improved: false }];
  if (monitor.reached(Grain.restart, count > 0 ? Mark.restart : 0)) {
    yield {
      type: 'restarted',
      line: 'restart',
      count,
      from,
      reheated: settings.reheat,
      acceptance: settings.acceptance,
    };
  }
}

function* judgeAnnealing(state: SearchState): Steps {
  const { loops, best } = state;
  const improved = best !== null && loops.startedFrom !== null && state.isBetter(best, loops.startedFrom);
  const node = loops.restarts[loops.restarts.length - 1];
  loops.restarts = loops.restarts.with(-1, {
    ...node,
    improved,
    blocked: !loops.foundNeighbour,
    result: improved ? scoreOf(best) : loops.localBest,
  });
  loops.failedRestarts = improved ? 0 : loops.failedRestarts + 1;
  loops.startedFrom = null;
  loops.localBest = null;
  loops.iteration = 0;
  state.activity = null;
  if (state.monitor.reached(Grain.iteration)) {
    yield { type: 'annealed', line: 'compare', improved, failures: loops.failedRestarts, limit: state.settings.k };
  }
}
