import { useCallback } from 'react';
import { askBestMove } from '../../features/inspect/advice';
import { applyMove } from '../../features/inspect/editing';
import type { Inspected } from '../../features/inspect/screen';
import { describeChange, describeMove, stopTitle } from '../../features/inspect/wording';
import { servesAll } from '../../model/checker';
import { DEPOT, type Instance, orderLabel } from '../../model/instance';
import { weakSpotsOf } from '../../model/weak-spots';
import { fixed, signed } from '../../model/wording';
import { useAnswer } from '../common/use-answer';
import { RouteTag } from './RouteTag';
import { SpareVehicle } from './SpareVehicle';
import { TargetButton } from './TargetButton';
import { useUnits } from './use-units';

const visitTitle = (instance: Instance, stop: number) =>
  stop === DEPOT ? 'Back at the depot' : stopTitle(instance, stop);

const LISTS = [
  { key: 'tightest', title: 'Tightest windows', unit: 'slack', name: visitTitle },
  { key: 'waits', title: 'Longest waits', unit: 'waiting', name: stopTitle },
  { key: 'costliest', title: 'Requests that cost most', unit: 'distance', name: orderLabel },
] as const;

export function WeakSpots({ shown }: { readonly shown: Inspected }) {
  const units = useUnits();
  const spots = weakSpotsOf(shown);
  return (
    <div className="scrolling weak-spots small">
      {servesAll(shown.verdict) && <SpareVehicle shown={shown} />}
      <h3 className="caption">Best improving move</h3>
      {servesAll(shown.verdict) ? (
        <BestMove shown={shown} />
      ) : (
        <p>Mend the violations first: a move starts from feasible routes.</p>
      )}
      {LISTS.map(({ key, title, unit, name }) => (
        <section key={key} aria-label={title}>
          <h3 className="caption">
            {title} <span className="unit">{unit}</span>
          </h3>
          {spots[key].length === 0 && <p>None.</p>}
          {spots[key].map(({ stop, vehicle, amount }) => (
            <TargetButton key={`${vehicle} ${stop}`} target={stop === DEPOT ? { vehicle } : { stop }}>
              <RouteTag vehicle={vehicle} /> <span>{name(shown.instance, stop)}</span>{' '}
              {amount < 0 ? signed(amount) : fixed(amount)}
              {units[unit === 'distance' ? 'distance' : 'time']}
            </TargetButton>
          ))}
        </section>
      ))}
    </div>
  );
}

function BestMove({ shown }: { readonly shown: Inspected }) {
  const question = useCallback((signal: AbortSignal) => askBestMove(shown.instance, shown.solution, signal), [shown]);
  const { answer: move, failure } = useAnswer(question);
  if (failure) return <p className="bad">The scan failed: {failure}. Open this list again to retry.</p>;
  if (move === null) return <p>None: no single shift, exchange or rearrangement improves this solution.</p>;
  // The button stays while the next scan runs, so that it keeps the focus from one move to the next.
  return (
    <div className="best-move">
      {move ? (
        <TargetButton target={{ stop: move.requests[0] }}>
          <span>
            {describeMove(shown.instance, move)}:{' '}
            <strong className="good">{describeChange(shown.instance, move)}</strong>
          </span>
        </TargetButton>
      ) : (
        <p className="muted">Trying every shift, exchange and rearrangement…</p>
      )}
      <button
        type="button"
        className="button primary"
        aria-disabled={!move}
        onClick={() => move && applyMove(shown, move)}
      >
        Apply
      </button>
    </div>
  );
}
