// All saved work as one file, out and in.
import { MOST_BYTES } from '../../formats/limits';
import { packInstance, unpackInstance } from '../../formats/packed-instance';
import { counted } from '../../model/wording';
import type { Project } from '../../run/saved-work';
import type { Reader } from '../../worker/reader';
import { download } from '../download';
import { runJob } from '../library/jobs';
import { closeDialog } from '../library/store';
import { notify } from '../notices';
import { useWorkspace } from '../workspace';
import { openWork, saveNow, storeWork } from './autosave';
import { takeInventory } from './inventory';
import { newId, readRecord, writeRecord } from './records';
import { draftRecord, idOf, instanceRecord, listDrafts, listWork, workRecord } from './work-records';

async function gatherProject(): Promise<Project> {
  const { openId, openWork: work, works, drafts } = await takeInventory();
  const instances = [{ work, instance: packInstance(useWorkspace.getState().open.instance) }];
  for (const { id, ...saved } of works) {
    const instance = id === openId ? null : await readRecord(instanceRecord(id));
    if (instance) instances.push({ work: saved, instance: packInstance(instance) });
  }
  return { instances, drafts: drafts.map(({ id: _id, ...draft }) => draft) };
}

export async function exportProject(): Promise<void> {
  const project = await gatherProject();
  const blob = await runJob('Writing the project file', (reader) => reader.call((api) => api.writeProject(project)));
  download(`pdptw-lab-project-${new Date().toISOString().slice(0, 10)}.json`, blob, 'application/json');
  if (blob.size <= MOST_BYTES) return;
  notify({
    tone: 'warning',
    title: 'The project file is too large to be opened again',
    detail: `The limit is ${MOST_BYTES / 2 ** 20} MB. Export the largest instances one by one, delete them under Saved, and export the project again.`,
  });
}

/** Adds a project's work to what is saved here, replacing nothing, and shows its first instance. */
export async function openProject(reader: Reader, blob: Blob): Promise<void> {
  const { instances, drafts } = await reader.call((api) => api.readProject(blob));
  await saveNow();
  const present = await listWork();
  const stored = [];
  for (const { work, instance: packed } of instances) {
    const instance = unpackInstance(packed);
    const hash = idOf(work.name, instance);
    const versions = present.filter(({ id }) => id.startsWith(hash));
    const same = versions.find(
      ({ id: _id, savedAt: _at, ...other }) =>
        JSON.stringify({ ...work, savedAt: undefined }) === JSON.stringify(other),
    );
    const wanted = versions.length > 0 ? `${hash}~${newId()}` : hash;
    const id = same?.id ?? (await storeWork(wanted, work, instance)) ?? wanted;
    // Reading it makes this tab the one that may write to it next.
    if (same && stored.length === 0) await readRecord(workRecord(id));
    stored.push({ id, work, instance });
  }
  const presentDrafts = await listDrafts();
  for (const draft of drafts) {
    if (presentDrafts.some(({ name, savedAt }) => name === draft.name && savedAt === draft.savedAt)) continue;
    await writeRecord(draftRecord(newId()), draft);
  }
  await openWork(stored[0].id, stored[0].work, stored[0].instance);
  closeDialog();
  notify({
    tone: 'info',
    title: 'Opened the project',
    detail: `${counted(instances.length, 'instance')} and ${counted(drafts.length, 'draft')}: see Saved in the instance library.`,
  });
}
