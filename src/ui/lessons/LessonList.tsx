import { useState } from 'react';
import { writeLesson } from '../../documents/lesson-file';
import { openBundledLesson } from '../../features/lessons/open-lesson';
import { bundledLessons } from '../../lessons/bundled';
import { counted } from '../../model/wording';
import { download } from '../../services/download';
import { ChallengeList } from '../by-hand/ChallengeList';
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
    <Dialog title="Lessons" width={68} onClose={onClose}>
      <div className="lesson-columns">
        <section>
          <h3>Follow a lesson</h3>
          <p className="muted">Each runs the real solver. Predict what it will do, then watch.</p>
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
        </section>
        <section>
          <h3>Try it by hand</h3>
          <p className="muted">Plan the routes yourself, then see how good they are.</p>
          <ChallengeList onChosen={onClose} />
        </section>
      </div>
      <div className="lesson-own">
        <p className="small muted">To write your own, edit the sample and drop it on this page.</p>
        <button type="button" className="button" onClick={saveSample}>
          Save a sample lesson
        </button>
      </div>
    </Dialog>
  );
}
