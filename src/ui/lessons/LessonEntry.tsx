import { type Progress, questionKey } from '../../documents/stored-lessons';
import { asRead, UNTITLED } from '../../lessons/editing';
import type { Lesson } from '../../lessons/lesson';
import { counted } from '../../model/wording';

export interface EntryState {
  readonly progress?: Progress;
  readonly isOpening: boolean;
  readonly onOpen: () => void;
}

/** A lesson in a list, with how far the reader has come in it. */
export function LessonEntry({
  mark,
  lesson,
  progress,
  isOpening,
  onOpen,
}: EntryState & { readonly mark?: string; readonly lesson: Lesson }) {
  const { title, summary, pages } = lesson;
  const place = progress?.page
    ? `At page ${Math.min(progress.page + 1, pages.length)} of ${pages.length}`
    : counted(pages.length, 'page');
  const read = asRead(lesson);
  const isDone =
    progress?.isDone && pages.every(({ question }, index) => !question || progress.answers[questionKey(read, index)]);
  return (
    <button type="button" className="menu-item" onClick={onOpen}>
      <span className="muted">{mark}</span>
      <span>
        <strong>{title || UNTITLED}</strong>
        <small>{summary}</small>
      </span>
      <small>{isOpening ? 'Opening…' : isDone ? <span className="good">Done</span> : place}</small>
    </button>
  );
}
