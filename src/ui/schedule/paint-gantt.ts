import { type Inspected, vehicleAt } from '../../features/inspect/screen';
import type { RouteReport } from '../../model/analysis';
import { requestOf } from '../../model/edits';
import { RESOLUTION } from '../../model/objective';
import { stopOf, type Target } from '../../session/focus';
import { MARGINS, paintText, paintTimeAxis, paintTimeGrid, type Sheet, type TimeScale, timeScale } from './time-axis';

export interface GanttView {
  readonly shown: Inspected;
  readonly routes: readonly RouteReport[];
  readonly rowHeight: number;
  /** How far the rows are scrolled. */
  readonly scroll: number;
  readonly focus: Target | null;
  readonly cursor: number | null;
}

/** A row per vehicle: a line for travel, a hollow bar for waiting and a block for service. */
export function paintGantt(sheet: Sheet, { shown, routes, rowHeight, scroll, focus, cursor }: GanttView): void {
  const { context, palette, width, height } = sheet;
  const scale = timeScale(sheet, shown.day);
  const focused = vehicleAt(shown, focus);
  paintTimeGrid(sheet, scale, shown.instance);
  const first = Math.max(0, Math.floor(scroll / rowHeight));
  for (const [offset, route] of routes.slice(first, Math.ceil((scroll + height) / rowHeight)).entries()) {
    const top = (first + offset) * rowHeight - scroll;
    const isFocused = route.vehicle === focused;
    if (isFocused) {
      context.globalAlpha = 0.13;
      context.fillStyle = palette.route(route.vehicle);
      context.fillRect(0, top, width, rowHeight);
      context.globalAlpha = 1;
    }
    context.font = palette.font(0.79, isFocused ? 700 : 500);
    const at: [number, number] = [(MARGINS.left - 0.6) * palette.rem, top + rowHeight / 2];
    paintText(sheet, String(route.vehicle + 1), at, isFocused ? palette.ink : palette.muted, 'right');
    paintRow(sheet, scale, route, top + rowHeight / 2, Math.min(rowHeight * 0.64, 1.1 * palette.rem));
    if (isFocused) paintRide(sheet, scale, shown, stopOf(focus), top, rowHeight);
  }
  paintTimeAxis(sheet, scale, shown.instance, cursor);
}

function paintRow({ context, palette }: Sheet, scale: TimeScale, route: RouteReport, middle: number, size: number) {
  const colour = palette.route(route.vehicle);
  let left = scale.x(scale.start);
  for (const { arrival, start, departure, slack, position } of route.visits) {
    const [arrives, starts, leaves] = [arrival, start, departure].map(scale.x);
    const line = Math.max(2, size * 0.2);
    context.fillStyle = colour;
    context.fillRect(left, middle - line / 2, arrives - left, line);
    if (starts - arrives > 1) {
      context.strokeStyle = palette.muted;
      context.globalAlpha = 0.65;
      context.lineWidth = 1;
      context.strokeRect(arrives + 0.5, middle - size * 0.25, starts - arrives - 1, size * 0.5);
      context.globalAlpha = 1;
    }
    // A pixel is left out, so that two services in a row are seen as two.
    const length = Math.max(2, leaves - starts - 1);
    if (position < route.stops.length) context.fillRect(starts, middle - size / 2, length, size);
    if (slack < -RESOLUTION) {
      context.strokeStyle = palette.bad;
      context.lineWidth = 2;
      context.strokeRect(starts - 2, middle - size / 2 - 2, length + 4, size + 4);
    }
    left = leaves;
  }
}

/** A frame from the focused request's pickup to its delivery. */
function paintRide(sheet: Sheet, scale: TimeScale, shown: Inspected, stop: number | null, top: number, height: number) {
  if (stop === null) return;
  const report = shown.requests.find(({ request }) => request === requestOf(shown.instance, stop));
  const ride = report?.ride ?? [stop];
  const [from, to] = [shown.visits[ride[0]], shown.visits[ride[ride.length - 1]]];
  if (!from || !to) return;
  const left = scale.x(from.start) - 2;
  sheet.context.strokeStyle = sheet.palette.ink;
  sheet.context.lineWidth = 1.5;
  sheet.context.strokeRect(left, top + 1, scale.x(to.departure) + 2 - left, height - 2);
}

/** The stop whose wait or service is at `x` in a route's row, or else the route. */
export function targetInRow(scale: TimeScale, route: RouteReport, x: number): Target {
  const visit = route.visits
    .slice(0, -1)
    .findLast(({ arrival, departure }) => x >= scale.x(arrival) - 1 && x <= scale.x(departure) + 3);
  return visit ? { stop: visit.stop } : { vehicle: route.vehicle };
}
