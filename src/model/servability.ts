import { momentText } from './clock';
import { detoursOf, TOLERANCE } from './detours';
import { InputError } from './input-error';
import { type Instance, requestLabel, requestsOf } from './instance';
import { scheduleRoute } from './schedule';
import { firstFew, plain } from './wording';

/** Why no vehicle serves this request, alone or by a detour; null if one does. If all pass, there is a plan. */
export function whyUnservable(instance: Instance, request: number): string | null {
  const reason = whyNotAlone(instance, request);
  if (!reason) return null;
  const { served, unsettled } = detoursOf(instance);
  if (served.has(request)) return null;
  return unsettled.has(request) ? `${reason}, and no detour was found that keeps every request on time` : reason;
}

export function whyNotAlone(instance: Instance, request: number): string | null {
  const { demand, partner } = instance.stops[request];
  if (demand > instance.capacity + TOLERANCE) {
    return `its load of ${plain(demand)} is more than a vehicle's capacity of ${plain(instance.capacity)}`;
  }
  for (const visit of scheduleRoute(instance, [request, partner]).visits) {
    const { kind, id, late } = instance.stops[visit.stop];
    if (visit.start <= late + TOLERANCE) continue;
    const place = kind === 'depot' ? 'is back at the depot' : `reaches ${kind} ${id}`;
    return `even a vehicle with no other work ${place} at ${momentText(instance, visit.arrival)}, after it closes at ${momentText(instance, late)}`;
  }
  return null;
}

/** "4→8", or "4→8 (Mill to Bakery)" if its stops have names. */
export function describeRequest(instance: Instance, request: number): string {
  const { name, partner } = instance.stops[request];
  const names = [...new Set([name, instance.stops[partner].name])].filter(Boolean);
  return requestLabel(instance, request) + (names.length > 0 ? ` (${names.join(' to ')})` : '');
}

export function unservableText(instance: Instance): string {
  const faults = requestsOf(instance).flatMap((request) => {
    const reason = whyUnservable(instance, request);
    return reason ? [`Request ${describeRequest(instance, request)} cannot be served: ${reason}.`] : [];
  });
  return firstFew(faults, 5, '\n');
}

export function assertServable(instance: Instance): void {
  const text = unservableText(instance);
  if (text) throw new InputError(text);
}
