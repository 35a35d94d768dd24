import { InputError } from './input-error';
import { type Instance, requestLabel, requestsOf } from './instance';
import { scheduleRoute } from './schedule';
import { firstFew, plain } from './wording';

/** No looser than the solver's, so every request that passes can open a route. */
const TOLERANCE = 1e-8;

/** Why a vehicle could not serve this request even alone; null if it could. */
export function whyUnservable(instance: Instance, request: number): string | null {
  const { demand, partner } = instance.stops[request];
  if (demand > instance.capacity + TOLERANCE) {
    return `its load of ${plain(demand)} is more than a vehicle's capacity of ${plain(instance.capacity)}`;
  }
  for (const visit of scheduleRoute(instance, [request, partner]).visits) {
    const { kind, id, late } = instance.stops[visit.stop];
    if (visit.start <= late + TOLERANCE) continue;
    const place = kind === 'depot' ? 'is back at the depot' : `reaches ${kind} ${id}`;
    return `even a vehicle with no other work ${place} at ${plain(visit.arrival)}, after it closes at ${plain(late)}`;
  }
  return null;
}

export function assertServable(instance: Instance): void {
  const faults = requestsOf(instance).flatMap((request) => {
    const reason = whyUnservable(instance, request);
    return reason ? [`Request ${requestLabel(instance, request)} cannot be served: ${reason}.`] : [];
  });
  if (faults.length > 0) throw new InputError(firstFew(faults, 5, '\n'));
}
