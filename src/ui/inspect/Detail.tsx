import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { MouseEvent } from 'react';
import { useDrag } from '../../features/inspect/drag';
import { nudgeStop } from '../../features/inspect/editing';
import { useInspectOptions } from '../../features/inspect/options';
import { type Inspected, routeAt } from '../../features/inspect/screen';
import { stopTitle } from '../../features/inspect/wording';
import { requestOf } from '../../model/edits';
import { DEPOT } from '../../model/instance';
import { counted, fixed, plain } from '../../model/wording';
import { clearFocus, select, stopOf, useFocus } from '../../session/focus';
import { IconButton } from '../common/IconButton';
import { Segmented } from '../common/Segmented';
import { Places } from './Places';
import { RouteTag } from './RouteTag';
import { StopsTable } from './StopsTable';
import { useUnits } from './use-units';
import { WeakSpots } from './WeakSpots';

const DETAILS = [
  { value: 'stops', label: 'Its route' },
  { value: 'places', label: 'Move the request' },
] as const;

/** The selected route's stops, and for a selected stop its request and the ways to move it. */
export function Detail({ shown }: { readonly shown: Inspected }) {
  const selected = useFocus((state) => state.selected);
  const chosen = useInspectOptions((state) => state.detail);
  const isDragged = useDrag(({ drag }) => drag?.origin === 'map');
  const units = useUnits();
  const route = routeAt(shown, selected);
  const stop = stopOf(selected) === DEPOT ? null : stopOf(selected);
  if (!route && stop === null) return <Unselected shown={shown} />;
  const detail = !route || isDragged ? 'places' : chosen;
  const title =
    stop === null
      ? `${counted(route?.stops.length ?? 0, 'stop')}, distance ${fixed(route?.distance ?? 0)}${units.distance}`
      : stopTitle(shown.instance, stop);
  return (
    <section className="inspect-detail" aria-label="Selection">
      <div className="panel-bar">
        {route && <RouteTag vehicle={route.vehicle} />}
        <h2 title={title}>{title}</h2>
        <IconButton label="Clear the selection" hint="Esc" Icon={X} onClick={clearFocus} />
      </div>
      {stop !== null && <RequestFacts shown={shown} stop={stop} />}
      {route && stop !== null && (
        <div className="panel-bar">
          <Segmented
            label="Detail"
            options={DETAILS}
            value={detail}
            onChange={(next) => useInspectOptions.setState({ detail: next })}
          />
          <IconButton
            label="Visit earlier"
            hint="["
            Icon={ArrowUp}
            data-repeats
            onClick={() => nudgeStop(shown, stop, -1)}
          />
          <IconButton
            label="Visit later"
            hint="]"
            Icon={ArrowDown}
            data-repeats
            onClick={() => nudgeStop(shown, stop, 1)}
          />
        </div>
      )}
      {stop !== null && detail === 'places' ? (
        <Places shown={shown} request={requestOf(shown.instance, stop)} />
      ) : (
        route && <StopsTable instance={shown.instance} route={route} />
      )}
    </section>
  );
}

/** The weak spots fill the pane until something is selected. Choosing one moves them up, so that they stay in view. */
function Unselected({ shown }: { readonly shown: Inspected }) {
  const isListed = useInspectOptions((state) => state.list === 'weak-spots');
  if (isListed) return null;
  const keepInView = ({ target }: MouseEvent) => {
    if ((target as Element).closest('.list-button')) useInspectOptions.setState({ list: 'weak-spots' });
  };
  return (
    <section className="inspect-detail" aria-label="Weak spots" onClickCapture={keepInView}>
      <WeakSpots shown={shown} />
    </section>
  );
}

function RequestFacts({ shown, stop }: { readonly shown: Inspected; readonly stop: number }) {
  const { instance, requests, visits } = shown;
  const units = useUnits();
  const { kind, partner, demand } = instance.stops[stop];
  const report = requests.find(({ request }) => request === requestOf(instance, stop));
  const fault = visits[stop] ? 'No vehicle carries it from pickup to delivery.' : 'This stop is in no route.';
  return (
    <p className="request-facts small">
      Load {plain(Math.abs(demand))} {kind === 'pickup' ? 'for' : 'from'}{' '}
      <button type="button" className="partner-link" onClick={() => select({ stop: partner })}>
        {stopTitle(instance, partner)}
      </button>
      <br />
      {report ? (
        `Ride time ${fixed(report.rideTime)}${units.time} (direct ${fixed(report.directTime)}) · detour ${fixed(Math.abs(report.detour) < 0.005 ? 0 : report.detour)}${units.distance}`
      ) : (
        <span className="bad">{fault}</span>
      )}
    </p>
  );
}
