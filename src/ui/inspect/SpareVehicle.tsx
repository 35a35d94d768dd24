import { useCallback } from 'react';
import { askEmptying } from '../../features/inspect/advice';
import { commitEdit } from '../../features/inspect/editing';
import type { Inspected } from '../../features/inspect/screen';
import { describeBreach, describeChange, differenceOf } from '../../features/inspect/wording';
import { requestLabel } from '../../model/instance';
import { excessVehicles, objectiveOf } from '../../model/objective';
import { counted } from '../../model/wording';
import { useProof } from '../../session/proofs';
import { routeNumber } from '../../session/route-looks';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import type { Emptying, RequestMove } from '../../solver/emptying';
import { useAnswer } from '../common/use-answer';
import { RouteTag } from './RouteTag';
import { TargetButton } from './TargetButton';
import { useUnits } from './use-units';

/** The first weak spot, wherever a vehicle counts for something. */
export function SpareVehicle({ shown }: { readonly shown: Inspected }) {
  const fewest = useProof(shown.instance)?.bounds.vehiclesAtLeast ?? 1;
  const record = useSession((state) => state.open.bestKnown?.vehicles);
  const { vehicles } = shown.verdict;
  const objective = objectiveOf(shown.instance);
  if (objective.vehicleCost === 0 && excessVehicles(objective, vehicles) === 0) return null;
  const isTooMany = record !== undefined && record < vehicles;
  return (
    <section aria-label="A vehicle too many?">
      <h3 className="caption">
        {isTooMany ? `A vehicle too many: the best known needs ${record}` : 'A vehicle too many?'}
      </h3>
      {vehicles <= fewest ? (
        <p>No: every plan needs {counted(vehicles, 'vehicle')}.</p>
      ) : (
        <EasiestRoute shown={shown} />
      )}
    </section>
  );
}

function EasiestRoute({ shown }: { readonly shown: Inspected }) {
  const question = useCallback(() => askEmptying(shown.instance, shown.solution), [shown]);
  const { answer, failure } = useAnswer(question);
  if (failure) return <p className="bad">The scan failed: {failure}. Open this list again to retry.</p>;
  if (!answer) return <p className="muted">Trying to empty a route…</p>;
  return (
    <>
      <Summary shown={shown} emptying={answer} />
      {answer.moves.map((move) => (
        <TargetButton key={move.request} target={{ stop: move.request }}>
          <span>
            {requestLabel(shown.instance, move.request)}: <Outcome shown={shown} move={move} />
          </span>
        </TargetButton>
      ))}
    </>
  );
}

function Summary({ shown, emptying }: { readonly shown: Inspected; readonly emptying: Emptying }) {
  const { vehicle, moves, solution } = emptying;
  const { instance, verdict } = shown;
  // Unless vehicles come first, the detours may cost more than the vehicle did.
  const price =
    solution && instance.objective
      ? `: ${describeChange(instance, differenceOf(verdictOf(instance, solution), verdict))}`
      : '';
  const blocked = moves.filter(({ fits }) => !fits).length;
  return (
    <div className="best-move">
      <TargetButton target={{ vehicle }}>
        <RouteTag vehicle={vehicle} />{' '}
        <span>
          {solution
            ? `can be emptied into the others${price}.`
            : `is the easiest to empty, but ${blocked} of its ${counted(moves.length, 'request')} ${blocked === 1 ? 'fits' : 'fit'} nowhere else.`}
        </span>
      </TargetButton>
      {solution && (
        <button
          type="button"
          className="button primary"
          onClick={() => commitEdit(shown, `Empty route ${routeNumber(vehicle)}`, solution)}
        >
          Empty it
        </button>
      )}
    </div>
  );
}

function Outcome({
  shown,
  move: { vehicle, fits, breach },
}: {
  readonly shown: Inspected;
  readonly move: RequestMove;
}) {
  const units = useUnits();
  if (vehicle === null) return <span className="bad">fits in no other route</span>;
  if (fits || !breach) return `fits in route ${routeNumber(vehicle)}`;
  return (
    <>
      at best in route {routeNumber(vehicle)},{' '}
      <span className="bad">{describeBreach(shown.instance, breach, units)}</span>
    </>
  );
}
