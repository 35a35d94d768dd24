// Lessons and progress, out to a project file and back in.

import type { Project } from '../../documents/project-file';
import { lessonRecord, listLessons, listProgress, progressRecord } from '../../services/storage/lesson-records';
import { newId, readRecord, writeRecord } from '../../services/storage/records';

type Part = Pick<Project, 'lessons' | 'progress'>;

const byId = <T extends { id: string }>(list: readonly T[]) =>
  Object.fromEntries(list.map(({ id, ...record }) => [id, record]));

export const exportLessons = async (): Promise<Part> => ({
  lessons: byId(await listLessons()),
  progress: byId(await listProgress()),
});

/** Replaces nothing. Another version of a lesson that is here becomes a lesson of its own. */
export async function importLessons({ lessons, progress }: Part): Promise<void> {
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
