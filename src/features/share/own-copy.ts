// A benchmark that is too large for a link goes by name, and the receiver's own copy of its file will do.

import { digest } from '../../documents/shared-run';
import { sharedIdOf } from '../../instances/fingerprint';
import { InputError } from '../../model/input-error';
import {
  type InstanceReference,
  inCatalogue,
  referToCatalogue,
  resolveInstance,
} from '../../session/instance-reference';
import type { OpenInstance } from '../../session/open-instance';
import { useSession } from '../../session/store';
import { userWork } from '../../session/work';

/** For a file that no mirror has. A city is recognised by its header alone, so the name is not enough. */
function referToCopy({ instance, bestKnown }: OpenInstance): string | null {
  return bestKnown ? `catalogue:${bestKnown.name}@${digest(sharedIdOf({ name: bestKnown.name, instance }))}` : null;
}

/** Null unless it is a benchmark. */
export const referByName = async (open: OpenInstance): Promise<InstanceReference | null> =>
  (await referToCatalogue(open.instance)) ?? referToCopy(open);

export const needsOwnCopy = (reference: InstanceReference): boolean =>
  inCatalogue(reference) && reference.includes('@');

const nameIn = (reference: string) => reference.split(/[:@]/)[1];

/** As `resolveInstance`, but it takes the user's own copy of a benchmark if that is open. */
export async function resolveShared(reference: InstanceReference, signal: AbortSignal): Promise<OpenInstance> {
  if (!inCatalogue(reference)) return resolveInstance(reference, signal);
  const name = nameIn(reference);
  const { open } = userWork();
  const isNamesake = open.bestKnown?.name === name;
  if (isNamesake && (await referByName(open)) === reference) return open;
  if (!needsOwnCopy(reference)) return resolveInstance(reference, signal);
  const served = await (await import('../../session/benchmarks')).loadServedCity(name, signal);
  if (served && referToCopy(served) === reference) return served;
  throw new InputError(
    isNamesake
      ? `Your copy of ${name} differs from the sender’s. Open the same file as theirs, or ask them for the run as a file.`
      : `It needs the benchmark ${name}, which is too large for a link. Open your copy of its file, and the run follows. If you have none, ask the sender for the run as a file.`,
  );
}

/** Calls `retry` if the next instance that the user opens is the benchmark. */
export function awaitOwnCopy(reference: InstanceReference, retry: () => void): void {
  if (!inCatalogue(reference)) return;
  const stop = useSession.subscribe(({ open }, before) => {
    if (open === before.open) return;
    stop();
    if (open.bestKnown?.name === nameIn(reference) && open.source.kind === 'file') setTimeout(retry);
  });
}
