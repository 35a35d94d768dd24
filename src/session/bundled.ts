import { examples } from '../instances/examples';
import { InputError } from '../model/input-error';
import type { OpenInstance } from './open-instance';
import { fromExample } from './open-instance';

/** Any bundled instance by its id. The generator is loaded only for its own. */
export async function loadBundled(id: string): Promise<OpenInstance> {
  const isWanted = (example: { id: string }) => example.id === id;
  const example =
    examples.find(isWanted) ??
    (await import('../instances/challenges')).challenges.find(isWanted) ??
    (await import('../instances/examples/generated')).generatedExamples.find(isWanted);
  if (!example) throw new InputError(`This version of PDPTW Lab has no example “${id.slice(0, 40)}”.`);
  return fromExample(example);
}
