import { useState } from 'react';
import { counted } from '../../model/wording';
import { bundledLessons } from '../../run/lessons/bundled';
import { download } from '../../state/download';
import { openBundledLesson } from '../../state/lessons/open-lesson';
import { Dialog } from '../common/Dialog';
import './lessons.css';

const LESSONS = [...bundledLessons];

export default function LessonList({ onClose }: { readonly onClose: () => void }) {
  const [opening, setOpening] = useState<string | null>(null);
  const open = (id: string) => {
    setOpening(id);
    openBundledLesson(id).then(onClose);
  };
  const saveSample = () => download('lesson.json', JSON.stringify(LESSONS[1][1], null, 2), 'application/json');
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
