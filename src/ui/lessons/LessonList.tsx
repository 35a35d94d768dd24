import { useState } from 'react';
import { writeLesson } from '../../documents/lesson-file';
import { openBundledLesson } from '../../features/lessons/open-lesson';
import { bundledLessons } from '../../lessons/bundled';
import { counted } from '../../model/wording';
import { download } from '../../services/download';
import { Dialog } from '../common/Dialog';
import './lessons.css';

const LESSONS = [...bundledLessons];

export default function LessonList({ onClose }: { readonly onClose: () => void }) {
  const [opening, setOpening] = useState<string | null>(null);
  const open = (id: string) => {
    setOpening(id);
    openBundledLesson(id).then(onClose);
  };
  const saveSample = () => download('lesson.json', writeLesson(LESSONS[1][1]), 'application/json');
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <p className="muted">Each runs the real solver on a small instance. Predict what it will do, then watch.</p>
      <ol className="lesson-list">
        {LESSONS.map(([id, { title, summary, pages }], index) => (
          <li key={id}>
            <button type="button" className="menu-item" onClick={() => open(id)}>
              <span className="muted">{index + 1}</span>
              <span>
                <strong>{title}</strong>
                <small>{summary}</small>
              </span>
              <small>{opening === id ? 'Opening…' : counted(pages.length, 'page')}</small>
            </button>
          </li>
        ))}
      </ol>
      <div className="lesson-own">
        <p className="small muted">To write your own, edit the sample and drop it on this page.</p>
        <button type="button" className="button" onClick={saveSample}>
          Save a sample lesson
        </button>
      </div>
    </Dialog>
  );
}
