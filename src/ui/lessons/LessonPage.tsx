import { Check } from 'lucide-react';
import { playPage } from '../../features/lessons/paging';
import { useLesson } from '../../features/lessons/store';
import type { StagedPage } from '../../lessons/rehearsal';
import type { Instance } from '../../model/instance';
import { Timetable } from './Timetable';

interface Props {
  readonly instance: Instance;
  readonly page: StagedPage;
  /** A choice is gone once it is made, and the keyboard needs somewhere to be. */
  readonly onGuess: () => void;
}

const Prose = ({ text }: { readonly text: string }) => text.split('\n').map((line) => <p key={line}>{line}</p>);

export function LessonPage({ instance, page: { title, text, question, route }, onGuess }: Props) {
  const phase = useLesson((state) => state.phase);
  const guess = useLesson((state) => state.guesses[state.index]);
  const answered = question && phase === 'told';
  return (
    <>
      <h3>{title}</h3>
      {!answered && <Prose text={text} />}
      {route && <Timetable instance={instance} stops={route} worked={phase !== 'asking'} />}
      {question && phase === 'asking' && (
        <fieldset className="lesson-choices" aria-label="Your prediction">
          {question.choices.map((choice, index) => (
            <button
              key={choice}
              type="button"
              className="button"
              onClick={() => {
                onGuess();
                playPage(index + 1);
              }}
            >
              <span className="muted">{'ABCDEF'[index]}</span> {choice}
            </button>
          ))}
        </fieldset>
      )}
      {question && phase === 'playing' && (
        <p className="muted">{guess ? `You said: ${question.choices[guess - 1]}.` : 'Watch the run.'}</p>
      )}
      {answered && (
        <>
          <div className="lesson-answer">
            <Check />
            <strong>{question.choices[question.answer - 1]}</strong>
            {guess && (
              <span className="small">
                {guess === question.answer ? 'As you predicted.' : `You said: ${question.choices[guess - 1]}.`}
              </span>
            )}
          </div>
          <Prose text={question.because} />
        </>
      )}
    </>
  );
}
