import { describeKey } from '../../grading/answer-key';
import type { Grades } from '../../grading/grade';
import { describeChoices, describeRewording } from '../../grading/report';

export function QuestionShares({ grades: { questions, key } }: { readonly grades: Grades }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it
    <section className="question-shares" aria-label="Questions" tabIndex={0}>
      <h3 className="caption">Right answers, self-reported</h3>
      {key && (
        <p className={key.disputed?.length || key.overruled?.length ? 'small bad' : 'small muted'}>
          {describeKey(key)}
        </p>
      )}
      <ol>
        {questions.map((tally) => {
          const { page, question, answered, right } = tally;
          const rewording = describeRewording(tally);
          const percent = answered > 0 ? Math.round((100 * right) / answered) : 0;
          return (
            <li key={page}>
              <p>{question}</p>
              <strong>{answered > 0 ? `${percent}%` : '–'}</strong>
              <div className="share-bar">
                <div style={{ width: `${percent}%` }} />
              </div>
              <small className="muted">
                Page {page}: {describeChoices(tally)}
              </small>
              {rewording && <small className="bad">{rewording}</small>}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
