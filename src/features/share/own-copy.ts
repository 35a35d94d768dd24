// A benchmark that is too large for a link goes by name, and the receiver's own copy of its file will do.

import { idAndObjective, idIn, referById } from '../../documents/instance-reference';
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

const idInCatalogue = async (open: OpenInstance) => (await referToCatalogue(open.instance)) ?? referToCopy(open);

/** Null unless it is a benchmark. */
export async function referByName(open: OpenInstance): Promise<InstanceReference | null> {
  const { underObjective } = await import('../../session/benchmarks');
  const id = await idInCatalogue(underObjective(open));
  return id && referById(id, open.instance);
}

export const needsOwnCopy = (reference: InstanceReference): boolean =>
  inCatalogue(reference) && idIn(reference).includes('@');

const nameIn = (reference: InstanceReference) => idIn(reference).split(/[:@]/)[1];

/** As `resolveInstance`, but it takes the user's own copy of a benchmark if that is open. */
export async function resolveShared(reference: InstanceReference, signal: AbortSignal): Promise<OpenInstance> {
  const named = inCatalogue(reference) && idAndObjective(reference);
  if (!named) return resolveInstance(reference, signal);
  const { underObjective } = await import('../../session/benchmarks');
  const { open } = userWork();
  const found = await findBenchmark(named.of, open.instance.objective ? underObjective(open) : open, signal);
  return named.objective ? underObjective(found, named) : found;
}

async function findBenchmark(reference: string, open: OpenInstance, signal: AbortSignal): Promise<OpenInstance> {
  const name = nameIn(reference);
  const isNamesake = open.bestKnown?.name === name;
  if (isNamesake && (await idInCatalogue(open)) === reference) return open;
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
