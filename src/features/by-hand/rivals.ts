// The solutions that a plan is set beside. Each is computed in a worker.

import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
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
