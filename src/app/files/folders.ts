import type { DroppedFile } from '../../formats/dropped-files';

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children = [];
  // A reader gives its entries a batch at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function filesOf(entry: FileSystemEntry): Promise<DroppedFile[]> {
  if (entry.isDirectory) {
    const children = await childrenOf(entry as FileSystemDirectoryEntry);
    return filesUnder(children.filter(({ name }) => !name.startsWith('.')));
  }
  const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return [{ path: entry.fullPath.slice(1), blob }];
}

/** Every file in dropped folders, however deep. */
export async function filesUnder(entries: readonly FileSystemEntry[]): Promise<DroppedFile[]> {
  return (await Promise.all(entries.map(filesOf))).flat();
}
