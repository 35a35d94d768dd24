import { readInstance, readSolution } from '../../formats';
import { checkSolution, type Verdict } from '../../model/checker';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { type Benchmark, recognise, recogniseBenchmark } from '.';
import { hasPublishedSolution, mirrorUrls } from './mirrors';

const TIMEOUT_MS = 10_000;

export interface FetchOptions {
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** Where the data folder is served, ending in a slash; null if it is not. A worker needs a full address. */
  readonly dataUrl?: string | null;
  /** False to look in the data folder only, as before the user has asked for a download. */
  readonly download?: boolean;
  /** An earlier download, which is used if it is still sound. */
  readonly kept?: Uint8Array | null;
  /** For each address. */
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal;
}

export interface Fetched {
  /** As received, to be kept for offline use. */
  readonly bytes: Uint8Array;
  /** Null for the kept copy. */
  readonly url: string | null;
}

/** From the data folder, else from a mirror. The `InputError` of a failure names each source's cause. */
export function fetchBenchmark(benchmark: Benchmark, options: FetchOptions): Promise<Fetched & { instance: Instance }> {
  return firstSound(benchmark, 'txt', options, (bytes) => {
    try {
      const { instance } = readInstance(bytes);
      if (recogniseBenchmark(instance) === benchmark) return { instance };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    throw new InputError('the file has the wrong hash');
  });
}

/** No mirror has the cities, so only the data folder is asked. Null if it has no such file. */
export async function fetchCity(name: string, options: FetchOptions): Promise<Instance | null> {
  for (const folder of ['data/road/', 'data/']) {
    try {
      const reading = readInstance(await fetchBytes(`${folder}${name}.txt`, options));
      if (recognise(reading)?.name === name) return reading.instance;
    } catch {
      // The user is then asked for the file.
    }
  }
  return null;
}

/** No hash is kept of a solution: it is scored afresh, and must be feasible. */
export async function fetchPublishedSolution(
  benchmark: Benchmark,
  instance: Instance,
  options: FetchOptions,
): Promise<Fetched & { solution: Solution; verdict: Verdict }> {
  if (!hasPublishedSolution(benchmark)) throw new InputError(`No solution of ${benchmark.name} is published.`);
  return firstSound(benchmark, 'sol', options, (bytes) => {
    const { solution } = readSolution(bytes, instance);
    const verdict = checkSolution(instance, solution);
    if (!verdict.feasible) throw new InputError(`the solution is infeasible. ${verdict.violations[0].message}`);
    return { solution, verdict };
  });
}

async function firstSound<T>(
  benchmark: Benchmark,
  extension: 'txt' | 'sol',
  options: FetchOptions,
  accept: (bytes: Uint8Array) => T,
): Promise<Fetched & T> {
  const { dataUrl = 'data/', download = true, kept } = options;
  try {
    if (kept) return { bytes: kept, url: null, ...accept(kept) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const { name, size } = benchmark;
  const file = `${name}.${extension}`;
  const folders = [extension === 'txt' ? 'li-lim/' : 'li-lim-solutions/', '', `${size}/`, `pdp_${size}/`];
  const sources = [
    { label: 'The data folder', urls: dataUrl === null ? [] : folders.map((folder) => dataUrl + folder + file) },
    ...(download ? mirrorUrls(benchmark, extension) : []).map((url) => ({ label: new URL(url).host, urls: [url] })),
  ];
  const causes = new Map<string, string>();
  for (const { label, urls } of sources) {
    for (const url of urls) {
      options.signal?.throwIfAborted();
      try {
        const bytes = await fetchBytes(url, options);
        return { bytes, url, ...accept(bytes) };
      } catch (error) {
        // A file that is there but wrong says more than the other folders' lack of one.
        if ((causes.get(label) ?? NOT_FOUND) === NOT_FOUND) causes.set(label, messageOf(error));
        if (!(error instanceof InputError)) break;
      }
    }
  }
  options.signal?.throwIfAborted();
  const lines = [...causes].map(([label, cause]) => `${label}: ${cause.replace(/\.$/, '')}.`);
  throw new InputError([`${file} could not be fetched. If you have the file, open it by hand.`, ...lines].join('\n'));
}

const NOT_FOUND = 'the file was not found (404)';

/** An `InputError` is about the file; any other error means that the source cannot be reached. */
async function fetchBytes(url: string, { fetch, timeoutMs = TIMEOUT_MS, signal }: FetchOptions): Promise<Uint8Array> {
  const timeout = AbortSignal.timeout(timeoutMs);
  // Safari 17.0 cannot combine signals by itself.
  const either = new AbortController();
  for (const each of [signal, timeout])
    each?.addEventListener('abort', () => either.abort(), { signal: either.signal });
  try {
    const response = await fetch(url, { signal: either.signal });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    if (response.status === 404) throw new InputError(NOT_FOUND);
    throw new InputError(
      response.status === 429 ? 'too many requests (429); try again later' : `the server answered ${response.status}`,
    );
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new Error(timeout.aborted ? `timed out after ${timeoutMs / 1000} s` : 'no connection');
  }
}
