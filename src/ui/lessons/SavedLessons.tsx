import { Pencil, Trash2 } from 'lucide-react';
import { type StoredLesson, versionAmong } from '../../documents/stored-lessons';
import { deleteLesson, editCopyOf, editLesson } from '../../features/lessons/editor/editing';
import { UNTITLED } from '../../lessons/editing';
import { firstFew } from '../../model/wording';
import { IconButton } from '../common/IconButton';
import { type EntryState, LessonEntry } from './LessonEntry';

interface Props {
  readonly lessons: readonly (StoredLesson & { readonly id: string })[];
  readonly entryOf: (id: string) => EntryState;
  readonly leavingFor: (action: () => unknown) => () => void;
}

function describeVersion(version: ReturnType<typeof versionAmong>): string {
  if (!version) return '';
  const { number, differingPages: pages } = version;
  const where = `${pages.length > 1 ? 'pages' : 'page'} ${firstFew(pages.map(String), 3, ', ')}`;
  return `Version ${number}${pages.length > 0 ? `, which differs on ${where}` : ''}. `;
}

/** The lessons that were made in this browser, or came in a file or a link. */
export function SavedLessons({ lessons, entryOf, leavingFor }: Props) {
  if (lessons.length === 0) return null;
  return (
    <ul className="lesson-list lesson-saved" aria-label="Saved lessons">
      {lessons.map((saved) => {
        const { id, lesson, isReceived, savedAt } = saved;
        const title = lesson.title || UNTITLED;
        const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
        return (
          <li key={id} className="lesson-saved-entry">
            <LessonEntry
              lesson={{
                ...lesson,
                summary: `${describeVersion(versionAmong(lessons, saved))}${isReceived ? 'Opened' : 'Saved'} ${when}`,
              }}
              {...entryOf(id)}
            />
            <IconButton
              label={`Edit ${isReceived ? 'a copy of ' : ''}${title}`}
              Icon={Pencil}
              onClick={leavingFor(() => (isReceived ? editCopyOf(id) : editLesson(id)))}
            />
            <IconButton label={`Delete ${title}`} Icon={Trash2} onClick={() => deleteLesson(id, title)} />
          </li>
        );
      })}
    </ul>
  );
}
