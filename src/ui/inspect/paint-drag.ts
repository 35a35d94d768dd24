import { type Drag, previewOf } from '../../features/inspect/drag';
import type { Solution } from '../../model/solution';
import { signed } from '../../model/wording';
import { paintTriedLegs } from '../map/leg-looks';
import { legsMissingFrom, legsOf } from '../map/legs';
import { MOST_TAGGED_ROUTES, tagPoint } from '../map/paint-scene';
import { paintLabel, paintRouteTag } from '../map/paint-stops';
import type { MapSheet } from '../map/scene';

/** Among many routes, only this many of the best places are priced on the map. */
const BEST_PLACES = 8;

/** Prices each route for the request in hand, and dots in the legs that a drop here would make. */
export function paintDrag(sheet: MapSheet, drag: Drag, routes: Solution): void {
  const { context, palette } = sheet;
  const preview = previewOf(drag);
  if (preview) {
    const added = legsMissingFrom(legsOf(preview), legsOf(drag.base.solution));
    paintTriedLegs(sheet, added);
  }
  for (const { vehicle, distance, breach } of drag.places.slice(
    0,
    routes.length > MOST_TAGGED_ROUTES ? BEST_PLACES : undefined,
  )) {
    const route = routes.find((candidate) => candidate.vehicle === vehicle);
    if (!route) continue;
    const { x, y } = tagPoint(sheet, legsOf([route]));
    paintRouteTag(sheet, vehicle, { x, y });
    context.font = palette.font(0.9, 700);
    const at = { x, y: y + 1.25 * palette.rem };
    paintLabel(sheet, breach?.kind ?? signed(distance), at, breach ? palette.bad : palette.good);
  }
}
