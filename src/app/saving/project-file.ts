// All saved work as one file, out and in.

import { packInstance, unpackInstance } from '../../documents/packed-instance';
import type { Project } from '../../documents/project-file';
import type { SavedWork } from '../../documents/saved-work';
import { pinFromJson, pinToJson } from '../../documents/stored-experiments';
import { listSavedExperiments, useExperiments } from '../../features/experiment/experiments';
import { loadPins, storePin } from '../../features/experiment/pins';
import { exportExperiments, importExperiment } from '../../features/experiment/saved';
import { closeDialog } from '../../features/library/store';
import { MOST_BYTES } from '../../formats/common/limits';
import { instanceIdOf } from '../../instances/fingerprint';
import type { Instance } from '../../model/instance';
import { counted } from '../../model/wording';
import { download } from '../../services/download';
import { notify } from '../../services/notices';
import { withReader } from '../../services/reader-tasks';
import { lessonRecord, listLessons, listProgress, progressRecord } from '../../services/storage/lesson-records';
import { newId, readRecord, writeRecord } from '../../services/storage/records';
import {
  boundsRecord,
  draftRecord,
  instanceRecord,
  listDrafts,
  listWork,
  secondVersionOf,
  workRecord,
} from '../../services/storage/work-records';
import { userWork } from '../../session/work';
import type { Reader } from '../../worker/reader';
import { saveNow, showSavedWork } from './autosave';
import { takeInventory } from './inventory';
import { workToJson } from './work-json';
import { renewLabels, storeWork } from './write-work';

type Lessons = Pick<Project, 'lessons' | 'progress'>;

const byId = <T extends { id: string }>(list: readonly T[]) =>
  Object.fromEntries(list.map(({ id, ...record }) => [id, record]));

const exportLessons = async (): Promise<Lessons> => ({
  lessons: byId(await listLessons()),
  progress: byId(await listProgress()),
});

/** Replaces nothing. Another version of a lesson that is here becomes a lesson of its own. */
async function importLessons({ lessons, progress }: Lessons): Promise<void> {
  const present = await listLessons();
  for (const [id, stored] of Object.entries(lessons)) {
    if (present.some(({ lesson }) => JSON.stringify(lesson) === JSON.stringify(stored.lesson))) continue;
    await writeRecord(lessonRecord(present.some((other) => other.id === id) ? `own-${newId()}` : id), stored);
  }
  for (const [id, theirs] of Object.entries(progress)) {
    const own = await readRecord(progressRecord(id));
    await writeRecord(progressRecord(id), { ...theirs, ...own, answers: { ...theirs.answers, ...own?.answers } });
  }
}

export async function gatherProject(): Promise<Project> {
  const { ownId, works, drafts } = await takeInventory();
  const own = userWork();
  const boundsOf = async (id: string) => (await readRecord(boundsRecord(id))) ?? undefined;
  const instances = [
    {
      work: workToJson(own),
      instance: packInstance(own.open.instance),
      bounds: await boundsOf(instanceIdOf(own.open)),
    },
  ];
  for (const { id, isUnsaved: _unsaved, ...work } of works) {
    const instance = id === ownId ? null : await readRecord(instanceRecord(id));
    if (instance) instances.push({ work, instance: packInstance(instance), bounds: await boundsOf(id) });
  }
  return {
    instances,
    drafts: drafts.map(({ id: _id, ...draft }) => draft),
    pins: (await loadPins()).map(pinToJson),
    experiments: await exportExperiments(),
    ...(await exportLessons()),
  };
}

export async function exportProject(): Promise<void> {
  const project = await gatherProject();
  const blob = await withReader('Writing the project file', (reader) =>
    reader.call((api) => api.writeProject(project)),
  );
  download(`pdptw-lab-project-${new Date().toISOString().slice(0, 10)}.json`, blob, 'application/json');
  if (blob.size <= MOST_BYTES) return;
  notify({
    tone: 'warning',
    title: 'The project file is too large to be opened again',
    detail: `The limit is ${MOST_BYTES / 2 ** 20} MB. Export the largest instances one by one, delete them under Saved, and export the project again.`,
  });
}

async function importInstances(instances: Project['instances']) {
  await saveNow();
  const present = await listWork();
  const stored: { id: string; work: SavedWork; instance: Instance }[] = [];
  for (const { work, instance: packed, bounds } of instances) {
    const instance = unpackInstance(packed);
    const hash = instanceIdOf({ name: work.name, instance });
    const versions = present.filter(({ id }) => id.startsWith(hash));
    const same = versions.find(
      ({ id: _id, savedAt: _at, ...other }) =>
        JSON.stringify({ ...work, savedAt: undefined }) === JSON.stringify(other),
    );
    if (versions.length > 0) await renewLabels(hash, instance);
    const isTaken = versions.length > 0 || stored.some(({ id }) => id === hash);
    const { id } = same ?? (await storeWork(isTaken ? secondVersionOf(hash) : hash, work, instance));
    // Reading it makes this tab the one that may write to it next.
    if (same && stored.length === 0) await readRecord(workRecord(id));
    if (bounds && !(await readRecord(boundsRecord(id)))) await writeRecord(boundsRecord(id), bounds);
    stored.push({ id, work, instance });
  }
  return stored;
}

async function importDrafts(drafts: Project['drafts']): Promise<void> {
  const present = await listDrafts();
  for (const draft of drafts) {
    if (present.some(({ name, savedAt }) => name === draft.name && savedAt === draft.savedAt)) continue;
    await writeRecord(draftRecord(newId()), draft);
  }
}

async function importPins(pins: Project['pins']): Promise<void> {
  let leftOut = 0;
  for (const pin of pins) if (!(await storePin(pinFromJson(pin)))) leftOut++;
  if (leftOut === 0) return;
  notify({
    tone: 'warning',
    title: `${counted(leftOut, 'pinned run')} of the project did not fit`,
    detail: 'Unpin some runs in Experiment, and open the project again.',
  });
}

/** Adds a project's work to what is saved here, replacing nothing, and shows its first instance. */
export async function importProject(project: Project): Promise<void> {
  const { instances, drafts, pins, experiments } = project;
  const lessonCount = Object.keys(project.lessons).length;
  const [first] = await importInstances(instances);
  await importDrafts(drafts);
  await importPins(pins);
  await importLessons(project);
  for (const experiment of experiments) await importExperiment(experiment);
  if (useExperiments.getState().restoring) await listSavedExperiments();
  await showSavedWork(first.id, first.work, first.instance);
  closeDialog();
  const inExperiment = `${counted(pins.length, 'pinned run')} and ${counted(experiments.length, 'experiment')}: see Experiment.`;
  notify({
    tone: 'info',
    title: 'Opened the project',
    detail: [
      `${counted(instances.length, 'instance')} and ${counted(drafts.length, 'draft')}: see Saved in the instance library.`,
      ...(pins.length + experiments.length > 0 ? [inExperiment] : []),
      ...(lessonCount > 0 ? [`${counted(lessonCount, 'lesson')}: see Lessons.`] : []),
    ].join('\n'),
  });
}

export async function openProject(reader: Reader, blob: Blob): Promise<void> {
  await importProject(await reader.call((api) => api.readProject(blob)));
}
