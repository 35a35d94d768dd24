import { ClipboardCheck, Copy, FilePlus2 } from 'lucide-react';
import { useState } from 'react';
import { useGrading } from '../../features/grading/store';
import { editCopyOf, startNewLesson } from '../../features/lessons/editor/editing';
import { openLessonById } from '../../features/lessons/open-lesson';
import { bundledLessons } from '../../lessons/bundled';
import { listLessons, listProgress } from '../../services/storage/lesson-records';
import { Dialog } from '../common/Dialog';
import { Menu } from '../common/Menu';
import { reporting } from '../common/reporting';
import { useStored } from '../common/use-stored';
import { ChallengeList } from './ChallengeList';
import { LessonEntry } from './LessonEntry';
import { SavedLessons } from './SavedLessons';
import './lessons.css';

const LESSONS = [...bundledLessons];

const listSaved = () => Promise.all([listLessons(), listProgress()]);

export default function LessonList({ onClose }: { readonly onClose: () => void }) {
  const [opening, setOpening] = useState<string | null>(null);
  const [saved = [], progress = []] = useStored(listSaved) ?? [];
  const hasGrades = useGrading((state) => state.grading !== null);
  const entryOf = (id: string) => ({
    progress: progress.find((each) => each.id === id),
    isOpening: opening === id,
    onOpen() {
      setOpening(id);
      openLessonById(id, 'resume').then(onClose);
    },
  });
  const leavingFor = (action: () => unknown) => () => reporting('The lesson was not opened', action)().then(onClose);
  const copies = LESSONS.map(([id, { title }]) => ({ label: title, run: leavingFor(() => editCopyOf(id)) }));
  return (
    <Dialog title="Lessons" width={76} onClose={onClose}>
      <div className="lesson-columns">
        <section>
          <h3>Follow a lesson</h3>
          <p className="muted">Each runs the real solver. Predict what it will do, then watch.</p>
          <ol className="lesson-list">
            {LESSONS.map(([id, lesson], index) => (
              <li key={id}>
                <LessonEntry mark={String(index + 1)} lesson={lesson} {...entryOf(id)} />
              </li>
            ))}
          </ol>
        </section>
        <div className="lesson-side">
          <section>
            <h3>Try it by hand</h3>
            <p className="muted">Plan the routes yourself, then see how good they are.</p>
            <ChallengeList onChosen={onClose} />
          </section>
          <section>
            <h3>Your own lessons, and those you were sent</h3>
            <p className="muted">Make one from moments of a run, and hand it out with Share.</p>
            <div className="lesson-actions">
              <button type="button" className="button" onClick={leavingFor(startNewLesson)}>
                <FilePlus2 />
                Make a lesson
              </button>
              <Menu items={copies}>
                <Copy />
                Start from a copy
              </Menu>
              <button
                type="button"
                className="button"
                onClick={leavingFor(() => useGrading.setState({ isShown: true }))}
              >
                <ClipboardCheck />
                {hasGrades ? 'Back to the hand-ins' : 'Grade hand-ins'}
              </button>
            </div>
            <SavedLessons lessons={saved} entryOf={entryOf} leavingFor={leavingFor} />
          </section>
        </div>
      </div>
    </Dialog>
  );
}
