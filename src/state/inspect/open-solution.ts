import { instanceNameOf, readSolution } from '../../formats';
import { InputError } from '../../model/input-error';
import { isNamed } from '../library/is-named';
import { useWorkspace } from '../workspace';
import { inspectSolution } from './store';

/** Shows a solution file against the instance on screen, and returns the reader's warnings. */
export function openSolution(fileName: string, bytes: Uint8Array): readonly string[] {
  const { open } = useWorkspace.getState();
  const { instance, bestKnown } = open;
  const name = bestKnown?.name ?? open.name;
  const named = instanceNameOf(bytes);
  const isForOther = named !== null && !isNamed(open, named);
  const mismatch = `It says that it solves ${named}, and was read against ${name}.`;
  try {
    const { solution, warnings } = readSolution(bytes, instance);
    inspectSolution(fileName, solution);
    return isForOther ? [mismatch, ...warnings] : warnings;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const context = isForOther ? mismatch : `It was read against ${name}.`;
    throw new InputError(`${error.message}\n${context} Open a solution together with its instance, or after it.`);
  }
}
