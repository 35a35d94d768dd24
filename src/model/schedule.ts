import { DEPOT, type Instance } from './instance';
import type { Score } from './objective';

export interface Visit {
  readonly stop: number;
  /** Length of the leg that leads here. */
  readonly leg: number;
  readonly arrival: number;
  /** Start of service. */
  readonly start: number;
  readonly departure: number;
  /** Load on leaving. */
  readonly load: number;
}

export interface Schedule extends Score {
  /** One visit per stop, then the return to the depot. Empty for an unused vehicle. */
  readonly visits: readonly Visit[];
}

export function travel({ stops, matrices }: Instance, from: number, to: number) {
  if (matrices) {
    const cell = from * stops.length + to;
    return { distance: matrices.distance[cell], time: matrices.time[cell] };
  }
  const dx = stops[from].x - stops[to].x;
  const dy = stops[from].y - stops[to].y;
  const distance = Math.sqrt(dx * dx + dy * dy);
  return { distance, time: distance };
}

/** Drives a route as given, feasible or not. The vehicle leaves when the depot opens. */
export function scheduleRoute(instance: Instance, stops: readonly number[]): Schedule {
  if (stops.length === 0) return { visits: [], vehicles: 0, distance: 0, duration: 0, waiting: 0 };
  const opening = instance.stops[DEPOT].early;
  const visits: Visit[] = [];
  let previous = { stop: DEPOT, departure: opening, load: 0 };
  let distance = 0;
  let waiting = 0;
  for (const stop of [...stops, DEPOT]) {
    const { early, service, demand } = instance.stops[stop];
    const leg = travel(instance, previous.stop, stop);
    const arrival = previous.departure + leg.time;
    const start = Math.max(arrival, early);
    const load = previous.load + demand;
    const visit = { stop, leg: leg.distance, arrival, start, departure: start + service, load };
    visits.push(visit);
    distance += leg.distance;
    waiting += start - arrival;
    previous = visit;
  }
  return { visits, vehicles: 1, distance, duration: previous.departure - opening, waiting };
}
