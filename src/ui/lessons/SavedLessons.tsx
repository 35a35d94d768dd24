import { Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { StoredLesson } from '../../documents/stored-lessons';
import { deleteLesson, editCopyOf, editLesson } from '../../features/lessons/editor/drafts';
import { UNTITLED } from '../../lessons/draft';
import { IconButton } from '../common/IconButton';
import { type EntryState, LessonEntry } from './LessonEntry';

interface Props {
  readonly lessons: readonly (StoredLesson & { readonly id: string })[];
  readonly entryOf: (id: string) => EntryState;
  readonly leavingFor: (action: () => unknown) => () => void;
}

/** The lessons that were made in this browser, or came in a file or a link. */
export function SavedLessons({ lessons, entryOf, leavingFor }: Props) {
  const [doomed, setDoomed] = useState<string | null>(null);
  const [deleted, setDeleted] = useState<readonly string[]>([]);
  const kept = lessons.filter(({ id }) => !deleted.includes(id));
  if (kept.length === 0) return null;
  return (
    <ul className="lesson-list lesson-saved" aria-label="Saved lessons">
      {kept.map(({ id, lesson, isReceived, savedAt }) => {
        const title = lesson.title || UNTITLED;
        const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
        return doomed === id ? (
          <li key={id} className="lesson-saved-entry">
            <p className="lesson-saved-doubt">Delete “{title}” and your answers to it?</p>
            <button
              type="button"
              className="button"
              onClick={() => deleteLesson(id).then(() => setDeleted([...deleted, id]))}
            >
              Delete
            </button>
            <button type="button" className="button" onClick={() => setDoomed(null)}>
              Keep
            </button>
          </li>
        ) : (
          <li key={id} className="lesson-saved-entry">
            <LessonEntry
              lesson={{ ...lesson, summary: `${isReceived ? 'Opened' : 'Saved'} ${when}` }}
              {...entryOf(id)}
            />
            <IconButton
              label={`Edit ${isReceived ? 'a copy of ' : ''}${title}`}
              Icon={Pencil}
              onClick={leavingFor(() => (isReceived ? editCopyOf(id) : editLesson(id)))}
            />
            <IconButton label={`Delete ${title}`} Icon={Trash2} onClick={() => setDoomed(id)} />
          </li>
        );
      })}
    </ul>
  );
}
