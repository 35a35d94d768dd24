import { momentText } from '../../model/clock';
import { DEPOT, type Instance } from '../../model/instance';

/** "50–130", or null for a stop that is open whenever the depot is. */
export function windowText(instance: Instance, stop: number): string | null {
  const { early, late } = instance.stops[stop];
  const depot = instance.stops[DEPOT];
  if (early <= depot.early && late >= depot.late) return null;
  const from = momentText(instance, early);
  return Number.isFinite(late) ? `${from}–${momentText(instance, late)}` : `from ${from}`;
}
