import { CircleCheck, TriangleAlert } from 'lucide-react';
import { type Inspected, useScreen } from '../../features/inspect/screen';
import { describeGap } from '../../model/gap';
import { counted, fixed } from '../../model/wording';
import { useSession } from '../../session/store';
import { LeftOutNote } from '../common/LeftOutNote';
import { Differences } from './Differences';
import { SearchActions } from './SearchActions';
import { Violations } from './Violations';

export function VerdictPanel({ shown }: { readonly shown: Inspected }) {
  const { feasible, violations, vehicles, distance, duration, waiting } = shown.verdict;
  const other = useScreen((state) => state.comparison?.other);
  const record = useSession((state) => state.open.bestKnown);
  return (
    <section className="verdict" aria-label="Verdict">
      <h2 className={feasible ? 'good' : 'bad'}>
        {feasible ? <CircleCheck /> : <TriangleAlert />}
        {feasible ? 'Feasible' : `Infeasible: ${counted(violations.length, 'violation')}`}
      </h2>
      {other ? (
        <Differences shown={shown} other={other} />
      ) : (
        <>
          <p className="verdict-figures">
            <span title="NV, the number of vehicles">
              <strong>{vehicles}</strong> {vehicles === 1 ? 'vehicle' : 'vehicles'}
            </span>{' '}
            <span title="TC, the total travel cost">
              <strong>{fixed(distance)}</strong> distance
            </span>
          </p>
          <p className="small muted">
            <span title="SD, the total schedule duration">duration {fixed(duration)}</span> ·{' '}
            <span title="WT, the total waiting time">waiting {fixed(waiting)}</span>
          </p>
        </>
      )}
      {record && (
        <p className="small muted" title={record.credit}>
          Best known {record.vehicles} / {fixed(record.distance)} ·{' '}
          {feasible ? <strong>gap: {describeGap(shown.verdict, record)}</strong> : 'no gap while infeasible'}
        </p>
      )}
      <LeftOutNote />
      {!feasible && <Violations violations={violations} />}
      <SearchActions shown={shown} />
    </section>
  );
}
