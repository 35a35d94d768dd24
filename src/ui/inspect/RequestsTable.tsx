import { useMemo } from 'react';
import type { Inspected } from '../../features/inspect/screen';
import type { RequestReport } from '../../model/analysis';
import { requestOf } from '../../model/edits';
import { type Instance, requestLabel } from '../../model/instance';
import { brief } from './cells';
import { DataTable, type TableModel } from './DataTable';
import { RouteTag } from './RouteTag';

const FIGURES = [
  ['rideTime', 'Ride time', 'From leaving the pickup to service at the delivery'],
  ['directTime', 'Direct time', 'Driving straight from the pickup to the delivery'],
  ['detour', 'Detour', 'Distance ridden beyond the direct trip'],
  ['cost', 'Cost', 'Distance that its route would save without it'],
] as const;

function modelFor(instance: Instance): TableModel<RequestReport> {
  return {
    keyOf: ({ request }) => request,
    targetOf: ({ request }) => ({ stop: request }),
    columns: [
      {
        label: 'Request',
        value: ({ request }) => instance.stops[request].id,
        cell: ({ request }) => requestLabel(instance, request),
      },
      { label: 'Route', value: ({ vehicle }) => vehicle, cell: ({ vehicle }) => <RouteTag vehicle={vehicle} /> },
      ...FIGURES.map(([key, label, help]) => ({
        label,
        help,
        value: (report: RequestReport) => report[key],
        cell: (report: RequestReport) => brief(report[key]),
      })),
    ],
  };
}

export function RequestsTable({ shown: { instance, requests } }: { readonly shown: Inspected }) {
  const model = useMemo(() => modelFor(instance), [instance]);
  return (
    <DataTable
      label="Requests"
      model={model}
      rows={requests}
      matches={({ request }, target) => 'stop' in target && request === requestOf(instance, target.stop)}
    />
  );
}
