import { listKeys, type RecordSpec, readRecord } from './records';

/** All records of one kind, newest first. */
export async function listRecords<T extends { savedAt: number }>(
  recordOf: (id: string) => RecordSpec<T>,
): Promise<(T & { id: string })[]> {
  const prefix = recordOf('').key;
  const found = [];
  for (const key of await listKeys(prefix)) {
    const id = key.slice(prefix.length);
    const value = await readRecord(recordOf(id), { toChange: false });
    if (value) found.push({ ...value, id });
  }
  return found.sort((a, b) => b.savedAt - a.savedAt);
}
