import { plain } from '../../model/wording';
import type { Counter, Memory } from '../memory';
import { cooled } from './passes';
import type { SearchState } from './state';

const percent = (label: string, share: number): Counter => ({
  label,
  value: Math.floor(100 * Math.min(1, share)),
  limit: 100,
});

export function describeMemory(state: SearchState): Memory {
  const { loops, budget, tallies, draft, problem } = state;
  const { phase, round, iteration } = loops;
  return {
    place: phase === 'construction' ? [phase] : [`round ${round}`, `${phase} phase`, `iteration ${plain(iteration)}`],
    counters: [
      budget.timed
        ? percent('Time used, %', budget.used)
        : { label: 'Iterations', value: iteration, limit: state.settings.iterations },
      phase === 'distance'
        ? percent('Cooled, %', cooled(state))
        : {
            label: 'Requests routed',
            value: problem.requests.filter((request) => draft.slotOf[request] >= 0).length,
            limit: problem.requests.length,
          },
    ],
    tallies: [
      { label: 'Drop a route', ...tallies.drop },
      { label: 'Ejection', ...tallies.eject },
      { label: 'Fleet: ruin, recreate', ...tallies.fleet },
      { label: 'Distance: ruin, recreate', ...tallies.distance },
    ],
  };
}
