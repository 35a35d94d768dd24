import { lessonFromCode, lessonFromJson } from '../../documents/lesson-file';
import { digest } from '../../documents/shared-run';
import { bundledLessons } from '../../lessons/bundled';
import { finishLesson } from '../../lessons/editing';
import type { Lesson } from '../../lessons/lesson';
import { InputError, messageOf } from '../../model/input-error';
import { assertServable } from '../../model/servability';
import { notify } from '../../services/notices';
import { lessonRecord, listLessons, progressRecord } from '../../services/storage/lesson-records';
import { readRecord, writeRecord } from '../../services/storage/records';
import { showView } from '../../session/navigation';
import { openWhenReady } from '../../session/open-when-ready';
import { lendScreenToLesson, preferOwn } from '../../session/work';
import { dropLesson, followLesson, viewOfPage } from './follow';
import { openPage } from './paging';
import { prepareLesson } from './prepare';
import { carryProgress } from './progress';
import { NO_LESSON, NO_PROGRESS, useLesson } from './store';

/** A bundled lesson, or one that this browser keeps. */
export async function lessonById(id: string): Promise<Lesson> {
  const bundled = bundledLessons.get(id);
  if (bundled) return bundled;
  const saved = await readRecord(lessonRecord(id), { toChange: false });
  if (saved) return finishLesson(saved.lesson);
  const advice = /^(own|received)-/.test(id)
    ? 'This address works only in the browser that keeps the lesson. Ask its author for the link under Share.'
    : 'Choose one under Lessons.';
  throw new InputError(`There is no lesson “${id.slice(0, 60)}”. ${advice}`);
}

/** `page` counts from 1. A failure is reported, and changes nothing. */
export async function openLessonById(id: string, page: number | 'resume' = 1): Promise<void> {
  const { lesson: already, index } = useLesson.getState();
  // The browser's Back button leads here from another view, and must not undo the work done there.
  if (already?.id === id && index + 1 === page) return showView(viewOfPage(already.pages[index]));
  try {
    await openLesson(await lessonById(id), id, page);
  } catch (error) {
    notify({ tone: 'error', title: 'The lesson was not opened', detail: messageOf(error) });
  }
}

/** A version that does not say when it was edited is older than one that does, or that notes its origin. */
const ageOrder = (a: Lesson, b: Lesson) =>
  (a.editedAt ?? 0) - (b.editedAt ?? 0) || Number(Boolean(a.origin)) - Number(Boolean(b.origin));

async function offerNewerVersion(lesson: Lesson, id: string): Promise<void> {
  const newest = (await listLessons())
    .filter((saved) => lesson.id && saved.lesson.id === lesson.id && ageOrder(saved.lesson, lesson) > 0)
    .sort((a, b) => ageOrder(b.lesson, a.lesson))[0];
  if (!newest || useLesson.getState().lesson?.source !== lesson) return;
  const run = async () => {
    if (newest.id === id) await carryProgress(id, lesson, newest.lesson);
    await openLessonById(newest.id, 'resume');
  };
  notify({
    tone: 'warning',
    title: 'This is an older version of the lesson',
    detail: 'This browser has a newer one, whose questions and answers may differ.',
    action: { label: 'Open the newer one', run },
  });
}

/** It is kept, so that a reload and the list of lessons find it again. Throws before it changes anything. */
async function receive(lesson: Lesson, page: number | 'resume'): Promise<void> {
  // A mended version takes the place of the old one, and keeps the reader's answers.
  const text = lesson.id ?? JSON.stringify(lesson);
  const id = `received-${digest(text)}${digest(`.${text}`)}`;
  const record = { ...lessonRecord(id), onConflict: 'replace' } as const;
  await openLesson(lesson, id, page, async () => {
    const earlier = await readRecord(record);
    if (earlier) await carryProgress(id, earlier.lesson, lesson);
    if (!earlier || ageOrder(lesson, earlier.lesson) >= 0)
      await writeRecord(record, { savedAt: Date.now(), isReceived: true, lesson });
  });
  await offerNewerVersion(lesson, id);
}

export const openLessonJson = (json: unknown): Promise<void> => receive(lessonFromJson(json), 'resume');

export const openLessonCode = (code: string, page?: number): Promise<void> =>
  receive(lessonFromCode(code), page ?? 'resume');

/** Throws before it changes anything. */
export function openLesson(
  source: Lesson,
  id: string | null,
  page: number | 'resume',
  keep?: () => Promise<unknown>,
): Promise<void> {
  return openWhenReady({
    what: `The lesson “${source.title}”`,
    async load(signal) {
      const prepared = await prepareLesson(source, signal);
      for (const { instance } of new Set(prepared.instances)) assertServable(instance);
      await keep?.();
      return { ...prepared, progress: (id && (await readRecord(progressRecord(id)))) || NO_PROGRESS };
    },
    show({ pages, progress, ...prepared }) {
      const asksOnce = id === null || !bundledLessons.has(id);
      const isOver = progress.isDone && !asksOnce;
      const wanted = page === 'resume' ? (isOver ? 0 : progress.page) : page - 1;
      const index = pages[wanted] ? wanted : 0;
      const isFirst = !useLesson.getState().lesson;
      // Most pages share an instance, and comparing one hashes all of it.
      const preferred = new Map([...new Set(prepared.instances)].map((open) => [open, preferOwn(open)]));
      const instances = prepared.instances.map((open) => preferred.get(open) ?? open);
      // Or the last lesson would take the new one's solutions for its own.
      dropLesson();
      lendScreenToLesson(instances[index], pages[index].start.script);
      showView('watch');
      const lesson = { id, asksOnce, source, pages, instances, leftBehind: new Map() };
      useLesson.setState({ ...NO_LESSON, index, progress, lesson });
      if (isFirst) followLesson();
      openPage(index);
    },
  });
}
