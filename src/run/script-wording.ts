// What was done to a run on its way, worded once for every place that names a run.
import { firstFew, plain } from '../model/wording';
import { algorithmById } from '../solver/algorithms';
import type { Script } from './script';
import { changedKeys, describeSettings } from './settings';

const MOST_NAMED = 12;

type Changed = Pick<Script, 'algorithm' | 'settings' | 'changes'>;

/** A value and the switch that fits it change together, and one of the two says it all. */
function settingsChanged({ algorithm: id, settings: first, changes }: Changed): string[] {
  const algorithm = algorithmById(id);
  return changes.flatMap(({ step, settings }, index) => {
    const keys = new Set(changedKeys(changes[index - 1]?.settings ?? first, settings));
    for (const [key, parameter] of Object.entries(algorithm.parameters))
      if (parameter.type === 'number' && parameter.fittedBy && keys.has(key))
        keys.delete(settings[parameter.fittedBy] ? key : parameter.fittedBy);
    return keys.size > 0 ? `${describeSettings(algorithm, settings, [...keys])} from step ${plain(step)}` : [];
  });
}

/** A move by hand is a step of its own, the one after its change. */
const moveSteps = ({ changes }: Changed) => changes.flatMap(({ step, move }) => (move ? plain(step + 1) : []));

/** "at step 41" or "at steps 41, 60". Empty if no move was made by hand. */
export function describeMoveSteps(script: Changed): string {
  const steps = moveSteps(script);
  return steps.length > 0 ? `at ${steps.length > 1 ? 'steps' : 'step'} ${firstFew(steps, MOST_NAMED, ', ')}` : '';
}

/** "δ = 0.9 from step 1,685; a move by hand at step 1,686". Empty if nothing was changed. */
export function describeChanges(script: Changed): string {
  const { length } = moveSteps(script);
  const moves =
    length > 0 && `${length > 1 ? `${plain(length)} moves` : 'a move'} by hand ${describeMoveSteps(script)}`;
  return [firstFew(settingsChanged(script), MOST_NAMED, '; '), moves].filter(Boolean).join('; ');
}
