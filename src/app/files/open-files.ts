import type { DroppedFile } from '../../formats/dropped-files';
import { messageOf } from '../../model/input-error';
import { dismissAll, notify } from '../../services/notices';
import { noteActivity } from '../../session/store';

async function open(gather: () => Promise<DroppedFile[]>): Promise<void> {
  dismissAll();
  noteActivity();
  try {
    const [{ openDroppedFiles }, files] = await Promise.all([import('./open-dropped'), gather()]);
    await openDroppedFiles(files);
  } catch (error) {
    notify({ tone: 'error', title: 'The files were not opened', detail: messageOf(error) });
  }
}

const named = (file: File): DroppedFile => ({ path: file.webkitRelativePath || file.name, blob: file });

/** Opens what the user picked. A file that fails leaves the work on screen as it is. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length > 0) await open(async () => files.map(named));
}

/** Call it during the drop event, after which the browser empties `transfer`. */
export function openDropped(transfer: DataTransfer): Promise<void> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return openFiles([...transfer.files]);
  return open(async () => (await import('./folders')).filesUnder(entries));
}
