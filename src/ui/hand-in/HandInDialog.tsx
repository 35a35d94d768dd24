import { Download } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { type StudentWork, saveHandIn, workToHandIn } from '../../app/hand-in';
import { LONGEST_NAME } from '../../documents/hand-in';
import { resultPhrase } from '../../model/objective-wording';
import { counted } from '../../model/wording';
import { verdictOf } from '../../session/verdict';
import { CaveatNote } from '../caveats/CaveatNote';
import { Dialog } from '../common/Dialog';
import { Summary } from '../common/Summary';
import '../common/forms.css';

function describeAnswers({ answers }: NonNullable<StudentWork['quiz']>): string {
  const open = answers.filter(({ choice }) => !choice).map(({ page }) => page);
  const done = `${answers.length - open.length} of ${counted(answers.length, 'question')} answered`;
  return open.length > 0 ? `${done}. Still open: ${open.length > 1 ? 'pages' : 'page'} ${open.join(', ')}` : done;
}

function describePlan({ open, solution }: NonNullable<StudentWork['plan']>): string {
  if (!solution?.length) return `None yet for ${open.name}`;
  const { feasible, vehicles, distance, violations } = verdictOf(open.instance, solution);
  if (feasible) return `${resultPhrase(open.instance, { vehicles, distance })}, on ${open.name}`;
  return `Not a valid plan for ${open.name} yet. ${violations[0].message}`;
}

export default function HandInDialog({ onClose }: { readonly onClose: () => void }) {
  const [work] = useState(workToHandIn);
  // It is not remembered, as the next hand-in from this computer may be another student's.
  const [name, setName] = useState('');
  const [isSaved, setSaved] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), []);
  const { quiz, plan } = work;
  const rows = {
    Lesson: quiz?.title,
    Answers: quiz?.answers.length ? describeAnswers(quiz) : undefined,
    Routes: plan && describePlan(plan),
  };
  return (
    <Dialog title="Hand in" width={32} onClose={onClose}>
      <Summary rows={rows} />
      {plan && <CaveatNote subjects={[plan.open]} />}
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          saveHandIn(name.trim(), work);
          setSaved(true);
        }}
      >
        <label className="entry">
          <span className="caption">Your name</span>
          <input
            ref={field}
            type="text"
            required
            pattern=".*\S.*"
            autoComplete="name"
            maxLength={LONGEST_NAME}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <div className="library-bar">
          <p role="status" className={isSaved ? 'good' : 'muted'}>
            {isSaved
              ? 'Saved with your downloads. Now send that file to your teacher.'
              : 'Nothing is uploaded. You get a file to send to your teacher.'}
          </p>
          <button type="submit" className="button primary">
            <Download />
            Save the hand-in
          </button>
        </div>
      </form>
    </Dialog>
  );
}
