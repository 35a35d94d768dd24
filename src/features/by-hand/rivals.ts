// The solutions that a plan is set beside, each computed in a worker, and how it stands against them.

import type { Instance } from '../../model/instance';
import { compareResults, costOf, excessVehicles, type Objective, type Result } from '../../model/objective';
import type { Solution } from '../../model/solution';
import { counted, plain } from '../../model/wording';
import type { Goal } from '../../run/frame';
import { newScript } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { runInBackground } from '../../session/player/background-run';
import { algorithms } from '../../solver/algorithms';
import { Grain } from '../../solver/events';

/** With the default parameters and seed, so that a whole class sees the same figures. */
async function bestAt(instance: Instance, goal: Goal, signal: AbortSignal): Promise<Solution> {
  const script = newScript(algorithms[0].id, presetSettings(algorithms[0]));
  const { best } = await runInBackground(instance, script, goal, () => !signal.aborted);
  if (!best) throw new Error('The search ended without a solution.');
  return best;
}

export const findConstruction = (instance: Instance, signal: AbortSignal): Promise<Solution> =>
  bestAt(instance, { to: 'grain', grain: Grain.restart }, signal);

export const findSearchResult = (instance: Instance, signal: AbortSignal): Promise<Solution> =>
  bestAt(instance, { to: 'end' }, signal);

/** How a finished plan stands against the best of its rivals, in a sentence. */
export function describeStanding(objective: Objective, own: Result, rival: Result, isProved: boolean): string {
  const name = isProved ? 'the optimum' : 'the search';
  const order = compareResults(objective, own, rival);
  if (order <= 0 && isProved) return 'Your plan is optimal: it is proved that none is better.';
  if (order <= 0) return order < 0 ? 'You beat the search.' : 'Your plan is as good as the search’s.';
  if (excessVehicles(objective, own.vehicles) > excessVehicles(objective, rival.vehicles))
    return `You use ${counted(own.vehicles - rival.vehicles, 'vehicle')} more than ${name}. Can you do better?`;
  const least = costOf(objective, rival);
  const percent = plain(Number(((100 * (costOf(objective, own) - least)) / least).toPrecision(2)));
  const excess = objective.vehicleCost > 0 ? `Your plan costs ${percent}% more` : `You drive ${percent}% farther`;
  return `${excess} than ${name}. Can you do better?`;
}
