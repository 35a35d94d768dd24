// The catalogue as the page uses it. Import it lazily.
import type { InstanceReading } from '../formats/common/reading';
import {
  type Benchmark,
  benchmarkNamed,
  creditOf,
  datedOf,
  type KnownInstance,
  knownNamed,
  originOf,
  recognise,
} from '../instances/catalogue';
import type { FetchOptions } from '../instances/catalogue/download';
import { hasPublishedSolution } from '../instances/catalogue/mirrors';
import { describeGap } from '../model/gap';
import { InputError } from '../model/input-error';
import type { Instance, ObjectiveChoice } from '../model/instance';
import { VEHICLES_FIRST, withObjective } from '../model/objective';
import { listKeys, type RecordSpec, readRecord, writeRecord } from '../services/storage/records';
import type { BestKnown, OpenInstance } from './open-instance';

const PREFIX = 'benchmark/';

type LoadOptions = Pick<FetchOptions, 'download' | 'signal'>;

function keptFile(file: string): RecordSpec<Uint8Array | null> {
  const parse = (data: unknown) => (data instanceof Uint8Array ? data : null);
  return { key: PREFIX + file, version: 1, label: file, isCache: true, parse };
}

async function keeping<T extends { bytes: Uint8Array }>(
  file: string,
  load: (options: FetchOptions) => Promise<T>,
): Promise<T> {
  const kept = await readRecord(keptFile(file));
  const fetched = await load({ fetch: (url, init) => fetch(url, init), kept });
  if (fetched.bytes !== kept) await writeRecord(keptFile(file), fetched.bytes);
  return fetched;
}

/**
 * The copy kept in this browser, else the data folder's, else a download; pass `download: false` until the
 * user has asked for one. Throws an `InputError` that names each source's cause.
 */
export async function loadBenchmark(name: string, options: LoadOptions = {}): Promise<OpenInstance> {
  const benchmark = benchmarkNamed(name);
  if (!benchmark) throw new InputError(`The catalogue has no instance “${name.slice(0, 40)}”.`);
  const { fetchBenchmark } = await import('../instances/catalogue/download');
  const { instance } = await keeping(`${benchmark.name}.txt`, (sources) =>
    fetchBenchmark(benchmark, { ...sources, ...options }),
  );
  const source = { kind: 'catalogue', name: benchmark.name } as const;
  return { name: benchmark.name, instance, source, bestKnown: bestKnownOf(benchmark, instance) };
}

/** A city from the data folder, if it is there. */
export async function loadServedCity(name: string, signal: AbortSignal): Promise<OpenInstance | null> {
  const city = knownNamed(name);
  if (!city || benchmarkNamed(name)) return null;
  const { fetchCity } = await import('../instances/catalogue/download');
  const instance = await fetchCity(city.name, { fetch: (url, init) => fetch(url, init), signal });
  return instance && { name: city.name, instance, source: { kind: 'file' }, bestKnown: bestKnownOf(city, instance) };
}

/** The names of the instances that open with no connection. */
export async function keptBenchmarks(): Promise<Set<string>> {
  const files = (await listKeys(PREFIX)).filter((key) => key.endsWith('.txt'));
  return new Set(files.map((key) => key.slice(PREFIX.length, -'.txt'.length)));
}

async function loadPublished(benchmark: Benchmark, instance: Instance) {
  const { fetchPublishedSolution } = await import('../instances/catalogue/download');
  const file = `${benchmark.name}.sol`;
  const { solution, verdict } = await keeping(file, (sources) => fetchPublishedSolution(benchmark, instance, sources));
  return { solution, isBehind: describeGap(VEHICLES_FIRST, verdict, benchmark.best).startsWith('+') };
}

export function bestKnownOf({ name, best }: KnownInstance, instance: Instance): BestKnown {
  const benchmark = benchmarkNamed(name);
  return {
    name,
    vehicles: best.vehicles,
    distance: best.distance,
    dated: datedOf(best),
    origin: originOf(best),
    credit: creditOf(best),
    ...(benchmark && hasPublishedSolution(benchmark) && { loadSolution: () => loadPublished(benchmark, instance) }),
  };
}

/** The record of an instance from anywhere, if its content or its header shows it to be a benchmark's. */
export function recognisedBest(reading: Pick<InstanceReading, 'instance' | 'header'>): BestKnown | undefined {
  const known = recognise(reading);
  return known && bestKnownOf(known, reading.instance);
}

export function bestKnownNamed(name: string, instance: Instance): BestKnown | undefined {
  const known = instance.objective ? undefined : knownNamed(name);
  return known && bestKnownOf(known, instance);
}

/** The same stops under the objective given. Without one, that is the paper's order, and the record comes back. */
export function underObjective(open: OpenInstance, choice: ObjectiveChoice = {}): OpenInstance {
  const instance = withObjective(open.instance, choice.objective ?? 'vehicles', choice.vehicleCost);
  const { knownAs = open.bestKnown?.name } = open;
  const bestKnown = knownAs ? bestKnownNamed(knownAs, instance) : recognisedBest({ instance });
  return { ...open, instance, knownAs, bestKnown };
}
