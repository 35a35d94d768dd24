import { Check, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { playPage } from '../../features/lessons/paging';
import { firstAnswer } from '../../features/lessons/progress';
import { useLesson } from '../../features/lessons/store';
import { CHOICE_LETTERS } from '../../lessons/lesson';
import type { StagedPage } from '../../lessons/staging';
import { isEmbedded } from '../../services/embedding';
import { Unbroken } from '../common/Unbroken';

interface Props {
  readonly page: StagedPage;
  /** A choice stops being a button once it is made, and the keyboard needs somewhere to be. */
  readonly onGuess: () => void;
}

type Question = NonNullable<StagedPage['question']>;

const Prose = ({ text }: { readonly text: string }) =>
  text.split('\n').map((line, index) => (
    <p key={index}>
      <Unbroken text={line} />
    </p>
  ));
const letterOf = (index: number) => <span className="muted">{CHOICE_LETTERS[index]}</span>;

export function LessonPage({ page: { title, text, question }, onGuess }: Props) {
  const phase = useLesson((state) => state.phase);
  const asksOnce = useLesson(({ lesson, index }) => lesson?.asksOnce && !firstAnswer(index));
  // Until the page's moment is on screen, the reader would answer about another picture.
  const isLoading = useLesson((state) => state.turn !== null);
  const guess = (number: number) => {
    onGuess();
    playPage(number);
  };
  return (
    <>
      <h3>{title}</h3>
      <Prose text={text} />
      {question?.ask && (
        <p className="lesson-ask">
          <Unbroken text={question.ask} />
        </p>
      )}
      {question && phase === 'asking' && (
        <fieldset className="lesson-choices" aria-label="Your prediction" disabled={isLoading}>
          {question.choices.map((choice, index) => (
            <button key={CHOICE_LETTERS[index]} type="button" className="button" onClick={() => guess(index + 1)}>
              {letterOf(index)} {choice}
            </button>
          ))}
        </fieldset>
      )}
      {question && phase === 'asking' && asksOnce && <p className="lesson-once muted">You can choose only once.</p>}
      {question && phase !== 'asking' && <Answer question={question} isTold={phase === 'told'} />}
    </>
  );
}

function Answer({
  question: { choices, answer, because },
  isTold,
}: {
  readonly question: Question;
  readonly isTold: boolean;
}) {
  const guess = useLesson((state) => state.guesses[state.index]);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isTold && (isEmbedded() || matchMedia('(min-width: 861px)').matches))
      end.current?.scrollIntoView({ block: 'nearest' });
  }, [isTold]);
  const verdictOn = (number: number) => {
    if (!isTold) return number === guess ? 'chosen' : undefined;
    return number === answer
      ? guess && guess !== answer
        ? 'missed'
        : 'right'
      : number === guess
        ? 'wrong'
        : undefined;
  };
  const notes = {
    chosen: 'your answer',
    right: guess ? 'your answer' : '',
    wrong: 'your answer',
    missed: 'right answer',
  };
  return (
    <>
      <ul className="lesson-choices" aria-label="The choices">
        {choices.map((choice, index) => {
          const verdict = verdictOn(index + 1);
          return (
            <li key={CHOICE_LETTERS[index]} data-verdict={verdict}>
              {verdict === 'right' ? <Check /> : verdict === 'wrong' ? <X /> : letterOf(index)}
              <span>{choice}</span> {verdict && <small>{notes[verdict]}</small>}
            </li>
          );
        })}
      </ul>
      {isTold && (
        <div ref={end} className="lesson-because">
          {guess && (
            <strong className={guess === answer ? 'good' : 'bad'}>{guess === answer ? 'Right.' : 'Not quite.'}</strong>
          )}
          <Prose text={because} />
        </div>
      )}
    </>
  );
}
