import { requestOf } from '../../model/edits';
import { DEPOT, type Instance } from '../../model/instance';
import { stopOf, type Target, vehicleOf } from '../../session/focus';
import { changedLegs } from './changed-legs';
import { MOST_STOPS_ALWAYS_LABELLED } from './layout';
import { linkedRequests, paintNewLegs, paintOldLegs, paintPairLinks, paintTriedLegs } from './leg-looks';
import type { Leg } from './legs';
import { byVehicle, paintLegs } from './paint-legs';
import { labelBrokenRules, paintVisitOrder, ringBrokenRules } from './paint-stop-notes';
import { type Point, paintHalo, paintLabel, paintRouteTag, paintSpeck, paintStop, pointOf } from './paint-stops';
import type { MapSheet, Scene } from './scene';
import type { MovingLeg } from './transitions';

const DIMMED = 0.24;
export const MOST_TAGGED_ROUTES = 25;
const CROWDED_SPACING = 1.8;

/** A crowded map keeps arrows for lit routes and makes dimmed stops specks: quieter, and much quicker to draw. */
const isCrowded = ({ layout, palette }: MapSheet) => layout.spacing < CROWDED_SPACING * palette.rem;

/** One instant of a scene. */
export interface Still {
  readonly instance: Instance;
  readonly scene: Scene;
  readonly present: readonly MovingLeg[];
  readonly fading: readonly MovingLeg[];
  /** By stop: its vehicle in this scene and in the one before, or −1. */
  readonly owners: Int32Array;
  readonly formerOwners: Int32Array;
  /** How far the change to this scene has got, from 0 to 1. */
  readonly progress: number;
  readonly focus: Target | null;
  /** If not, only the routes that are singled out keep theirs. */
  readonly showsDepotLegs: boolean;
}

export function paintScene(sheet: MapSheet, still: Still): void {
  const { scene, owners, focus } = still;
  const focusStop = stopOf(focus);
  const focusVehicle = focusStop === null ? vehicleOf(focus) : owners[focusStop];
  const lit = litVehicles(scene, focusVehicle);
  const opacityOf = (vehicle: number) => (!lit || lit.has(vehicle) ? 1 : DIMMED);
  const changed = changedLegs(scene);
  const isDrawn = (leg: Leg) =>
    !changed.isOld(leg) && (still.showsDepotLegs || lit?.has(leg.vehicle) || (leg.from !== DEPOT && leg.to !== DEPOT));
  const routes = [...byVehicle(still.present.filter(isDrawn))].sort(([a], [b]) => opacityOf(a) - opacityOf(b));

  paintPairLinks(sheet, still.instance, linkedRequests(still.instance, owners), sheet.palette['line-strong']);
  scene.underlay?.(sheet);
  for (const leg of still.fading.filter(isDrawn))
    paintLegs(sheet, [leg], { colour: sheet.palette.route(leg.vehicle), opacity: leg.amount * 0.8, arrows: false });
  paintOldLegs(sheet, changed.old);
  paintNewLegs(sheet, still.present.filter(changed.isNew));
  for (const [vehicle, legs] of routes) {
    const weight = vehicle === focusVehicle ? 1.5 : 1;
    const opacity = opacityOf(vehicle);
    const { isQuiet } = scene;
    if (isQuiet)
      paintLegs(sheet, legs.filter(isQuiet), { colour: sheet.palette['line-strong'], opacity, weight: 0.6 * weight });
    const loud = isQuiet ? legs.filter((leg) => !isQuiet(leg)) : legs;
    const arrows = routes.length <= MOST_TAGGED_ROUTES || (opacity === 1 && (lit !== null || !isCrowded(sheet)));
    paintLegs(sheet, loud, { colour: sheet.palette.route(vehicle), opacity, weight, arrows });
  }
  paintTriedLegs(sheet, changed.tried);
  ringBrokenRules(sheet, scene.brokenRules ?? []);
  paintStops(sheet, still, opacityOf);
  for (const [vehicle, legs] of routes) {
    if ((routes.length > MOST_TAGGED_ROUTES || (lit && isCrowded(sheet))) && !lit?.has(vehicle)) continue;
    sheet.context.globalAlpha = Math.sqrt(opacityOf(vehicle));
    paintRouteTag(sheet, vehicle, tagPoint(sheet, legs));
  }
  sheet.context.globalAlpha = 1;
  for (const request of scene.lifted ?? []) paintRequest(sheet, still, request, Math.sin(Math.PI * still.progress));
  labelBrokenRules(sheet, still.instance, scene.brokenRules ?? []);
  if (focusStop !== null && focusStop !== DEPOT) paintFocus(sheet, still, focusStop);
  const numbered = scene.solution.find(({ vehicle }) => vehicle === vehicleOf(focus));
  if (numbered) paintVisitOrder(sheet, numbered);
  scene.overlay?.(sheet);
}

/** Null when nothing is singled out. */
function litVehicles({ change, solution }: Scene, focusVehicle: number | null): Set<number> | null {
  const focused = solution.filter(({ vehicle }) => vehicle === focusVehicle);
  const lit = [...focused, ...(change?.before ?? []), ...(change?.after ?? [])];
  return lit.length > 0 ? new Set(lit.map(({ vehicle }) => vehicle)) : null;
}

function colourOf({ palette }: MapSheet, { owners, formerOwners, progress }: Still, stop: number): string {
  const owner = (progress < 0.5 ? formerOwners : owners)[stop];
  return owner < 0 ? palette.muted : palette.route(owner);
}

/** In rem. Ids grow with the marks, where a few stops have a large map. */
const idSize = ({ layout, palette }: MapSheet) => Math.max(0.85, (1.8 * layout.stopRadius) / palette.rem);

function paintStops(sheet: MapSheet, still: Still, opacityOf: (vehicle: number) => number): void {
  const { context, layout, palette } = sheet;
  const { stops } = still.instance;
  context.font = palette.font(idSize(sheet), 500);
  for (let stop = 1; stop < stops.length; stop++) {
    const point = pointOf(sheet, stop);
    const opacity = still.scene.faded?.has(stop) ? DIMMED : Math.sqrt(opacityOf(still.owners[stop]));
    context.globalAlpha = opacity;
    const colour = colourOf(sheet, still, stop);
    if (opacity < 1 && isCrowded(sheet)) paintSpeck(sheet, point, colour);
    else paintStop(sheet, stops[stop].kind, point, layout.stopRadius, colour);
    if (layout.isLabelled[stop] && !isSingledOut(still, stop)) {
      paintLabel(
        sheet,
        String(stops[stop].id),
        { x: point.x, y: point.y - layout.stopRadius - 0.6 * palette.rem },
        opacity < 1 ? palette.muted : palette.ink,
      );
    }
  }
  context.globalAlpha = 1;
  paintStop(sheet, 'depot', pointOf(sheet, DEPOT), Math.max(0.36 * palette.rem, layout.stopRadius * 1.2), palette.ink);
}

function isSingledOut({ instance, scene, focus }: Still, stop: number): boolean {
  return [stop, instance.stops[stop].partner].some((end) => end === stopOf(focus) || scene.lifted?.includes(end));
}

/** Both stops of a request, enlarged and named. `lift` raises them off the map. */
function paintRequest(sheet: MapSheet, still: Still, request: number, lift: number): void {
  const { context, layout, palette } = sheet;
  const radius = Math.max(0.36 * palette.rem, layout.stopRadius * 1.15) * (1 + 0.45 * lift);
  context.font = palette.font(idSize(sheet) + 0.05, 700);
  for (const stop of [request, still.instance.stops[request].partner]) {
    const { kind, id, partner } = still.instance.stops[stop];
    const ground = pointOf(sheet, stop);
    const point = { x: ground.x, y: ground.y - lift * palette.rem };
    const colour = colourOf(sheet, still, stop);
    paintHalo(sheet, ground, radius * 2.2, colour);
    paintStop(sheet, kind, point, radius, colour);
    // The lower of two close stops is named beneath, so that the names stay apart.
    const other = pointOf(sheet, partner);
    const isBeneath = ground.y > other.y && Math.hypot(ground.x - other.x, ground.y - other.y) < 3 * palette.rem;
    const y = point.y + (isBeneath ? 1 : -1) * (radius + 0.75 * palette.rem);
    paintLabel(sheet, String(id), { x: point.x, y }, palette.ink);
  }
}

function paintFocus(sheet: MapSheet, still: Still, stop: number): void {
  const request = requestOf(still.instance, stop);
  paintPairLinks(sheet, still.instance, [request], sheet.palette.ink);
  paintRequest(sheet, still, request, 0);
}

/** On a long leg far from the depot, where routes are least crowded, and clear of its arrow and of the ids. */
export function tagPoint({ layout: { x, y }, palette: { rem } }: MapSheet, legs: readonly Leg[]): Point {
  const along = ({ from, to }: Leg) => ({
    x: x[from] + (x[to] - x[from]) * 0.33,
    y: y[from] + (y[to] - y[from]) * 0.33,
  });
  const clearance = (point: Point) =>
    x.length > MOST_STOPS_ALWAYS_LABELLED
      ? 1
      : Math.min(1, ...x.map((_, stop) => Math.hypot(point.x - x[stop], point.y - y[stop] + 0.5 * rem) / (2 * rem)));
  const room = (leg: Leg) => {
    const point = along(leg);
    return (
      clearance(point) ** 4 *
      Math.hypot(x[leg.to] - x[leg.from], y[leg.to] - y[leg.from]) *
      Math.hypot(point.x - x[DEPOT], point.y - y[DEPOT])
    );
  };
  return along(legs.reduce((best, leg) => (room(leg) > room(best) ? leg : best)));
}
