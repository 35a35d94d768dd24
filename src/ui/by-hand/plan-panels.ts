// The panels of a plan's timetable, which stand one above the other and share a time axis.

import { stopsLeft, stopsOf } from '../../features/by-hand/plan';
import { analyse } from '../../model/analysis';
import { momentText } from '../../model/clock';
import { DEPOT, type Instance } from '../../model/instance';
import { scheduleRoute } from '../../model/schedule';
import type { Solution } from '../../model/solution';
import type { Sheet } from '../drawing/sheet';
import { paintRouteTimetable } from '../timetable/paint-route-timetable';
import { MARGINS } from '../timetable/time-axis';
import { paintStopsLeft } from './paint-stops-left';

/** In rem. */
const LOAD_HEIGHT = 2.6;

export interface Panel {
  readonly heading: string;
  readonly lanes: number;
  /** The height in rem that it takes under its lanes. */
  readonly foot: number;
  paint(sheet: Sheet, focus: number | null): unknown;
}

/** The depot's hours, so that the axis holds still while stops are added, unless a vehicle comes home late. */
function dayOf(instance: Instance, routes: Solution) {
  const { early: start, late } = instance.stops[DEPOT];
  const hours = Number.isFinite(late) ? [late] : instance.stops.flatMap((stop) => [stop.early, stop.late]);
  return { start, end: Math.max(start + 1, analyse(instance, routes).day.end, ...hours.filter(Number.isFinite)) };
}

/** The route of the vehicle that is being planned and the stops that are left; without a vehicle, every route. */
export function panelsOf(instance: Instance, routes: Solution, vehicle: number | null): Panel[] {
  const day = dayOf(instance, routes);
  const panels = routes
    .filter((route) => vehicle === null || route.vehicle === vehicle)
    .sort((a, b) => a.vehicle - b.vehicle)
    .map(
      (route): Panel => ({
        heading: `Vehicle ${route.vehicle + 1}`,
        lanes: route.stops.length + 1,
        foot: LOAD_HEIGHT + MARGINS.axis,
        paint: (sheet, focus) => paintRouteTimetable(sheet, { instance, route, day, focus }),
      }),
    );
  const stops = stopsLeft(instance, routes);
  if (vehicle === null || stops.length === 0) return panels;
  const now = scheduleRoute(instance, stopsOf({ routes, vehicle })).visits.at(-2)?.departure ?? day.start;
  return panels.concat({
    heading: `Stops left to visit. The time is ${momentText(instance, Math.round(now))}.`,
    lanes: stops.length,
    foot: MARGINS.axis,
    paint: (sheet, focus) => paintStopsLeft(sheet, { instance, day, stops, now, focus }),
  });
}
