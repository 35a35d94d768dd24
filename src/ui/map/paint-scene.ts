import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import { stopOf, type Target, vehicleOf } from '../../session/focus';
import { type Leg, legsMissingFrom, legsOf } from './legs';
import { byVehicle, paintLegs } from './paint-legs';
import { type Point, paintHalo, paintLabel, paintRouteTag, paintSpeck, paintStop, pointOf } from './paint-stops';
import type { Easel, Scene } from './scene';
import type { MovingLeg } from './transitions';

const DIMMED = 0.24;
const MOST_UNROUTED_ARROWS = 150;
export const MOST_TAGGED_ROUTES = 25;
/** Stops show their ids once they are this many rem apart. */
const LABEL_SPACING = 4.2;
const CROWDED_SPACING = 1.8;

/** A crowded map keeps arrows for lit routes and makes dimmed stops specks: quieter, and much quicker to draw. */
const isCrowded = ({ layout, palette }: Easel) => layout.spacing < CROWDED_SPACING * palette.rem;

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
}

export function paintScene(easel: Easel, still: Still): void {
  const { scene, owners, focus } = still;
  const focusStop = stopOf(focus);
  const focusVehicle = focusStop === null ? vehicleOf(focus) : owners[focusStop];
  const lit = litVehicles(scene, focusVehicle);
  const opacityOf = (vehicle: number) => (!lit || lit.has(vehicle) ? 1 : DIMMED);
  const routes = [...byVehicle(still.present)].sort(([a], [b]) => opacityOf(a) - opacityOf(b));

  paintUnrouted(easel, still);
  scene.underlay?.(easel);
  for (const leg of still.fading)
    paintLegs(easel, [leg], { colour: easel.palette.route(leg.vehicle), opacity: leg.amount * 0.8, arrows: false });
  paintChange(easel, scene);
  for (const [vehicle, legs] of routes) {
    const weight = vehicle === focusVehicle ? 1.5 : 1;
    const opacity = opacityOf(vehicle);
    const { isQuiet } = scene;
    if (isQuiet)
      paintLegs(easel, legs.filter(isQuiet), { colour: easel.palette['line-strong'], opacity, weight: 0.6 * weight });
    const loud = isQuiet ? legs.filter((leg) => !isQuiet(leg)) : legs;
    const arrows = routes.length <= MOST_TAGGED_ROUTES || (opacity === 1 && (lit !== null || !isCrowded(easel)));
    paintLegs(easel, loud, { colour: easel.palette.route(vehicle), opacity, weight, arrows });
  }
  paintStops(easel, still, opacityOf);
  for (const [vehicle, legs] of routes) {
    if (routes.length > MOST_TAGGED_ROUTES && !lit?.has(vehicle)) continue;
    easel.context.globalAlpha = Math.sqrt(opacityOf(vehicle));
    paintRouteTag(easel, vehicle, tagPoint(easel, legs));
  }
  easel.context.globalAlpha = 1;
  for (const request of scene.lifted ?? []) paintRequest(easel, still, request, Math.sin(Math.PI * still.progress));
  if (focusStop !== null && focusStop !== DEPOT) paintFocus(easel, still, focusStop);
  scene.overlay?.(easel);
}

/** Null when nothing is singled out. */
function litVehicles({ change, solution }: Scene, focusVehicle: number | null): Set<number> | null {
  if (solution.some(({ vehicle }) => vehicle === focusVehicle)) return new Set([focusVehicle as number]);
  return change ? new Set([...change.before, ...change.after].map(({ vehicle }) => vehicle)) : null;
}

/** A faint arrow from pickup to delivery for each request that no route serves. */
function paintUnrouted(easel: Easel, { instance, owners }: Still): void {
  const unrouted = requestsOf(instance).filter((request) => owners[request] < 0);
  if (unrouted.length > MOST_UNROUTED_ARROWS) return;
  const legs = unrouted.map((from) => ({ from, to: instance.stops[from].partner }));
  paintLegs(easel, legs, { colour: easel.palette['line-strong'], opacity: 0.8, weight: 0.5 });
}

function paintChange(easel: Easel, { change }: Scene): void {
  if (!change) return;
  const [before, after] = [legsOf(change.before), legsOf(change.after)];
  const absent = change.made ? legsMissingFrom(before, after) : legsMissingFrom(after, before);
  for (const [vehicle, legs] of byVehicle(absent)) {
    paintLegs(easel, legs, {
      colour: easel.palette.route(vehicle),
      opacity: change.made ? 0.5 : 0.9,
      weight: 0.7,
      dashed: true,
    });
  }
}

function colourOf({ palette }: Easel, { owners, formerOwners, progress }: Still, stop: number): string {
  const owner = (progress < 0.5 ? formerOwners : owners)[stop];
  return owner < 0 ? palette.muted : palette.route(owner);
}

function paintStops(easel: Easel, still: Still, opacityOf: (vehicle: number) => number): void {
  const { context, layout, palette } = easel;
  const { stops } = still.instance;
  const labelled = layout.spacing > LABEL_SPACING * palette.rem;
  context.font = palette.font(0.8, 500);
  for (let stop = 1; stop < stops.length; stop++) {
    const point = pointOf(easel, stop);
    const opacity = still.scene.faded?.has(stop) ? DIMMED : Math.sqrt(opacityOf(still.owners[stop]));
    context.globalAlpha = opacity;
    const colour = colourOf(easel, still, stop);
    if (opacity < 1 && isCrowded(easel)) paintSpeck(easel, point, colour);
    else paintStop(easel, stops[stop].kind, point, layout.stopRadius, colour);
    if (labelled && !isSingledOut(still, stop)) {
      paintLabel(
        easel,
        String(stops[stop].id),
        { x: point.x, y: point.y - layout.stopRadius - 0.6 * palette.rem },
        palette.muted,
      );
    }
  }
  context.globalAlpha = 1;
  paintStop(easel, 'depot', pointOf(easel, DEPOT), Math.max(0.36 * palette.rem, layout.stopRadius * 1.2), palette.ink);
}

function isSingledOut({ instance, scene, focus }: Still, stop: number): boolean {
  return [stop, instance.stops[stop].partner].some((end) => end === stopOf(focus) || scene.lifted?.includes(end));
}

/** Both stops of a request, enlarged and named. `lift` raises them off the map. */
function paintRequest(easel: Easel, still: Still, request: number, lift: number): void {
  const { context, layout, palette } = easel;
  const radius = Math.max(0.36 * palette.rem, layout.stopRadius * 1.15) * (1 + 0.45 * lift);
  context.font = palette.font(0.9, 700);
  for (const stop of [request, still.instance.stops[request].partner]) {
    const { kind, id, partner } = still.instance.stops[stop];
    const ground = pointOf(easel, stop);
    const point = { x: ground.x, y: ground.y - lift * palette.rem };
    const colour = colourOf(easel, still, stop);
    paintHalo(easel, ground, radius * 2.2, colour);
    paintStop(easel, kind, point, radius, colour);
    // The lower of two close stops is named beneath, so that the names stay apart.
    const other = pointOf(easel, partner);
    const isBeneath = ground.y > other.y && Math.hypot(ground.x - other.x, ground.y - other.y) < 3 * palette.rem;
    const y = point.y + (isBeneath ? 1 : -1) * (radius + 0.75 * palette.rem);
    paintLabel(easel, String(id), { x: point.x, y }, palette.ink);
  }
}

function paintFocus(easel: Easel, still: Still, stop: number): void {
  const { kind, partner } = still.instance.stops[stop];
  const [from, to] = kind === 'pickup' ? [stop, partner] : [partner, stop];
  paintLegs(easel, [{ from, to }], {
    colour: easel.palette.ink,
    opacity: 0.7,
    weight: 0.6,
    dashed: true,
    arrows: true,
  });
  paintRequest(easel, still, from, 0);
}

/** On a long leg far from the depot, where routes are least crowded, and clear of its arrow. */
export function tagPoint({ layout: { x, y } }: Easel, legs: readonly Leg[]): Point {
  const along = ({ from, to }: Leg) => ({
    x: x[from] + (x[to] - x[from]) * 0.33,
    y: y[from] + (y[to] - y[from]) * 0.33,
  });
  const room = (leg: Leg) => {
    const point = along(leg);
    return (
      Math.hypot(x[leg.to] - x[leg.from], y[leg.to] - y[leg.from]) * Math.hypot(point.x - x[DEPOT], point.y - y[DEPOT])
    );
  };
  return along(legs.reduce((best, leg) => (room(leg) > room(best) ? leg : best)));
}
