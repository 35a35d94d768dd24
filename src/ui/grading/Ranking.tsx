import { Check, Search, Trash2 } from 'lucide-react';
import { chooseAttempt, inspectEntry, removeEntry } from '../../features/grading/grade-files';
import type { Grading } from '../../features/grading/store';
import type { Entry } from '../../grading/attempts';
import { rightAnswers } from '../../grading/grade';
import { gapOf, savedAtOf } from '../../grading/report';
import { costOf } from '../../model/objective';
import { fixed } from '../../model/wording';
import { IconButton } from '../common/IconButton';
import { reporting } from '../common/reporting';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function Gap({ grades, entry, yardstick }: Pick<Grading, 'grades' | 'yardstick'> & { readonly entry: Entry }) {
  if (entry.verdict?.feasible === false) return <span className="bad">infeasible</span>;
  const gap = gapOf(grades, entry, yardstick);
  return gap === 'equal' ? <span className="good">{yardstick?.kind === 'optimum' ? 'optimal' : gap}</span> : gap;
}

export function Ranking({ grades, open, yardstick }: Grading) {
  const { entries, questions, objective } = grades;
  const hasCost = objective !== null && objective.vehicleCost > 0;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it
    <div className="ranking" tabIndex={0}>
      <table className="grid-table" aria-label="Ranking">
        <thead className="caption">
          <tr>
            {open && <th scope="col">Rank</th>}
            <th scope="col" className="words">
              Name
            </th>
            {open &&
              ['Vehicles', 'Distance', ...(hasCost ? ['Cost'] : []), `Gap to ${yardstick?.kind ?? 'optimum'}`].map(
                (title) => (
                  <th key={title} scope="col">
                    {title}
                  </th>
                ),
              )}
            {questions.length > 0 && <th scope="col">Quiz</th>}
            <td />
          </tr>
        </thead>
        <tbody>
          {entries.map((entry, index) => {
            const { rank, name, path, verdict, answers, notes, solution, isSuperseded } = entry;
            const skipped = answers?.filter(({ choice, reworded }) => !choice && !reworded).length ?? 0;
            const unmarked = answers?.filter(({ reworded }) => reworded === 'unmarked').length ?? 0;
            const savedAt = savedAtOf(entry);
            return (
              <tr key={index} className={isSuperseded ? 'superseded' : undefined}>
                {open && <td className="muted">{rank ?? '–'}</td>}
                <th scope="row" className="words" title={path}>
                  <bdi>{name}</bdi>
                  {savedAt && <small className="muted">{when.format(savedAt)}, student’s clock</small>}
                  {notes.length > 0 && (
                    <small className={rank || isSuperseded || (!open && answers) ? 'muted' : 'bad'}>
                      {notes.join(' ')}
                    </small>
                  )}
                </th>
                {open && (
                  <>
                    <td>{verdict?.vehicles}</td>
                    <td>{verdict && fixed(verdict.distance)}</td>
                    {hasCost && <td>{verdict && fixed(costOf(objective, verdict))}</td>}
                    <td>
                      <Gap grades={grades} entry={entry} yardstick={yardstick} />
                    </td>
                  </>
                )}
                {questions.length > 0 && (
                  <td>
                    {answers && `${rightAnswers(entry)} of ${answers.length}`}
                    {skipped > 0 && <small className="muted">{skipped} skipped</small>}
                    {unmarked > 0 && <small className="bad">{unmarked} not marked</small>}
                  </td>
                )}
                <td>
                  {isSuperseded && (
                    <IconButton
                      label={`Count this attempt of ${name}`}
                      Icon={Check}
                      onClick={() => chooseAttempt(entry)}
                    />
                  )}
                  {solution && (
                    <IconButton
                      label={`Inspect the routes of ${name}`}
                      Icon={Search}
                      onClick={reporting('The routes were not opened', () => inspectEntry(entry))}
                    />
                  )}
                  <IconButton
                    label={`Remove ${isSuperseded ? 'this attempt' : 'the hand-in'} of ${name}`}
                    Icon={Trash2}
                    onClick={() => removeEntry(entry)}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
