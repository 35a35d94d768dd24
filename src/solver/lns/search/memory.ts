import { plain } from '../../../model/wording';
import type { Counter, Memory } from '../../memory';
import type { SearchState } from './state';

const percent = (label: string, share: number): Counter => ({
  label,
  value: Math.floor(100 * Math.min(1, share)),
  limit: 100,
});

function progressOf(state: SearchState): Counter[] {
  const { schedule, current: working } = state;
  const mayRunLate = state.lateness.isAllowed;
  const { requests } = state.problem;
  const onTime = { label: 'Routes on time', value: working.vehicles - working.lateTours, limit: working.vehicles };
  if (schedule.phase === 'distance') return [percent('Cooled, %', schedule.cooled), ...(mayRunLate ? [onTime] : [])];
  const value = requests.filter((request) => working.slotOf[request] >= 0).length;
  return [mayRunLate ? onTime : { label: 'Requests routed', value, limit: requests.length }];
}

export function describeMemory(state: SearchState): Memory {
  const { phase, round, iteration, budget, settings } = state.schedule;
  const { tallies } = state;
  // Under `distance`, most runs have no fleet phase.
  const hasFleetPhase = state.problem.objective.kind === 'vehicles' || tallies.drop.tries > 0;
  return {
    place: phase === 'construction' ? [phase] : [`round ${round}`, `${phase} phase`, `iteration ${plain(iteration)}`],
    counters: [
      budget.timed
        ? percent('Time used, %', budget.used)
        : { label: 'Iterations', value: iteration, limit: settings.iterations },
      ...progressOf(state),
    ],
    tallies: [
      ...(hasFleetPhase ? [{ label: 'Drop a route', ...tallies.drop }] : []),
      { label: 'Ejection', ...tallies.eject },
      ...(hasFleetPhase ? [{ label: 'Fleet: ruin, recreate', ...tallies.fleet }] : []),
      { label: 'Distance: ruin, recreate', ...tallies.distance },
    ],
  };
}
