import { saveDrafts } from '../../features/editor/drafts';
import { instanceIdOf } from '../../instances/fingerprint';
import { getStored } from '../../services/storage/database';
import { deleteWithUndo } from '../../services/storage/deletion';
import { isStoragePersistent } from '../../services/storage/persistence';
import { isUnsaved, listKeys, QUARANTINE } from '../../services/storage/records';
import { downloadRecord } from '../../services/storage/reports';
import {
  boundsRecord,
  hashOf,
  instanceRecord,
  listDrafts,
  listWork,
  secondVersionOf,
  workRecord,
} from '../../services/storage/work-records';
import { useSession } from '../../session/store';
import { userWork } from '../../session/work';
import { saveNow } from './autosave';
import { savedIdOf } from './write-work';

/** All the work and drafts that are kept, those that storage would not take included. */
export async function takeInventory() {
  await Promise.all([saveNow(), saveDrafts()]);
  const { open } = userWork();
  const { hasWork } = useSession.getState();
  const works = (await listWork()).map((work) => ({ ...work, isUnsaved: isUnsaved(workRecord(work.id).key) }));
  return {
    /** The record of the user's present work. */
    ownId: savedIdOf(open) ?? (hasWork ? instanceIdOf(open) : undefined),
    works,
    drafts: await listDrafts(),
    quarantined: await listKeys(QUARANTINE),
    isPersistent: await isStoragePersistent(),
  };
}

export async function deleteWork(id: string, name: string): Promise<void> {
  const { key } = workRecord(id);
  const isShared = (await listKeys(workRecord(hashOf(id)).key)).some((other) => other !== key);
  const needs = [instanceRecord(id).key, boundsRecord(id).key];
  const elsewhere = (taken: string) => (taken === key ? workRecord(secondVersionOf(id)).key : undefined);
  await deleteWithUndo(`The work on ${name}`, isShared ? [key] : [...needs, key], { needs, elsewhere });
}

export async function downloadQuarantined(key: string): Promise<void> {
  downloadRecord(key, await getStored(key));
}
