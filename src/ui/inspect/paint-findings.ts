import { type Inspected, vehicleAt } from '../../features/inspect/screen';
import { type RouteReport, vehiclePositionAt } from '../../model/analysis';
import { requestOf } from '../../model/edits';
import { plain } from '../../model/wording';
import { stopOf, type Target } from '../../session/focus';
import { paintLegs } from '../map/paint-legs';
import { MOST_TAGGED_ROUTES } from '../map/paint-scene';
import { type Point, paintLabel, pointOf } from '../map/paint-stops';
import type { MapSheet } from '../map/scene';

/** A broad band under the legs on which the focused request is aboard. */
export function paintRide(sheet: MapSheet, { instance, requests }: Inspected, focus: Target | null): void {
  const stop = stopOf(focus);
  const report = stop !== null && requests.find(({ request }) => request === requestOf(instance, stop));
  if (!report) return;
  const legs = report.ride.slice(1).map((to, index) => ({ from: report.ride[index], to }));
  paintLegs(sheet, legs, { colour: sheet.palette.route(report.vehicle), opacity: 0.25, weight: 5, arrows: false });
}

function paintRing({ context }: MapSheet, { x, y }: Point, radius: number, colour: string, width: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function paintViolations(sheet: MapSheet, { verdict }: Inspected): void {
  const { layout, palette } = sheet;
  const radius = layout.stopRadius * 1.5 + 0.25 * palette.rem;
  for (const stop of new Set(verdict.violations.map((violation) => violation.stop))) {
    paintRing(sheet, pointOf(sheet, stop), radius, palette.bad, 0.15 * palette.rem);
  }
}

/** Each vehicle is a box that fills with its load, ringed while it waits. */
export function paintVehicles(
  sheet: MapSheet,
  inspected: Inspected,
  routes: readonly RouteReport[],
  time: number,
  focus: Target | null,
): void {
  const { context, palette } = sheet;
  const focused = vehicleAt(inspected, focus);
  for (const route of routes) {
    const { doing, from, to, share, load } = vehiclePositionAt(route, time);
    if (doing === 'done') continue;
    const [start, end] = [pointOf(sheet, from), pointOf(sheet, to)];
    const [x, y] = [start.x + (end.x - start.x) * share, start.y + (end.y - start.y) * share];
    const isLabelled = routes.length <= MOST_TAGGED_ROUTES || route.vehicle === focused;
    const half = (isLabelled ? 0.6 : 0.36) * palette.rem;
    const filled = 2 * half * Math.min(1, Math.max(0, load / inspected.instance.capacity));
    context.fillStyle = palette.surface;
    context.fillRect(x - half, y - half, 2 * half, 2 * half);
    context.fillStyle = palette.route(route.vehicle);
    context.fillRect(x - half, y + half - filled, 2 * half, filled);
    context.strokeStyle = palette.route(route.vehicle);
    context.lineWidth = 0.28 * half;
    context.strokeRect(x - half, y - half, 2 * half, 2 * half);
    if (doing === 'waiting') paintRing(sheet, { x, y }, 1.85 * half, palette.warm, 0.22 * half);
    if (!isLabelled) continue;
    context.font = palette.font(0.82, 600);
    const text = `${load > 0 ? `load ${plain(load)}` : 'empty'}${doing === 'waiting' ? ', waiting' : ''}`;
    paintLabel(sheet, text, { x, y: y + 2.9 * half }, doing === 'waiting' ? palette.warm : palette.ink);
  }
}
