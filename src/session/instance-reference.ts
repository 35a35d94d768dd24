// How a link or a lesson says which instance it means.

import { instanceFromJson, instanceToJson } from '../formats/instance/json';
import { DEPOT, type Instance } from '../model/instance';
import { withoutOtherColumns } from '../model/leave-out';
import { notify } from '../services/notices';
import { loadBundled } from './bundled';
import type { OpenInstance } from './open-instance';

/** An example's id, `catalogue:NAME`, or the instance itself. */
export type InstanceReference = string | Record<string, unknown>;

const CATALOGUE = 'catalogue:';
const QUIET_WAIT_MS = 500;

export const inCatalogue = (reference: InstanceReference): reference is `catalogue:${string}` =>
  typeof reference === 'string' && reference.startsWith(CATALOGUE);

export function referTo({ name, instance, source, bestKnown }: OpenInstance): InstanceReference {
  if (source.kind === 'bundled') return source.id;
  if (source.kind === 'catalogue') return CATALOGUE + source.name;
  const json = instanceToJson(withoutOtherColumns(instance), name);
  // A city is known by its file's header alone, which the instance does not hold.
  return { ...json, ...(bestKnown && instance.matrices && { knownAs: bestKnown.name }) };
}

/** For an instance from a file, if it is exactly one of the catalogue's. A name would not carry its caveats. */
export async function referToCatalogue(instance: Instance): Promise<InstanceReference | null> {
  const benchmark = (await import('../instances/catalogue')).recogniseBenchmark(instance);
  const isExact = benchmark?.fleet === instance.fleet && instance.stops[DEPOT].id === 0 && !instance.caveats;
  return benchmark && isExact ? CATALOGUE + benchmark.name : null;
}

export async function resolveInstance(reference: InstanceReference, signal?: AbortSignal): Promise<OpenInstance> {
  if (inCatalogue(reference)) return fetchFromCatalogue(reference.slice(CATALOGUE.length), signal);
  if (typeof reference === 'string') return loadBundled(reference);
  const { knownAs, ...json } = reference;
  const { instance, name = 'Shared instance' } = instanceFromJson(json);
  const header = typeof knownAs === 'string' ? { NAME: knownAs, LOCATION: 'in a link' } : undefined;
  const bestKnown = (await import('./benchmarks')).recognisedBest({ instance, header });
  return { name, instance, source: { kind: 'file' }, bestKnown };
}

async function fetchFromCatalogue(name: string, signal?: AbortSignal): Promise<OpenInstance> {
  const telling = setTimeout(() => notify({ tone: 'info', title: `Fetching ${name.slice(0, 40)}…` }), QUIET_WAIT_MS);
  try {
    return await (await import('./benchmarks')).loadBenchmark(name, { signal });
  } finally {
    clearTimeout(telling);
  }
}
