import { deliveriesDue, type Plan, stopsLeft, stopsOf } from '../../features/by-hand/plan';
import { brokenRules } from '../../model/broken-rules';
import { DEPOT, type Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { plain } from '../../model/wording';
import { paintDot } from '../drawing/sheet';
import { paintPairLinks } from '../map/leg-looks';
import { paintHalo, paintLabel, pointOf } from '../map/paint-stops';
import type { MapSheet, Scene } from '../map/scene';
import { windowText } from './window-text';

const TRANSITION_MS = 250;
/** In rem. On a more crowded map the words would cover each other. */
const LEAST_SPACING_FOR_TERMS = 3.4;

export const finishedScene = (solution: Solution): Scene => ({ solution, transitionMs: TRANSITION_MS });

/** Each stop's window, and a pickup's load unless all loads fit in one vehicle. */
function paintTerms(sheet: MapSheet, instance: Instance, stops: readonly number[]): void {
  const { context, palette, layout } = sheet;
  if (layout.spacing < LEAST_SPACING_FOR_TERMS * palette.rem) return;
  const isTight = instance.stops.reduce((sum, { demand }) => sum + Math.max(0, demand), 0) > instance.capacity;
  context.font = palette.font(0.8);
  for (const stop of stops) {
    const { demand } = instance.stops[stop];
    const lines = [windowText(instance, stop), isTight && demand > 0 ? `load ${plain(demand)}` : null];
    for (const [index, line] of lines.filter((each) => each !== null).entries()) {
      const y = layout.y[stop] + layout.stopRadius + (0.75 + 0.85 * index) * palette.rem;
      paintLabel(sheet, line, { x: layout.x[stop], y }, palette.muted);
    }
  }
}

/** Rings the vehicle's place, lights up the stops that may come next, and gives the terms of all that are left. */
export function planScene(instance: Instance, plan: Plan): Scene {
  const { routes, vehicle } = plan;
  const due = deliveriesDue(instance, stopsOf(plan));
  const left = stopsLeft(instance, routes);
  const next = [...due, ...left.filter((stop) => instance.stops[stop].kind === 'pickup')];
  return {
    solution: routes,
    transitionMs: TRANSITION_MS,
    brokenRules: routes.flatMap(({ stops }) => brokenRules(instance, stops)),
    // The vehicle has not gone home yet.
    isQuiet: (leg) => leg.vehicle === vehicle && leg.to === DEPOT,
    underlay(sheet) {
      const { palette, layout } = sheet;
      const colour = palette.route(vehicle);
      const aboard = due.map((delivery) => instance.stops[delivery].partner);
      paintPairLinks(sheet, instance, aboard, palette['line-strong']);
      for (const stop of next) paintHalo(sheet, pointOf(sheet, stop), 2.1 * layout.stopRadius, colour);
      const { x, y } = pointOf(sheet, stopsOf(plan).at(-1) ?? DEPOT);
      paintDot(sheet, [x, y], 2.1 * layout.stopRadius, null, { colour, width: 0.16 * palette.rem });
    },
    overlay: (sheet) => paintTerms(sheet, instance, left),
  };
}
