import { describeKey } from '../../grading/answer-key';
import type { Grades } from '../../grading/grade';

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
        {questions.map(({ page, question, answered, right, wrong, answer }) => {
          const mistakes = Object.entries(wrong).map(([letter, count]) => `${count} chose ${letter}`);
          const percent = answered > 0 ? Math.round((100 * right) / answered) : 0;
          return (
            <li key={page}>
              <p>{question}</p>
              <strong>{answered > 0 ? `${percent}%` : '–'}</strong>
              <div className="share-bar">
                <div style={{ width: `${percent}%` }} />
              </div>
              <small className="muted">
                Page {page}:{' '}
                {answered > 0
                  ? `${right} of the ${answered} who answered${answer ? ` chose ${answer}` : ''}`
                  : 'nobody answered'}
                {mistakes.length > 0 && `. ${mistakes.join(', ')}`}
              </small>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
