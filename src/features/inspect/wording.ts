import { DEPOT, type Instance, requestLabel, stopWords } from '../../model/instance';
import { costOf, objectiveOf, type Score } from '../../model/objective';
import type { Units } from '../../model/units';
import { counted, plain, signed } from '../../model/wording';
import { routeNumber } from '../../session/route-looks';
import type { Breach } from '../../solver/evaluator';
import type { ImprovingMove } from '../../solver/li-lim/improving-move';
import { operatorNamed, titleOf } from '../../solver/li-lim/operators';

/** "Pickup 12", or "Pickup 12, Old Mill" if it has a name. */
export function stopTitle({ stops }: Instance, stop: number): string {
  const { kind, id } = stops[stop];
  const name = stopWords(stops[stop]);
  const title = { depot: 'Depot', pickup: `Pickup ${id}`, delivery: `Delivery ${id}` }[kind];
  return name && name !== title ? `${title}, ${name}` : title;
}

export const vehicleChange = (count: number): string =>
  `${count > 0 ? '+' : '−'}${counted(Math.abs(count), 'vehicle')}`;

export const differenceOf = (after: Score, before: Score): Score => ({
  vehicles: after.vehicles - before.vehicles,
  distance: after.distance - before.distance,
  duration: after.duration - before.duration,
  waiting: after.waiting - before.waiting,
});

/** "−1 vehicle, +14.20 distance". Duration and waiting are named only when they alone change. */
export function describeChange(instance: Instance, change: Score): string {
  const figure = (['distance', 'duration', 'waiting'] as const).find((key) => signed(change[key]) !== '0.00');
  const parts = [
    change.vehicles !== 0 && vehicleChange(change.vehicles),
    figure && `${signed(change[figure])} ${figure}`,
    change.vehicles !== 0 && instance.vehicleCost && `${signed(costOf(objectiveOf(instance), change))} cost`,
  ];
  return parts.filter(Boolean).join(', ') || 'no change in the figures';
}

export function describeBreach({ stops }: Instance, { kind, stop, amount }: Breach, units?: Units): string {
  return `${kind} by ${plain(amount)}${(kind === 'late' && units?.time) || ''} at ${stop === DEPOT ? 'the depot' : `stop ${stops[stop].id}`}`;
}

export function describeMove(instance: Instance, { operator, requests, routes, vehicles }: ImprovingMove): string {
  const labels = requests.map((request) => requestLabel(instance, request));
  const names = routes.map(({ vehicle }, k) =>
    k > 0 && vehicles > 0 ? 'a new route' : `route ${routeNumber(vehicle)}`,
  );
  return `${titleOf(operator)} request ${operatorNamed(operator).describe(labels, names)}`;
}
