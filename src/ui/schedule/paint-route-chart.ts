import type { Inspected } from '../../features/inspect/screen';
import type { RouteReport } from '../../model/analysis';
import { DEPOT } from '../../model/instance';
import { RESOLUTION } from '../../model/objective';
import { plain } from '../../model/wording';
import { MARGINS, paintText, paintTimeAxis, paintTimeGrid, type Sheet, type TimeScale, timeScale } from './time-axis';

/** The share of the height that the windows take. The load has the rest. */
const WINDOWS_SHARE = 0.7;

export interface RouteView {
  readonly shown: Inspected;
  readonly route: RouteReport;
  readonly stop: number | null;
  readonly cursor: number | null;
}

const plotHeight = ({ height, palette }: Sheet) => height - MARGINS.axis * palette.rem;

export const laneHeight = (sheet: Sheet, route: RouteReport): number =>
  (plotHeight(sheet) * WINDOWS_SHARE) / route.visits.length;

/** A lane per stop with its window, the vehicle's way down through them, and its load against the capacity. */
export function paintRouteChart(sheet: Sheet, view: RouteView): void {
  const { shown, cursor } = view;
  const scale = timeScale(sheet, shown.day);
  paintTimeGrid(sheet, scale, shown.instance);
  paintWindows(sheet, scale, view);
  paintWay(sheet, scale, view.route);
  paintLoad(sheet, scale, view);
  paintTimeAxis(sheet, scale, shown.instance, cursor);
}

function paintWindows(sheet: Sheet, scale: TimeScale, { shown: { instance }, route, stop: focused }: RouteView): void {
  const { context, palette } = sheet;
  const lane = laneHeight(sheet, route);
  const bar = Math.min(palette.rem, lane * 0.78);
  const isRoomy = lane > 0.72 * palette.rem;
  for (const { stop, position, start, slack } of route.visits) {
    const { id, early, late, partner } = instance.stops[stop];
    const middle = (position + 0.5) * lane;
    const isFocused = stop !== DEPOT && (stop === focused || partner === focused);
    context.globalAlpha = isFocused ? 0.55 : 0.24;
    context.fillStyle = isFocused ? palette.route(route.vehicle) : palette.muted;
    context.fillRect(scale.x(early), middle - bar / 2, Math.max(1, scale.x(late) - scale.x(early)), bar);
    context.globalAlpha = 1;
    // The close is marked, so that even a narrow window shows.
    if (late <= scale.end) context.fillRect(scale.x(late), middle - 0.6 * bar, 1.5, 1.2 * bar);
    context.fillStyle = palette.bad;
    if (slack < -RESOLUTION)
      context.fillRect(scale.x(late), middle - bar / 2, Math.max(2, scale.x(start) - scale.x(late)), bar);
    if (!isRoomy && stop !== focused) continue;
    context.font = palette.font(0.72, isFocused ? 700 : 400);
    const at: [number, number] = [(MARGINS.left - 0.4) * palette.rem, Math.max(middle, 0.4 * palette.rem)];
    paintText(sheet, stop === DEPOT ? 'depot' : String(id), at, isFocused ? palette.ink : palette.muted, 'right');
  }
}

function paintWay(sheet: Sheet, scale: TimeScale, route: RouteReport): void {
  const { context, palette } = sheet;
  const lane = laneHeight(sheet, route);
  context.beginPath();
  context.moveTo(scale.x(scale.start), 0);
  for (const { position, arrival, departure } of route.visits) {
    for (const time of [arrival, departure]) context.lineTo(scale.x(time), (position + 0.5) * lane);
  }
  context.strokeStyle = palette.route(route.vehicle);
  context.lineWidth = 0.1 * palette.rem;
  context.stroke();
  context.fillStyle = palette.route(route.vehicle);
  for (const { position, start } of route.visits) {
    context.beginPath();
    context.arc(
      scale.x(start),
      (position + 0.5) * lane,
      Math.min(0.22 * palette.rem, Math.max(1.5, lane * 0.25)),
      0,
      2 * Math.PI,
    );
    context.fill();
  }
}

function paintLoad(sheet: Sheet, scale: TimeScale, { shown: { instance }, route }: RouteView): void {
  const { context, palette } = sheet;
  const bottom = plotHeight(sheet);
  const room = bottom * (1 - WINDOWS_SHARE) - 0.6 * palette.rem;
  const ceiling = Number.isFinite(instance.capacity) ? instance.capacity : route.peakLoad;
  const heightOf = (load: number) => (room * Math.max(0, load)) / (Math.max(ceiling, route.peakLoad) || 1);
  for (const [index, { departure, load }] of route.visits.slice(0, -1).entries()) {
    const [left, right] = [departure, route.visits[index + 1].departure].map((time) => Math.round(scale.x(time)));
    context.fillStyle = load > instance.capacity + RESOLUTION ? palette.bad : palette.route(route.vehicle);
    context.globalAlpha = 0.6;
    context.fillRect(left, bottom - heightOf(load), right - left, heightOf(load));
  }
  context.globalAlpha = 1;
  const [left, level] = [scale.x(scale.start), bottom - heightOf(ceiling)];
  context.fillStyle = palette.muted;
  context.fillRect(left, Math.round(level) - 1, scale.x(scale.end) - left, 1);
  context.font = palette.font(0.72);
  const labelAt = left - 0.4 * palette.rem;
  paintText(sheet, plain(ceiling), [labelAt, level], palette.muted, 'right');
  if (bottom - level > 1.3 * palette.rem)
    paintText(sheet, 'load', [labelAt, bottom - 0.45 * palette.rem], palette.muted, 'right');
}
