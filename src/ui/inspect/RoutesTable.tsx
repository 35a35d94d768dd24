import { Eye, EyeOff, Focus } from 'lucide-react';
import { useMemo } from 'react';
import { isolateRoute, showAllRoutes, toggleRoute, useInspectOptions } from '../../features/inspect/options';
import { type Inspected, useScreen, vehicleAt } from '../../features/inspect/screen';
import type { RouteReport } from '../../model/analysis';
import { fixed, plain } from '../../model/wording';
import { routeNumber, useRouteLooks } from '../../session/route-looks';
import { IconButton } from '../common/IconButton';
import { Bounded, brief, unitNote } from './cells';
import { type Column, DataTable, type TableModel } from './DataTable';
import { RouteTag } from './RouteTag';
import { useUnits } from './use-units';

type Figure = 'distance' | 'duration' | 'waiting' | 'emptyDistance';

function figure(label: string, key: Figure, help: string, format = brief): Column<RouteReport> {
  return { label, help, value: (route) => route[key], cell: (route) => format(route[key]) };
}

function modelFor(capacity: number, distance: string, time: string): TableModel<RouteReport> {
  return {
    keyOf: ({ vehicle }) => vehicle,
    targetOf: ({ vehicle }) => ({ vehicle }),
    attributesOf: ({ vehicle }) => ({ 'data-vehicle': vehicle }),
    actionsOf: ({ vehicle }, tabIndex) => <Visibility vehicle={vehicle} tabIndex={tabIndex} />,
    columns: [
      { label: 'Route', value: ({ vehicle }) => vehicle, cell: ({ vehicle }) => <RouteTag vehicle={vehicle} /> },
      { label: 'Stops', value: ({ stops }) => stops.length, cell: ({ stops }) => stops.length },
      figure(`Distance${unitNote(distance)}`, 'distance', 'From the depot and back', fixed),
      figure(`Duration${unitNote(time)}`, 'duration', 'From the depot’s opening to the return'),
      figure(`Waiting${unitNote(time)}`, 'waiting', 'Time spent waiting for windows to open'),
      {
        label: 'Peak load',
        help: `A vehicle holds ${plain(capacity)}`,
        value: ({ peakLoad }) => peakLoad,
        cell: ({ peakLoad }) => <Bounded margin={capacity - peakLoad}>{plain(peakLoad)}</Bounded>,
      },
      {
        label: 'Least slack',
        help: 'The nearest that service comes to the close of a window',
        value: ({ leastSlack }) => leastSlack,
        cell: ({ leastSlack }) => <Bounded margin={leastSlack}>{brief(leastSlack)}</Bounded>,
      },
      figure('Driven empty', 'emptyDistance', 'Distance with nothing aboard'),
    ],
  };
}

export function RoutesTable({ shown }: { readonly shown: Inspected }) {
  const { distance, time } = useUnits();
  const model = useMemo(() => modelFor(shown.instance.capacity, distance, time), [shown.instance, distance, time]);
  const hiddenCount = useInspectOptions(
    ({ hidden }) => shown.routes.filter(({ vehicle }) => hidden.has(vehicle)).length,
  );
  return (
    <>
      <DataTable
        label="Routes"
        model={model}
        rows={shown.routes}
        matches={({ vehicle }, target) => vehicle === vehicleAt(shown, target)}
      />
      {hiddenCount > 0 && (
        <button type="button" className="list-button small hidden-note" onClick={showAllRoutes}>
          <span className="muted">{hiddenCount} hidden</span> Show all routes
        </button>
      )}
    </>
  );
}

function isolate(vehicle: number): void {
  const { shown, comparison } = useScreen.getState();
  const routes = [...(shown?.routes ?? []), ...(comparison?.other.routes ?? [])];
  isolateRoute(
    vehicle,
    routes.map((route) => route.vehicle),
  );
}

function Visibility({ vehicle, tabIndex }: { readonly vehicle: number; readonly tabIndex: number }) {
  useRouteLooks();
  const isHidden = useInspectOptions(({ hidden }) => hidden.has(vehicle));
  return (
    <>
      <IconButton
        label={`${isHidden ? 'Show' : 'Hide'} route ${routeNumber(vehicle)}`}
        Icon={isHidden ? EyeOff : Eye}
        tabIndex={tabIndex}
        onClick={() => toggleRoute(vehicle)}
      />
      <IconButton
        label={`Isolate route ${routeNumber(vehicle)}`}
        Icon={Focus}
        tabIndex={tabIndex}
        onClick={() => isolate(vehicle)}
      />
    </>
  );
}
