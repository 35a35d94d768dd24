// Opens, saves and closes the lesson in the editor.

import { asNewLesson, identified, withQuestionIds } from '../../../documents/lesson-identity';
import { editableCopy, finishLesson } from '../../../lessons/editing';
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
import { useLessonEditor } from '../store';
import { setOwnRunAside } from './own-run';
import { showPage } from './screen';

export const EDITOR_UNDO = 'lesson editor';

const newLessonId = (): string => `own-${newId()}`;

const saveLesson = createSaver(async () => {
  const { edited, id } = useLessonEditor.getState();
  if (!edited) return;
  const write = (to: string) =>
    writeRecord(lessonRecord(to), { savedAt: Date.now(), isReceived: false, lesson: edited });
  if ((await write(id)) === 'conflict') {
    const copy = newLessonId();
    if (useLessonEditor.getState().id === id) useLessonEditor.setState({ id: copy });
    await write(copy);
    const detail = 'Both versions are kept, under Lessons.';
    notify({ tone: 'warning', title: 'This lesson was also changed in another tab', detail, isGeneral: true });
  }
  remember('lesson', useLessonEditor.getState().id);
  askToPersist();
});

export function changeLesson(changes: Partial<Lesson>, selected = useLessonEditor.getState().selected): void {
  const { edited } = useLessonEditor.getState();
  if (!edited) return;
  const editedAt = Math.max(Date.now(), (edited.editedAt ?? 0) + 1);
  useLessonEditor.setState({ edited: withQuestionIds({ ...edited, ...changes, editedAt }, newId), selected });
  saveLesson();
}

/** Brings back the user's own run. */
export async function closeLessonEditor(): Promise<void> {
  await saveLesson.settled();
  remember('lesson', null);
  withdrawUndo(EDITOR_UNDO);
  useLessonEditor.setState({ edited: null });
  leaveLesson();
}

async function edit(edited: Lesson, id: string): Promise<void> {
  await closeLessonEditor();
  showView('watch');
  useLessonEditor.setState({ edited: identified({ ...edited, id: edited.id ?? id }), id, selected: 0 });
  setOwnRunAside();
  if (edited.pages.length > 0) await showPage(0);
}

/** It is saved from its first change on. Its first page decides its instance. */
export function startNewLesson(): Promise<void> {
  const { algorithm } = userConfig();
  return edit({ title: '', summary: '', instance: 'market-town', algorithm, settings: {}, pages: [] }, newLessonId());
}

export async function editLesson(id: string): Promise<void> {
  await saveLesson.settled();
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
      edit(asNewLesson({ ...editableCopy(lesson, pages), title: `${lesson.title} (copy)` }, copy), copy),
  });
}

export async function deleteLesson(id: string, title: string): Promise<void> {
  if (useLessonEditor.getState().edited && useLessonEditor.getState().id === id) await closeLessonEditor();
  const { key } = lessonRecord(id);
  const elsewhere = (taken: string) =>
    taken === key && id.startsWith('own-') ? lessonRecord(newLessonId()).key : undefined;
  await deleteWithUndo(`The lesson “${title}”`, [key, progressRecord(id).key], { elsewhere });
}

/** Shows the lesson from the selected page as a reader gets it, and comes back to the editor when that is left. */
export async function previewLesson(): Promise<void> {
  const { edited, selected } = useLessonEditor.getState();
  if (!edited) return;
  const own = useSession.getState().setAside?.open ?? useSession.getState().open;
  await openLesson(finishLesson(edited), null, selected + 1);
  const stopWatching = onSwitch(() => {
    const { setAside, open } = useSession.getState();
    if (setAside) return;
    stopWatching();
    // Once the switch is over. Another instance that the user has opened stays on screen.
    if (open === own) queueMicrotask(() => showPage(useLessonEditor.getState().selected));
  });
}
