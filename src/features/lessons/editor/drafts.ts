// Opens, saves and closes the lesson in the editor.

import { asNewLesson, identified, withQuestionIds } from '../../../documents/lesson-identity';
import { draftFrom, finishDraft } from '../../../lessons/draft';
import type { Lesson } from '../../../lessons/lesson';
import { InputError } from '../../../model/input-error';
import { notify } from '../../../services/notices';
import { deleteWithUndo } from '../../../services/storage/deletion';
import { lessonRecord, progressRecord } from '../../../services/storage/lesson-records';
import { askToPersist } from '../../../services/storage/persistence';
import { newId, readRecord, writeRecord } from '../../../services/storage/records';
import { createSaver } from '../../../services/storage/saver';
import { remember } from '../../../services/storage/tab-memory';
import { withdrawUndo } from '../../../services/undo';
import { showView } from '../../../session/navigation';
import { openWhenReady } from '../../../session/open-when-ready';
import { onSwitch, useSession } from '../../../session/store';
import { leaveLesson, userConfig } from '../../../session/work';
import { lessonById, openLesson } from '../open-lesson';
import { prepareLesson } from '../prepare';
import { useDraft } from '../store';
import { setOwnRunAside } from './own-run';
import { showPage } from './screen';

export const EDITOR_UNDO = 'lesson editor';

const newLessonId = (): string => `own-${newId()}`;

const saveDraft = createSaver(async () => {
  const { draft, id } = useDraft.getState();
  if (!draft) return;
  const write = (to: string) =>
    writeRecord(lessonRecord(to), { savedAt: Date.now(), isReceived: false, lesson: draft });
  if ((await write(id)) === 'conflict') {
    const copy = newLessonId();
    if (useDraft.getState().id === id) useDraft.setState({ id: copy });
    await write(copy);
    const detail = 'Both versions are kept, under Lessons.';
    notify({ tone: 'warning', title: 'This lesson was also changed in another tab', detail, isGeneral: true });
  }
  remember('lesson', useDraft.getState().id);
  askToPersist();
});

export function changeDraft(changes: Partial<Lesson>, selected = useDraft.getState().selected): void {
  const { draft } = useDraft.getState();
  if (!draft) return;
  const editedAt = Math.max(Date.now(), (draft.editedAt ?? 0) + 1);
  useDraft.setState({ draft: withQuestionIds({ ...draft, ...changes, editedAt }, newId), selected });
  saveDraft();
}

/** Brings back the user's own run. */
export async function closeLessonEditor(): Promise<void> {
  await saveDraft.settled();
  remember('lesson', null);
  withdrawUndo(EDITOR_UNDO);
  useDraft.setState({ draft: null });
  leaveLesson();
}

async function edit(draft: Lesson, id: string): Promise<void> {
  await closeLessonEditor();
  showView('watch');
  useDraft.setState({ draft: identified({ ...draft, id: draft.id ?? id }), id, selected: 0 });
  setOwnRunAside();
  if (draft.pages.length > 0) await showPage(0);
}

/** It is saved from its first change on. Its first page decides its instance. */
export function startNewLesson(): Promise<void> {
  const { algorithm } = userConfig();
  return edit({ title: '', summary: '', instance: 'market-town', algorithm, settings: {}, pages: [] }, newLessonId());
}

export async function editLesson(id: string): Promise<void> {
  await saveDraft.settled();
  const saved = await readRecord(lessonRecord(id));
  if (!saved) throw new InputError('It is damaged, or was deleted in another tab.');
  await edit(saved.lesson, id);
  remember('lesson', id);
}

export async function editCopyOf(id: string): Promise<void> {
  const lesson = await lessonById(id);
  const copy = newLessonId();
  await openWhenReady({
    what: `The copy of “${lesson.title}”`,
    load: (signal) => prepareLesson(lesson, signal),
    show: ({ pages }) =>
      edit(asNewLesson({ ...draftFrom(lesson, pages), title: `${lesson.title} (copy)` }, copy), copy),
  });
}

export async function deleteLesson(id: string, title: string): Promise<void> {
  if (useDraft.getState().draft && useDraft.getState().id === id) await closeLessonEditor();
  const { key } = lessonRecord(id);
  const elsewhere = (taken: string) =>
    taken === key && id.startsWith('own-') ? lessonRecord(newLessonId()).key : undefined;
  await deleteWithUndo(`The lesson “${title}”`, [key, progressRecord(id).key], { elsewhere });
}

/** Shows the lesson from the selected page as a reader gets it, and comes back to the editor when that is left. */
export async function previewLesson(): Promise<void> {
  const { draft, selected } = useDraft.getState();
  if (!draft) return;
  const own = useSession.getState().setAside?.open ?? useSession.getState().open;
  await openLesson(finishDraft(draft), null, selected + 1);
  const stopWatching = onSwitch(() => {
    const { setAside, open } = useSession.getState();
    if (setAside) return;
    stopWatching();
    // Once the switch is over. Another instance that the user has opened stays on screen.
    if (open === own) queueMicrotask(() => showPage(useDraft.getState().selected));
  });
}
