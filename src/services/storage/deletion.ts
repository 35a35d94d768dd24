// Whatever a user deletes from storage goes through here, and so has an undo.

import { create } from 'zustand';
import { isEmbedded } from '../embedding';
import { offerUndo } from '../undo';
import { getStored, isEnvelope, readAndWrite } from './database';
import { deleteRecords, isUnsaved, keepUnsaved, listKeys, unsavedRecord, writeRecord } from './records';
import { reportFailure } from './reports';

/** A record exactly as it is kept, even if it is damaged or storage would not take it. */
interface Copy {
  readonly key: string;
  readonly stored: unknown;
  readonly unsaved?: ReturnType<typeof unsavedRecord>;
}

export function copyRecords(keys: readonly string[]): Promise<Copy[]> {
  const copy = async (key: string) => ({
    key,
    unsaved: unsavedRecord(key),
    stored: isEmbedded() ? undefined : await getStored(key).catch(() => undefined),
  });
  return Promise.all(keys.map(copy));
}

/** Replaces nothing. If its key has been taken, the record goes to `spareKey`, or else gives way. */
async function restoreRecord({ key, stored, unsaved }: Copy, spareKey?: string): Promise<void> {
  const keep = async (to: string | undefined) => {
    if (!to) return;
    if (unsaved) await writeRecord({ ...unsaved.spec, key: to }, unsaved.data);
    else if (isEnvelope(stored)) keepUnsaved({ key: to, version: stored.version, label: 'A record' }, stored.data);
  };
  if (unsaved) return keep((await listKeys(key)).includes(key) ? spareKey : key);
  if (stored === undefined) return;
  let target: string | undefined = key;
  try {
    await readAndWrite(key, (present) => {
      if (present !== undefined || isUnsaved(key)) target = spareKey;
      return target ? { [target]: stored } : {};
    });
  } catch (error) {
    await keep(target);
    reportFailure(error);
  }
}

interface Options {
  /** Records that stay, but that the deleted ones cannot do without. Undo brings them back if they have gone since. */
  readonly needs?: readonly string[];
  /** Another key for a record whose own has been written since. Without one, the later record stands. */
  readonly elsewhere?: (key: string) => string | undefined;
  readonly onRestored?: () => unknown;
}

/** Counts deletions and their undoing, so that a list knows when to read storage again. */
export const useDeletions = create(() => 0);

const noteChange = () => useDeletions.setState((count) => count + 1);

/** `what` opens a sentence, as "The draft Monday". Records come back in the order of `keys`. */
export async function deleteWithUndo(what: string, keys: readonly string[], options: Options = {}): Promise<void> {
  const { needs = [], elsewhere, onRestored } = options;
  const copies = await copyRecords([...new Set([...needs, ...keys])]);
  await deleteRecords(...keys);
  noteChange();
  offerUndo(`${what} was deleted`, async () => {
    await Promise.all(copies.map((copy) => restoreRecord(copy, elsewhere?.(copy.key))));
    noteChange();
    await onRestored?.();
  });
}
