import { Download, Globe } from 'lucide-react';
import { useState } from 'react';
import { hasLessonAtHand, lessonSubject, runSubject, type Subject } from '../../app/share-subjects';
import { useEditor } from '../../features/editor/store';
import { reachOf } from '../../features/share/reach';
import { withoutNames } from '../../lessons/facts';
import { messageOf } from '../../model/input-error';
import { saveHandout } from '../../services/handout-page';
import { useNavigation } from '../../session/navigation';
import { Dialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';
import { useAnswer } from '../common/use-answer';
import { LessonContents, RunContents } from './Contents';
import { LinkSection } from './LinkSection';
import '../common/forms.css';
import './share.css';

const SUBJECTS = [
  { value: 'lesson', label: 'The lesson' },
  { value: 'run', label: 'Only this moment of the run' },
] as const;

function FileSection({ subject, isFirst }: { readonly subject: Subject; readonly isFirst: boolean }) {
  const [outcome, setOutcome] = useState<{ text: string; tone: string } | null>(null);
  const savePage = async () => {
    setOutcome({ text: 'Saving…', tone: 'muted' });
    try {
      const size = await saveHandout(subject.title, await subject.content());
      setOutcome({
        text: `Saved: ${(size / 1e6).toFixed(1)} MB. Mail it, or put it on your course page.`,
        tone: 'good',
      });
    } catch (error) {
      setOutcome({ text: `Nothing was saved. ${messageOf(error)}`, tone: 'bad' });
    }
  };
  return (
    <section className="share-files" aria-label="Files">
      <button type="button" className={isFirst ? 'button primary' : 'button'} onClick={savePage}>
        <Globe />
        Save as a web page
      </button>
      <p className={`small ${outcome?.tone ?? 'muted'}`} role="status">
        {outcome?.text ?? 'One HTML file with the solver inside. It opens by double-click, even offline.'}
      </p>
      <button type="button" className="button" onClick={subject.saveFile}>
        <Download />
        Save as a file
      </button>
      <p className="small muted">A small JSON file, for someone who has PDPTW Lab.</p>
    </section>
  );
}

export default function ShareDialog({ onClose }: { readonly onClose: () => void }) {
  const [hasLesson] = useState(hasLessonAtHand);
  const [chosen, setChosen] = useState<'lesson' | 'run'>(hasLesson ? 'lesson' : 'run');
  const { answer: subject, failure } = useAnswer(chosen === 'lesson' ? lessonSubject : runSubject);
  const isEditing = useEditor((state) => state.draft !== null);
  const isByHand = useNavigation((state) => state.view === 'by-hand');
  const isFileBetter = reachOf(location.href) === 'this computer' || !subject?.link;
  const label = chosen === 'lesson' ? 'Link to the lesson' : isByHand ? 'Link to the challenge' : 'Link to this moment';
  const files = subject && <FileSection subject={subject} isFirst={isFileBetter} />;
  return (
    <Dialog title="Share" width={40} onClose={onClose}>
      {hasLesson && !isByHand && (
        <Segmented label="What to share" options={SUBJECTS} value={chosen} onChange={setChosen} />
      )}
      {isEditing && (
        <p>
          <strong>The draft in the editor is not shared.</strong> To share it, press Use this instance first. This is
          the run from before the editor opened:
        </p>
      )}
      {chosen === 'run' ? <RunContents /> : subject?.lesson && <LessonContents lesson={subject.lesson} />}
      {failure && (
        <p className="failure" role="alert">
          {withoutNames(failure)}
        </p>
      )}
      {!subject && !failure && <p className="muted">Making the link…</p>}
      {isFileBetter && files}
      {subject && <LinkSection label={label} subject={subject} />}
      {!isFileBetter && files}
    </Dialog>
  );
}
