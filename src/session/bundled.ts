import { examples } from '../instances/examples';
import type { OpenInstance } from './open-instance';
import { fromExample } from './open-instance';

/** Any bundled instance by its id. The generator is loaded only for its own. */
export async function loadBundled(id: string): Promise<OpenInstance> {
  const isWanted = (example: { id: string }) => example.id === id;
  const example =
    examples.find(isWanted) ??
    (await import('../instances/challenges')).challenges.find(isWanted) ??
    (await import('../instances/bundled')).bundledById(id);
  return fromExample(example);
}
