// Changes to a draft's instance. Each returns a new one.

import { MOST_TASKS } from '../../formats/common/limits';
import { DEPOT, type Instance, requestsOf, type Stop } from '../../model/instance';
import { withoutRequests } from '../../model/leave-out';
import { hasFixedMatrices } from '../../model/travel';
import { plain } from '../../model/wording';

export type Coordinates = Pick<Stop, 'x' | 'y'>;
export type StopFields = Partial<Pick<Stop, 'name' | 'x' | 'y' | 'demand' | 'early' | 'late' | 'service'>>;

export const BLANK: Instance = {
  capacity: 10,
  fleet: null,
  stops: [{ id: 0, kind: 'depot', partner: 0, x: 50, y: 50, demand: 0, early: 0, late: 480, service: 0 }],
};

export function whyNoNewRequest(instance: Instance): string | null {
  if (hasFixedMatrices(instance))
    return 'Places are locked: costs come from the file’s matrix, which moving or adding a stop would not change.';
  return instance.stops.length - 1 + 2 > MOST_TASKS
    ? `No more requests fit: the limit is ${plain(MOST_TASKS)} tasks.`
    : null;
}

/** A demand is the request's, so the partner's follows. */
export function withStop(instance: Instance, index: number, fields: StopFields): Instance {
  const stops = instance.stops.with(index, { ...instance.stops[index], ...fields });
  const { partner, demand } = stops[index];
  if (fields.demand !== undefined) stops[partner] = { ...stops[partner], demand: 0 - demand };
  return { ...instance, stops };
}

/** Open all day, with the load and the service time of the last request. */
export function withRequest(instance: Instance, pickup: Coordinates, delivery: Coordinates): Instance {
  const { stops } = instance;
  const { early, late } = stops[DEPOT];
  const last = requestsOf(instance).at(-1);
  const { demand, service } = last === undefined ? { demand: 1, service: 0 } : stops[last];
  const id = Math.max(...stops.map((stop) => stop.id)) + 1;
  const shared = { early, late, service };
  return {
    ...instance,
    stops: [
      ...stops,
      { id, kind: 'pickup', partner: stops.length + 1, ...pickup, demand, ...shared },
      { id: id + 1, kind: 'delivery', partner: stops.length, ...delivery, demand: 0 - demand, ...shared },
    ],
  };
}

export const withoutRequest = (instance: Instance, stop: number): Instance => withoutRequests(instance, [stop]);

/** Rounds away the digits that are finer than a pixel, which spans `resolution`. */
export function snapped({ x, y }: Coordinates, resolution: number): Coordinates {
  const digits = Math.min(12, Math.max(0, Math.ceil(-Math.log10(resolution))));
  return { x: Number(x.toFixed(digits)), y: Number(y.toFixed(digits)) };
}
