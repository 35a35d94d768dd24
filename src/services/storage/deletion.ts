// Whatever a user deletes from storage goes through here, and so has an undo.

import { create } from 'zustand';
import { offerUndo } from '../undo';
import { copyRecords, deleteRecords, restoreRecord } from './records';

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
