import { type Inspected, vehicleAt } from '../../features/inspect/screen';
import type { RouteReport } from '../../model/analysis';
import { requestOf } from '../../model/edits';
import { stopOf, type Target } from '../../session/focus';
import { routeNumber } from '../../session/route-looks';
import type { Sheet } from '../drawing/sheet';
import { paintText } from '../drawing/sheet';
import { paintDayRow } from '../timetable/paint-day-row';
import type { TimeScale } from '../timetable/time-axis';
import { MARGINS, paintTimeAxis, paintTimeGrid, timeScale } from '../timetable/time-axis';

export interface GanttView {
  readonly shown: Inspected;
  readonly routes: readonly RouteReport[];
  readonly rowHeight: number;
  /** How far the rows are scrolled. */
  readonly scroll: number;
  readonly focus: Target | null;
  readonly cursor: number | null;
}

/** A row for each vehicle. */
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
    paintText(sheet, String(routeNumber(route.vehicle)), at, isFocused ? palette.ink : palette.muted, 'right');
    paintDayRow(sheet, scale, route, top + rowHeight / 2, Math.min(rowHeight * 0.64, 1.1 * palette.rem));
    if (isFocused) paintRide(sheet, scale, shown, stopOf(focus), top, rowHeight);
  }
  paintTimeAxis(sheet, scale, shown.instance, cursor);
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
