// Versioned records in IndexedDB. Nothing here throws: what goes wrong is told to the user. Import it lazily.
import { messageOf } from '../../model/input-error';
import { reportConflict, reportDamaged, reportFailure, reportNewer } from './reports';
import { discard, exchange, isEnvelope, keysUnder, take } from './shelf';

export interface RecordSpec<T> {
  readonly key: string;
  readonly version: number;
  /** Opens a sentence, as "The saved experiment". */
  readonly label: string;
  /** Checks what was stored by this version or an earlier one, and throws if it is damaged. */
  parse(data: unknown, version: number): T;
  /** What a write does to a record that this tab has not seen. By default, it is set aside and reported. */
  readonly onConflict?: 'refuse' | 'replace';
  /** The record can be fetched again, so its loss is not worth a notice. */
  readonly isCache?: boolean;
}

export type WriteOutcome = 'saved' | 'conflict' | 'failed';

/** Records that could not be read or were displaced stay under this prefix until the user deletes them. */
export const ASIDE = 'aside/';

const seenStamps = new Map<string, string>();
const stampOf = (stored: unknown) => (isEnvelope(stored) ? stored.stamp : null);
const isNewer = (stored: unknown, version: number) => isEnvelope(stored) && stored.version > version;

/** Unique without `crypto.randomUUID`, which a page served over plain HTTP lacks. */
export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;

/** Null if there is none, or it cannot be read. Reading only to list it gives no right to write over it. */
export async function readRecord<T>(spec: RecordSpec<T>, { toChange = true } = {}): Promise<T | null> {
  const { key, label, version, isCache } = spec;
  const stored = await take(key).catch(() => undefined);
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
    const moved = { [`${ASIDE}${key}/${newId()}`]: stored, [key]: undefined };
    await exchange(key, (now) => (now !== undefined && stampOf(now) === stampOf(stored) ? moved : {})).catch(() => {});
    reportDamaged(label, key, stored, messageOf(error));
    return null;
  }
}

/** `data` is anything that can be cloned, typed arrays included. Writes land in the order of the calls. */
export async function writeRecord(spec: Omit<RecordSpec<unknown>, 'parse'>, data: unknown): Promise<WriteOutcome> {
  const { key, label, version, isCache, onConflict = isCache ? 'replace' : undefined } = spec;
  const envelope = { version, stamp: newId(), data };
  let outcome: WriteOutcome = 'saved';
  let report = () => {};
  let stampBefore: string | undefined;
  try {
    await exchange(key, (stored) => {
      stampBefore = seenStamps.get(key);
      if (isNewer(stored, version)) {
        outcome = 'failed';
        if (!isCache) report = () => reportNewer(label, key, stored);
        return {};
      }
      const isUnseen = stored !== undefined && stampOf(stored) !== stampBefore && onConflict !== 'replace';
      if (isUnseen && onConflict === 'refuse') {
        outcome = 'conflict';
        return {};
      }
      seenStamps.set(key, envelope.stamp);
      if (!isUnseen) return { [key]: envelope };
      report = () => reportConflict(label, key, stored);
      return { [key]: envelope, [`${ASIDE}${key}/${newId()}`]: stored };
    });
  } catch (error) {
    if (stampBefore !== undefined) seenStamps.set(key, stampBefore);
    if (!isCache) reportFailure(error);
    return 'failed';
  }
  report();
  return outcome;
}

export const deleteRecords = (...keys: string[]): Promise<void> => discard(keys).catch(reportFailure);

export const listKeys = (prefix: string): Promise<string[]> => keysUnder(prefix).catch(() => []);
