import { useMemo } from 'react';
import { useScreen } from '../../features/inspect/screen';
import type { RouteReport, StopReport } from '../../model/analysis';
import { clockText, momentText } from '../../model/clock';
import { DEPOT, type Instance } from '../../model/instance';
import { plain } from '../../model/wording';
import { stopOf } from '../../session/focus';
import { routeNumber } from '../../session/route-looks';
import { Bounded, brief, StopName, unitNote } from './cells';
import { DataTable, type TableModel } from './DataTable';
import { followPress } from './drag-gesture';
import { useUnits } from './use-units';

function pickUp(event: PointerEvent, stop: number): void {
  const base = useScreen.getState().shown;
  if (base && stop !== DEPOT && event.button === 0) followPress(event, { base, stop, origin: 'table' });
}

function modelFor(instance: Instance, time: string): TableModel<StopReport> {
  const windowOf = ({ stop }: StopReport) =>
    [instance.stops[stop].early, instance.stops[stop].late].map((time) => momentText(instance, time)).join('–');
  return {
    // A row keeps the keyboard's focus as its stop moves. Only a repeated visit needs its position.
    keyOf: ({ stop, position }) =>
      stop === DEPOT || useScreen.getState().shown?.visits[stop]?.position === position ? stop : `${stop} ${position}`,
    targetOf: ({ stop, vehicle }) => (stop === DEPOT ? { vehicle } : { stop }),
    attributesOf: ({ stop, vehicle, position }) => ({
      'data-vehicle': vehicle,
      'data-position': position,
      onPointerDown: ({ nativeEvent }) => pickUp(nativeEvent, stop),
    }),
    columns: [
      { label: 'Stop', cell: ({ stop }) => <StopName instance={instance} stop={stop} /> },
      { label: 'Window', cell: windowOf },
      { label: 'Arrives', cell: ({ arrival }) => (instance.clock ? clockText : brief)(arrival) },
      { label: `Waits${unitNote(time)}`, cell: ({ wait }) => (wait > 0 ? brief(wait) : '') },
      {
        label: `Slack${unitNote(time)}`,
        help: 'From the start of service to the close of the window',
        cell: ({ slack }) => <Bounded margin={slack}>{brief(slack)}</Bounded>,
      },
      {
        label: `Load /${plain(instance.capacity)}`,
        help: 'On leaving, against the capacity',
        cell: ({ load }) => <Bounded margin={instance.capacity - load}>{plain(Number(load.toFixed(6)) || 0)}</Bounded>,
      },
    ],
  };
}

export function StopsTable({ instance, route }: { readonly instance: Instance; readonly route: RouteReport }) {
  const { time } = useUnits();
  const model = useMemo(() => modelFor(instance, time), [instance, time]);
  return (
    <DataTable
      label={`Stops of route ${routeNumber(route.vehicle)}`}
      model={model}
      rows={route.visits}
      matches={({ stop }, target) => stop === stopOf(target)}
    />
  );
}
