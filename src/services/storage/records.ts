// Versioned records in IndexedDB. Nothing here throws: what goes wrong is told to the user. Import it lazily.
import { createStore } from 'zustand';
import { messageOf } from '../../model/input-error';
import { isEmbedded } from '../embedding';
import { deleteStored, getStored, isEnvelope, keysUnder, readAndWrite } from './database';
import { reportConflict, reportDamaged, reportFailure, reportNewer } from './reports';

export interface RecordSpec<T> {
  readonly key: string;
  /** The latest that can be read. */
  readonly version: number;
  /** The version to write, where an earlier one can hold some data. */
  versionFor?(data: unknown): number;
  /** Opens a sentence, as "The saved experiment". */
  readonly label: string;
  /** Checks what was stored by this version or an earlier one, and throws if it is damaged. */
  parse(data: unknown, version: number): T;
  /**
   * What a write does to a record that this tab has not seen. By default, that one is quarantined and reported.
   * `never-replace` also refuses to write over a record that this tab has seen.
   */
  readonly onConflict?: 'refuse' | 'replace' | 'never-replace';
  /** The record can be fetched again, so its loss is not worth a notice. */
  readonly isCache?: boolean;
}

export type WriteOutcome = 'saved' | 'conflict' | 'failed';

/** Records that could not be read or were displaced stay under this prefix until the user deletes them. */
export const QUARANTINE = 'aside/';

type Destination = Omit<RecordSpec<unknown>, 'parse'>;

const tab = createStore(() => ({
  /** By key: the stamp of the record as this tab last read or wrote it. */
  seenStamps: new Map<string, string>(),
  /** By key: what storage would not take. It reads like any record, so that a project file still rescues it. */
  unsaved: new Map<string, { readonly spec: Destination; readonly data: unknown }>(),
}));

const stampOf = (stored: unknown) => (isEnvelope(stored) ? stored.stamp : null);
const isNewer = (stored: unknown, version: number) => isEnvelope(stored) && stored.version > version;

/** Unique without `crypto.randomUUID`, which a page served over plain HTTP lacks. */
export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;

/** Null if there is none, or it cannot be read. Reading only to list it gives no right to write over it. */
export async function readRecord<T>(spec: RecordSpec<T>, { toChange = true } = {}): Promise<T | null> {
  const { key, label, version, isCache } = spec;
  const { seenStamps, unsaved } = tab.getState();
  if (unsaved.has(key)) return spec.parse(unsaved.get(key)?.data, version);
  if (isEmbedded()) return null;
  const stored = await getStored(key).catch(() => undefined);
  if (stored === undefined) return null;
  if (isNewer(stored, version)) {
    if (!isCache) reportNewer(label, key, stored);
    return null;
  }
  try {
    if (!isEnvelope(stored)) throw new Error('It is not a record of PDPTW Lab.');
    const value = spec.parse(stored.data, stored.version);
    if (toChange) seenStamps.set(key, stored.stamp);
    return value;
  } catch (error) {
    if (isCache) return null;
    const moved = { [`${QUARANTINE}${key}/${newId()}`]: stored, [key]: undefined };
    await readAndWrite(key, (now) => (now !== undefined && stampOf(now) === stampOf(stored) ? moved : {})).catch(
      () => {},
    );
    reportDamaged(label, key, stored, messageOf(error));
    return null;
  }
}

/** `data` is anything that can be cloned, typed arrays included. Writes land in the order of the calls. */
export async function writeRecord(spec: Destination, data: unknown): Promise<WriteOutcome> {
  const { key, label, version, isCache, onConflict = isCache ? 'replace' : undefined } = spec;
  const { seenStamps, unsaved } = tab.getState();
  if (isEmbedded()) {
    keepUnsaved(spec, data);
    return 'failed';
  }
  const envelope = { version: spec.versionFor?.(data) ?? version, stamp: newId(), data };
  let outcome: WriteOutcome = 'saved';
  let report = () => {};
  let stampBefore: string | undefined;
  try {
    await readAndWrite(key, (stored) => {
      stampBefore = seenStamps.get(key);
      if (isNewer(stored, version)) {
        outcome = 'failed';
        if (!isCache) report = () => reportNewer(label, key, stored);
        return {};
      }
      const isUnseen = stored !== undefined && stampOf(stored) !== stampBefore && onConflict !== 'replace';
      if (onConflict === 'never-replace' ? stored !== undefined : isUnseen && onConflict === 'refuse') {
        outcome = 'conflict';
        return {};
      }
      seenStamps.set(key, envelope.stamp);
      if (!isUnseen) return { [key]: envelope };
      report = () => reportConflict(label, key, stored);
      return { [key]: envelope, [`${QUARANTINE}${key}/${newId()}`]: stored };
    });
  } catch (error) {
    if (stampBefore !== undefined) seenStamps.set(key, stampBefore);
    if (isCache) return 'failed';
    keepUnsaved(spec, data);
    reportFailure(error);
    return 'failed';
  }
  if (outcome === 'saved') unsaved.delete(key);
  report();
  return outcome;
}

/** Keeps a record for as long as the tab is open, without trying to store it. */
export function keepUnsaved(spec: Destination, data: unknown): void {
  tab.getState().unsaved.set(spec.key, { spec, data });
}

export const unsavedRecord = (key: string) => tab.getState().unsaved.get(key);

export const isUnsaved = (key: string): boolean => tab.getState().unsaved.has(key);

/** In the order of their first writes, so that no record is stored before one that it needs. */
async function retryUnsaved(): Promise<void> {
  for (const { spec, data } of tab.getState().unsaved.values())
    if ((await writeRecord(spec, data)) === 'failed') return;
}

/** The room that this makes goes to the records that found none. What a user deletes goes through `deletion.ts`. */
export async function deleteRecords(...keys: string[]): Promise<void> {
  for (const key of keys) tab.getState().unsaved.delete(key);
  await deleteStored(keys).then(retryUnsaved, reportFailure);
}

/** Deletes a record unless another tab has written it since this one saw it. */
export async function deleteIfUnchanged(key: string): Promise<void> {
  const { seenStamps, unsaved } = tab.getState();
  if (unsaved.delete(key)) return;
  const seen = seenStamps.get(key);
  await readAndWrite(key, (stored) => (stampOf(stored) === seen ? { [key]: undefined } : {})).catch(reportFailure);
}

export async function listKeys(prefix: string): Promise<string[]> {
  const stored = isEmbedded() ? [] : await keysUnder(prefix).catch(() => []);
  return [...new Set([...stored, ...[...tab.getState().unsaved.keys()].filter((key) => key.startsWith(prefix))])];
}
