import { CircleCheck, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { type Inspected, useScreen } from '../../features/inspect/screen';
import type { Violation } from '../../model/checker';
import { describeGap } from '../../model/gap';
import { costOf, objectiveOf, VEHICLES_FIRST } from '../../model/objective';
import { unitsOf } from '../../model/units';
import { counted, fixed, plain } from '../../model/wording';
import { useSession } from '../../session/store';
import { CaveatNote } from '../caveats/CaveatNote';
import { ObjectiveButton } from '../objective/ObjectiveButton';
import { ProofWithDialog } from '../proof/ProofWithDialog';
import { useJudged } from '../proof/use-judged';
import { Differences } from './Differences';
import { SearchActions } from './SearchActions';
import { TargetButton } from './TargetButton';

export function VerdictPanel({ shown }: { readonly shown: Inspected }) {
  const { feasible, violations, vehicles, distance, duration, waiting } = shown.verdict;
  const other = useScreen((state) => state.comparison?.other);
  const open = useSession((state) => state.open);
  const record = open.bestKnown;
  const units = unitsOf(open);
  const { judged } = useJudged(open, shown.instance === open.instance ? shown.solution : null);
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
              <strong>{fixed(distance)}</strong> distance{units.distance && `, in${units.distance}`}
            </span>
          </p>
          <p className="small muted">
            {shown.instance.vehicleCost && (
              <>
                <strong>cost {fixed(costOf(objectiveOf(shown.instance), shown.verdict))}</strong> ·{' '}
              </>
            )}
            <span title="SD, the total schedule duration">
              duration {fixed(duration)}
              {units.time}
            </span>{' '}
            ·{' '}
            <span title="WT, the total waiting time">
              waiting {fixed(waiting)}
              {units.time}
            </span>
          </p>
        </>
      )}
      {record && (
        <p className="small muted" title={record.credit}>
          Best known {record.vehicles} / {fixed(record.distance)} ·{' '}
          {feasible ? (
            <strong>gap: {describeGap(VEHICLES_FIRST, shown.verdict, record)}</strong>
          ) : (
            'no gap while infeasible'
          )}{' '}
          <span className="record-date">(record {record.dated})</span>
        </p>
      )}
      <p className="small muted">
        <ObjectiveButton />
      </p>
      <CaveatNote subjects={[open]} />
      {judged && !other && <ProofWithDialog named={open} judged={judged} hasMap />}
      {!feasible && <Violations violations={violations} />}
      <SearchActions shown={shown} />
    </section>
  );
}

const AT_FIRST = 50;

function Violations({ violations }: { readonly violations: readonly Violation[] }) {
  const [most, setMost] = useState(AT_FIRST);
  return (
    <ul className="violations small" aria-label="Violations">
      {violations.slice(0, most).map(({ stop, message }, index) => (
        <li key={index}>
          <TargetButton target={{ stop }}>{message}</TargetButton>
        </li>
      ))}
      {violations.length > most && (
        <li>
          <button type="button" className="list-button" onClick={() => setMost(Infinity)}>
            Show the other {plain(violations.length - most)}
          </button>
        </li>
      )}
    </ul>
  );
}
