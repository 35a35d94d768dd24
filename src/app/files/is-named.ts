import { nameOfFile } from '../../formats/common/file-name';
import { knownNamed } from '../../instances/catalogue';
import type { OpenInstance } from '../../session/open-instance';

const bare = (name: string) => nameOfFile(name).toLowerCase();

/** Whether a solution's header means this instance. What a benchmark is known to be counts above its file's name. */
export function isNamed({ name, bestKnown }: Pick<OpenInstance, 'name' | 'bestKnown'>, stated: string): boolean {
  const wanted = bare(stated);
  return wanted === bare(bestKnown && knownNamed(wanted) ? bestKnown.name : name);
}
