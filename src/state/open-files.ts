import type { HeapFile } from '../formats/heap';
import { messageOf } from '../model/input-error';
import { useLibrary } from './library/store';
import { dismissAll, notify } from './notices';

async function open(gather: () => Promise<HeapFile[]>): Promise<void> {
  dismissAll();
  useLibrary.setState({ used: true });
  try {
    const [{ openHeap }, files] = await Promise.all([import('./library/open-heap'), gather()]);
    await openHeap(files);
  } catch (error) {
    notify({ tone: 'error', title: 'The files were not opened', detail: messageOf(error) });
  }
}

const named = (file: File): HeapFile => ({ path: file.webkitRelativePath || file.name, blob: file });

/** Opens what the user picked. A file that fails leaves the work on screen as it is. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length > 0) await open(async () => files.map(named));
}

/** Call it during the drop event, after which the browser empties `transfer`. */
export function openDropped(transfer: DataTransfer): Promise<void> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return openFiles([...transfer.files]);
  return open(async () => (await import('./library/folders')).filesUnder(entries));
}
