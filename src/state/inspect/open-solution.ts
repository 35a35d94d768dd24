import { instanceNameOf, readSolution } from '../../formats';
import { InputError } from '../../model/input-error';
import { useWorkspace } from '../workspace';
import { inspectSolution } from './store';

/** Shows a solution file against the instance on screen, and returns the reader's warnings. */
export function openSolution(fileName: string, bytes: Uint8Array): readonly string[] {
  const { name, instance } = useWorkspace.getState().open;
  const named = instanceNameOf(bytes);
  const isForOther = named !== null && !name.toLowerCase().includes(named.toLowerCase());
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
