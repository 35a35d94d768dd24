// From the open instance to a reference in a link or a lesson, and back.

import { type InstanceReference, idAndObjective, idIn, referById } from '../documents/instance-reference';
import { instanceFromJson, instanceToJson } from '../formats/instance/json';
import { DEPOT, type Instance } from '../model/instance';
import { withoutOtherColumns } from '../model/leave-out';
import { notify } from '../services/notices';
import { loadBundled } from './bundled';
import type { OpenInstance } from './open-instance';

export type { InstanceReference };

const CATALOGUE = 'catalogue:';
const QUIET_WAIT_MS = 500;

export const inCatalogue = (reference: InstanceReference): boolean => idIn(reference).startsWith(CATALOGUE);

export function referTo({
  name,
  instance,
  source,
  bestKnown,
  knownAs = bestKnown?.name,
}: OpenInstance): InstanceReference {
  if (source.kind === 'bundled') return referById(source.id, instance);
  if (source.kind === 'catalogue') return referById(CATALOGUE + source.name, instance);
  const json = instanceToJson(withoutOtherColumns(instance), name);
  // A city is known by its file's header alone, which the instance does not hold.
  return { ...json, ...(knownAs && instance.matrices && { knownAs }) };
}

/** For an instance from a file, if it is exactly one of the catalogue's. A name would not carry its caveats. */
export async function referToCatalogue(instance: Instance): Promise<string | null> {
  const benchmark = (await import('../instances/catalogue')).recogniseBenchmark(instance);
  const isExact = benchmark?.fleet === instance.fleet && instance.stops[DEPOT].id === 0 && !instance.caveats;
  return benchmark && isExact ? CATALOGUE + benchmark.name : null;
}

export async function resolveInstance(reference: InstanceReference, signal?: AbortSignal): Promise<OpenInstance> {
  const named = idAndObjective(reference);
  if (named) {
    const { of } = named;
    const open = await (inCatalogue(of) ? fetchFromCatalogue(of.slice(CATALOGUE.length), signal) : loadBundled(of));
    return named.objective ? (await import('./benchmarks')).underObjective(open, named) : open;
  }
  const { knownAs, ...json } = reference as Record<string, unknown>;
  const { instance, name = 'Shared instance' } = instanceFromJson(json);
  const header = typeof knownAs === 'string' ? { NAME: knownAs, LOCATION: 'in a link' } : undefined;
  const bestKnown = (await import('./benchmarks')).recognisedBest({ instance, header });
  return {
    name,
    instance,
    source: { kind: 'file' },
    bestKnown,
    ...(instance.objective && header && { knownAs: header.NAME }),
  };
}

async function fetchFromCatalogue(name: string, signal?: AbortSignal): Promise<OpenInstance> {
  const telling = setTimeout(() => notify({ tone: 'info', title: `Fetching ${name.slice(0, 40)}…` }), QUIET_WAIT_MS);
  try {
    return await (await import('./benchmarks')).loadBenchmark(name, { signal });
  } finally {
    clearTimeout(telling);
  }
}
