import { useMemo } from 'react';
import type { Inspected } from '../../features/inspect/screen';
import type { RequestReport } from '../../model/analysis';
import { requestOf } from '../../model/edits';
import type { Instance } from '../../model/instance';
import { brief, RequestName, unitNote } from './cells';
import { DataTable, type TableModel } from './DataTable';
import { RouteTag } from './RouteTag';
import { useUnits } from './use-units';

const FIGURES = [
  ['rideTime', 'Ride time', 'From leaving the pickup to service at the delivery'],
  ['directTime', 'Direct time', 'Driving straight from the pickup to the delivery'],
  ['detour', 'Detour', 'Distance ridden beyond the direct trip'],
  ['cost', 'Cost', 'Distance that its route would save without it'],
] as const;

function modelFor(instance: Instance, distance: string, time: string): TableModel<RequestReport> {
  return {
    keyOf: ({ request }) => request,
    targetOf: ({ request }) => ({ stop: request }),
    columns: [
      {
        label: 'Request',
        value: ({ request }) => instance.stops[request].id,
        cell: ({ request }) => <RequestName instance={instance} request={request} />,
      },
      { label: 'Route', value: ({ vehicle }) => vehicle, cell: ({ vehicle }) => <RouteTag vehicle={vehicle} /> },
      ...FIGURES.map(([key, label, help]) => ({
        label: label + unitNote(key.endsWith('Time') ? time : distance),
        help,
        value: (report: RequestReport) => report[key],
        cell: (report: RequestReport) => brief(report[key]),
      })),
    ],
  };
}

export function RequestsTable({ shown: { instance, requests } }: { readonly shown: Inspected }) {
  const { distance, time } = useUnits();
  const model = useMemo(() => modelFor(instance, distance, time), [instance, distance, time]);
  return (
    <DataTable
      label="Requests"
      model={model}
      rows={requests}
      matches={({ request }, target) => 'stop' in target && request === requestOf(instance, target.stop)}
    />
  );
}
