import type { Analysis } from './analysis';
import { RESOLUTION } from './objective';

const LISTED = 5;

interface Spot {
  readonly stop: number;
  readonly vehicle: number;
  readonly amount: number;
}

const greatest = (spots: Spot[], sign = 1) => spots.sort((a, b) => sign * (b.amount - a.amount)).slice(0, LISTED);

/**
 * The few visits with least slack and with most waiting, and the few requests that cost most, worst first. A return to
 * the depot is a visit too.
 */
export function weakSpotsOf({ routes, requests }: Analysis) {
  const spots = (figure: 'slack' | 'wait') =>
    routes.flatMap(({ visits }) =>
      visits.map((visit) => ({ stop: visit.stop, vehicle: visit.vehicle, amount: visit[figure] })),
    );
  return {
    tightest: greatest(
      spots('slack').filter(({ amount }) => Number.isFinite(amount)),
      -1,
    ),
    waits: greatest(spots('wait').filter(({ amount }) => amount > RESOLUTION)),
    costliest: greatest(requests.map(({ request, vehicle, cost }) => ({ stop: request, vehicle, amount: cost }))),
  };
}
