import { createStore } from 'zustand';
import { messageOf } from '../../model/input-error';
import { download } from '../download';
import { type Notice, notify } from '../notices';

const told = createStore<{ readonly titles: readonly string[] }>(() => ({ titles: [] }));

const tell = (notice: Omit<Notice, 'id'>) => notify({ ...notice, isGeneral: true });

/** Saving is tried again and again, and a dismissed notice must not return each time. */
function tellOnce(notice: Omit<Notice, 'id'>): void {
  const { titles } = told.getState();
  if (titles.includes(notice.title)) return;
  tell(notice);
  told.setState({ titles: [...titles, notice.title] });
}

/** For when other work comes on screen, which is at the same risk. */
export const warnAgain = (): void => told.setState({ titles: [] });

export function downloadRecord(key: string, stored: unknown): void {
  const text = JSON.stringify(stored, (_, value) => {
    if (typeof value === 'bigint') return String(value);
    return ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;
  });
  download(`${key}.json`, text, 'application/json');
}

const rescue = (key: string, stored: unknown) => ({ label: 'Download it', run: () => downloadRecord(key, stored) });

export function reportFailure(error: unknown): void {
  const advice = 'Your work lasts until this tab is closed. To keep it, choose Project file in the Export menu.';
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  tellOnce({
    tone: 'warning',
    title: `Your work is not being saved: the browser’s storage is ${isFull ? 'full' : 'blocked'}`,
    detail: isFull ? `${advice} Deleting saved instances makes room.` : `${advice}\nCause: ${messageOf(error)}`,
  });
}

export function reportDamaged(label: string, key: string, stored: unknown, cause: string): void {
  tell({
    tone: 'warning',
    title: `${label} could not be read, and was set aside`,
    detail: cause,
    action: rescue(key, stored),
  });
}

export function reportNewer(label: string, key: string, stored: unknown): void {
  tellOnce({
    tone: 'warning',
    title: `${label} was saved by a newer PDPTW Lab`,
    detail: 'It is left as it is, and nothing is saved over it. Reload the page to get the newer version.',
    action: rescue(key, stored),
  });
}

export function reportConflict(label: string, key: string, stored: unknown): void {
  tell({
    tone: 'warning',
    title: `${label} was also changed in another tab`,
    detail: 'This tab’s version is now the saved one. The other was set aside.',
    action: rescue(key, stored),
  });
}
