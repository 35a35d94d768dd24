// Where a route's stops are in its timetable, also on the way from an earlier version of the route.

import type { Instance } from '../../model/instance';
import type { Visit } from '../../model/schedule';
import { scheduleRoute } from '../../model/schedule';

/** Lanes are numbered from the top, and have fractions while they move. */
export interface Lane extends Visit {
  readonly lane: number;
  /** From 0 to 1, as a stop that is put in fades in. */
  readonly presence: number;
  /** When service started before the move. */
  readonly formerStart?: number;
}

/** `progress` runs from the `former` route, at 0, to this one, at 1. */
export function lanesOf(
  instance: Instance,
  stops: readonly number[],
  former: readonly number[] | undefined,
  progress: number,
) {
  const { visits } = scheduleRoute(instance, stops);
  const earlier = former ? scheduleRoute(instance, former).visits : [];
  const mix = (from: number, to: number) => from + (to - from) * progress;
  const lanes = visits.map((visit, position): Lane => {
    const was = earlier.findIndex(({ stop }) => stop === visit.stop);
    if (was < 0) return { ...visit, lane: position, presence: former ? progress : 1 };
    const { arrival, start, departure } = earlier[was];
    return {
      ...visit,
      arrival: mix(arrival, visit.arrival),
      start: mix(start, visit.start),
      departure: mix(departure, visit.departure),
      lane: mix(was, position),
      presence: 1,
      formerStart: start,
    };
  });
  return { lanes, count: Math.max(visits.length, earlier.length ? mix(earlier.length, visits.length) : 0) };
}
