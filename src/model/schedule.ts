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

type Leaving = Pick<Visit, 'stop' | 'departure' | 'load'>;

/** The vehicle leaves when the depot opens. */
export const leavingDepot = ({ stops }: Instance): Leaving => ({ stop: DEPOT, departure: stops[DEPOT].early, load: 0 });

export function visitAfter(instance: Instance, previous: Leaving, stop: number): Visit {
  const { early, service, demand } = instance.stops[stop];
  const leg = travel(instance, previous.stop, stop);
  const arrival = previous.departure + leg.time;
  const start = Math.max(arrival, early);
  return { stop, leg: leg.distance, arrival, start, departure: start + service, load: previous.load + demand };
}

/** Drives a route as given, feasible or not. */
export function scheduleRoute(instance: Instance, stops: readonly number[]): Schedule {
  if (stops.length === 0) return { visits: [], vehicles: 0, distance: 0, duration: 0, waiting: 0 };
  const visits: Visit[] = [];
  let previous = leavingDepot(instance);
  const opening = previous.departure;
  let distance = 0;
  let waiting = 0;
  for (const stop of [...stops, DEPOT]) {
    const visit = visitAfter(instance, previous, stop);
    visits.push(visit);
    distance += visit.leg;
    waiting += visit.start - visit.arrival;
    previous = visit;
  }
  return { visits, vehicles: 1, distance, duration: previous.departure - opening, waiting };
}
