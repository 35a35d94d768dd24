import { Download, Undo2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import {
  clearGrading,
  gradeFiles,
  restoreGrading,
  saveGrades,
  takeIn,
  undoListChange,
} from '../../features/grading/grade-files';
import { type Grading, useGrading } from '../../features/grading/store';
import { isClutter } from '../../formats/archive/clutter';
import { SELF_REPORTED } from '../../grading/report';
import { messageOf } from '../../model/input-error';
import { objectiveSentence, resultPhrase } from '../../model/objective-wording';
import { counted } from '../../model/wording';
import { hideEarlierNotices } from '../../services/notices';
import { useSession } from '../../session/store';
import { CaveatNote } from '../caveats/CaveatNote';
import { Dialog } from '../common/Dialog';
import { FileButton } from '../common/FileButton';
import { QuestionShares } from './QuestionShares';
import { Ranking } from './Ranking';
import '../common/forms.css';
import './grading.css';

const close = () => useGrading.setState({ isShown: false });

function Overview({ grades: { entries, lessonTitle }, open, yardstick, isProving }: Grading) {
  const counting = entries.filter(({ isSuperseded }) => !isSuperseded);
  const valid = entries.filter(({ rank }) => rank).length;
  return (
    <p aria-live="polite">
      <strong>
        {counted(counting.length, 'hand-in')} for{' '}
        {[lessonTitle, open?.name].filter(Boolean).join(', on ') || 'a lesson'}.
      </strong>{' '}
      {open && `${valid} ${valid === 1 ? 'has' : 'have'} valid routes. `}
      {open?.instance.objective && `${objectiveSentence(open.instance)} `}
      {open &&
        yardstick &&
        `The ${yardstick.kind === 'optimum' ? 'proved optimum' : yardstick.kind} has ${resultPhrase(open.instance, yardstick)}. `}
      {yardstick?.dated && `That is the record ${yardstick.dated}. `}
      {open &&
        valid === 0 &&
        !lessonTitle &&
        'If they are for another instance, clear the list, open that instance, and grade them again.'}
      {isProving && <span className="muted">Proving the optimum…</span>}
    </p>
  );
}

export default function GradingDialog() {
  const grading = useGrading((state) => state.grading);
  const change = useGrading((state) => state.changes.at(-1));
  const openName = useSession((state) => state.open.name);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(() => {
    restoreGrading().catch((error) => setFailure(messageOf(error)));
  }, []);
  useEffect(hideEarlierNotices, []);
  const leftOut = change?.leftOut ?? [];
  const hasQuiz = Boolean(grading?.grades.questions.length);
  const grade = (picked: File[]) => {
    const files = picked.map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));
    gradeFiles(files.filter(({ path }) => !isClutter(path))).then(
      () => setFailure(null),
      (error) => setFailure(messageOf(error)),
    );
  };
  return (
    <Dialog title="Hand-ins" width={grading ? (hasQuiz ? 80 : 62) : 36} onClose={close}>
      {grading ? (
        <>
          <Overview {...grading} />
          {grading.open && <CaveatNote subjects={[grading.open]} />}
          <div className="grading">
            <Ranking {...grading} />
            {hasQuiz && <QuestionShares grades={grading.grades} />}
          </div>
        </>
      ) : (
        <p>
          Choose the files that your students saved with <strong>Hand in</strong>, or drop them on the page. Plain
          solution files work too, and are scored against the instance that is open: {openName}.
        </p>
      )}
      {failure && (
        <p className="failure" role="alert">
          {failure}
        </p>
      )}
      <div className="library-bar">
        {change ? (
          <p className="grading-change">
            <span role="status">{change.what}</span>
            {leftOut.length > 0 && (
              <button type="button" className="button" onClick={() => takeIn(leftOut)}>
                Take {leftOut.length > 1 ? 'them' : 'it'} in
              </button>
            )}
            <button type="button" className="button" onClick={undoListChange}>
              <Undo2 />
              Undo
            </button>
          </p>
        ) : (
          grading && <p className="small muted">{hasQuiz ? SELF_REPORTED : 'Routes are rescored.'}</p>
        )}
        {grading && (
          <button type="button" className="button quiet" onClick={() => clearGrading().then(() => setFailure(null))}>
            Clear the list
          </button>
        )}
        <FileButton label={grading ? 'Add files' : 'Choose files or a zip'} onPick={grade} />
        <FileButton label={grading ? 'Add a folder' : 'Choose a folder'} isFolder onPick={grade} />
        {grading && (
          <button type="button" className="button primary" onClick={() => saveGrades(grading)}>
            <Download />
            Save as CSV
          </button>
        )}
      </div>
    </Dialog>
  );
}
