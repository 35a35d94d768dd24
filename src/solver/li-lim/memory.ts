import type { Memory } from '../memory';
import { operatorsShown } from './operators';
import type { SearchState } from './state';

export function describeMemory(state: SearchState): Memory {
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
