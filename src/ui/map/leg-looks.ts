// Each kind of leg has one look, on every map.

import type { Instance } from '../../model/instance';
import { requestsOf } from '../../model/instance';
import { fillShape, paintCross } from '../drawing/sheet';
import type { Leg } from './legs';
import { byVehicle, paintLegs } from './paint-legs';
import { pointOf } from './paint-stops';
import type { MapSheet } from './scene';
import type { MovingLeg } from './transitions';

const MOST_PAIR_LINKS = 150;
/** How far a pair's link bows out, as a share of its length. Legs are straight, so an arc is never taken for one. */
const BOW = 0.16;

/** A bright band under the leg. */
export function paintNewLegs(sheet: MapSheet, legs: readonly MovingLeg[]): void {
  const weight = Math.max(4, (0.55 * sheet.palette.rem) / sheet.layout.lineWidth);
  for (const [vehicle, own] of byVehicle(legs))
    paintLegs(sheet, own, { colour: sheet.palette.route(vehicle), opacity: 0.3, weight, arrows: false });
}

/** Dashed, and crossed out. */
export function paintOldLegs(sheet: MapSheet, legs: readonly Leg[]): void {
  const { palette, layout } = sheet;
  const { x, y } = layout;
  for (const [vehicle, own] of byVehicle(legs))
    paintLegs(sheet, own, {
      colour: palette.route(vehicle),
      opacity: 0.7,
      weight: 0.75,
      dash: [3.5, 3],
      arrows: false,
    });
  for (const { from, to } of legs) {
    if (Math.hypot(x[to] - x[from], y[to] - y[from]) < 1.5 * palette.rem) continue;
    paintCross(sheet, [(x[from] + x[to]) / 2, (y[from] + y[to]) / 2], 0.24 * palette.rem, palette.ink);
  }
}

/** A row of dark dots. */
export function paintTriedLegs(sheet: MapSheet, legs: readonly Leg[]): void {
  const weight = Math.max(1.3, (0.2 * sheet.palette.rem) / sheet.layout.lineWidth);
  paintLegs(sheet, legs, { colour: sheet.palette.ink, weight, dash: [0, 2], arrows: false });
}

/** Hollow: the legs that only the other solution of a comparison has. */
export function paintRivalLegs(sheet: MapSheet, legs: readonly Leg[], isLit: boolean): void {
  const { palette, layout } = sheet;
  const core = Math.max(1, 1.5 / layout.lineWidth);
  paintLegs(sheet, legs, {
    colour: palette.muted,
    opacity: isLit ? 0.9 : 0.2,
    weight: core + 2 / layout.lineWidth,
    arrows: false,
  });
  paintLegs(sheet, legs, { colour: palette.canvas, weight: core, arrows: false });
}

/** The requests that no route serves, unless they are too many to draw. */
export function linkedRequests(instance: Instance, owners: Int32Array): number[] {
  const unrouted = requestsOf(instance).filter((request) => owners[request] < 0);
  return unrouted.length > MOST_PAIR_LINKS ? [] : unrouted;
}

/** A thin arc from each request's pickup to its delivery. */
export function paintPairLinks(
  sheet: MapSheet,
  { stops }: Instance,
  requests: readonly number[],
  colour: string,
): void {
  const { context, layout, palette } = sheet;
  const size = Math.min(0.4 * palette.rem, 0.9 * layout.stopRadius + 1);
  for (const request of requests) {
    const [from, to] = [pointOf(sheet, request), pointOf(sheet, stops[request].partner)];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const [x, y] = [from.x + dx / 2 + BOW * dy, from.y + dy / 2 - BOW * dx];
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.quadraticCurveTo(x + BOW * dy, y - BOW * dx, to.x, to.y);
    Object.assign(context, { strokeStyle: colour, lineWidth: Math.max(1, layout.lineWidth / 2) });
    context.stroke();
    const length = Math.hypot(dx, dy);
    if (length < 6 * size) continue;
    const [ux, uy] = [(dx / length) * size, (dy / length) * size];
    fillShape(
      sheet,
      [
        [x + ux, y + uy],
        [x - ux - 0.7 * uy, y - uy + 0.7 * ux],
        [x - ux + 0.7 * uy, y - uy - 0.7 * ux],
      ],
      colour,
    );
  }
}
