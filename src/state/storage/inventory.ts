import { unsavedDrafts } from '../editor/drafts';
import { currentWork } from './autosave';
import { ASIDE, listKeys } from './records';
import { downloadRecord } from './reports';
import { take } from './shelf';
import { listDrafts, listWork } from './work-records';

export type Inventory = Awaited<ReturnType<typeof takeInventory>>;

/** All that is kept, with the drafts that storage would not take. */
export async function takeInventory() {
  const { id: openId, work: openWork } = await currentWork();
  const unsaved = [...unsavedDrafts].map(([id, draft]) => ({ ...draft, id }));
  const drafts = [...unsaved, ...(await listDrafts()).filter(({ id }) => !unsavedDrafts.has(id))];
  return { openId, openWork, drafts, works: await listWork(), aside: await listKeys(ASIDE) };
}

export async function rescueAside(key: string): Promise<void> {
  downloadRecord(key, await take(key));
}
