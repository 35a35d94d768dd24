// The places that were tried for a request, a row for each, with its cost or the rule that forbids it.

import { describeRule } from '../../model/broken-rules';
import { requestOf } from '../../model/edits';
import type { Instance } from '../../model/instance';
import { DEPOT, requestLabel } from '../../model/instance';
import type { PlaceTried } from '../../model/places-tried';
import type { VehicleRoute } from '../../model/solution';
import { plain, rough } from '../../model/wording';
import { routeNumber } from '../../session/route-looks';
import type { Box, HitArea, Sheet } from '../drawing/sheet';
import { fillBox, paintText } from '../drawing/sheet';

/** In rem. */
const ROW = { least: 1.3, most: 1.9 };
const CHIP = 1.55;
const VERDICT_WIDTH = 8.6;

export interface PlacesTried {
  readonly request: number;
  readonly route: VehicleRoute;
  readonly places: readonly PlaceTried[];
}

export function describePlaces(instance: Instance, { request, route, places }: PlacesTried): string {
  const fitting = places.filter(({ rule }) => !rule).length;
  const fit = fitting === 0 ? 'none fits' : `${plain(fitting)} ${fitting === 1 ? 'fits' : 'fit'}`;
  return `${plain(places.length)} places for ${requestLabel(instance, request)} in route ${routeNumber(route.vehicle)}: ${fit}`;
}

/** "after 4, then after 9": where the two stops go. */
export function describePositions({ stops }: Instance, request: number, { stops: route }: PlaceTried): string {
  const after = (stop: number) => {
    const previous = route[route.indexOf(stop) - 1];
    return `${stops[stop].id} ${previous === undefined ? 'first' : `after ${stops[previous].id}`}`;
  };
  return `${after(request)}, ${after(stops[request].partner)}`;
}

/** The cheapest that fit and the nearest misses, sharing the rows. */
function listed(places: readonly PlaceTried[], rows: number): PlaceTried[] {
  const [fitting, forbidden] = [places.filter(({ rule }) => !rule), places.filter(({ rule }) => rule)];
  const first = fitting.slice(0, Math.max(Math.ceil(rows / 2), rows - forbidden.length));
  return [...first, ...forbidden.slice(0, rows - first.length)];
}

function paintOrder(
  sheet: Sheet,
  instance: Instance,
  { request, route }: PlacesTried,
  place: PlaceTried,
  y: number,
): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  if ((place.stops.length * CHIP + VERDICT_WIDTH) * rem > sheet.width) {
    context.font = palette.font(0.82);
    paintText(sheet, describePositions(instance, request, place), [0.4 * rem, y], palette.ink);
    return;
  }
  for (const [position, stop] of place.stops.entries()) {
    const isMoved = requestOf(instance, stop) === request;
    const x = (0.4 + position * CHIP) * rem;
    fillBox(
      sheet,
      [x, y - 0.52 * rem, (CHIP - 0.12) * rem, 1.04 * rem],
      isMoved ? palette.route(route.vehicle) : palette.sunken,
    );
    context.font = palette.font(0.8, isMoved ? 700 : 400);
    paintText(
      sheet,
      String(instance.stops[stop].id),
      [x + ((CHIP - 0.12) * rem) / 2, y],
      isMoved ? palette.canvas : palette.ink,
      'center',
    );
  }
}

/** `shown` is the place that the timetable beside it draws. */
export function paintPlaces(
  sheet: Sheet,
  instance: Instance,
  tried: PlacesTried,
  shown: readonly number[],
): HitArea<PlaceTried>[] {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const rows = Math.max(1, Math.floor(height / rem / ROW.least));
  const places = listed(tried.places, rows < tried.places.length ? Math.max(1, rows - 1) : rows);
  const rest = tried.places.length - places.length;
  const rowHeight = Math.min(ROW.most * rem, height / (places.length + Number(rest > 0)));
  context.font = palette.font(0.82);
  if (rest > 0)
    paintText(sheet, `and ${plain(rest)} more`, [0.4 * rem, (places.length + 0.5) * rowHeight], palette.muted);
  return places.map((place, row) => {
    const box: Box = [0, row * rowHeight, width, rowHeight];
    const { rule, cost, stops } = place;
    const y = (row + 0.5) * rowHeight;
    const isShown = String(stops) === String(shown);
    if (isShown) fillBox(sheet, box, palette[rule ? 'bad-soft' : 'good-soft']);
    paintOrder(sheet, instance, tried, place, y);
    context.font = palette.font(0.85, isShown ? 700 : 500);
    const where = rule?.stop === DEPOT ? 'the depot' : rule && instance.stops[rule.stop].id;
    const verdict = rule
      ? `${rule.kind === 'late' ? describeRule(rule) : 'overloaded'} at ${where}`
      : `adds ${rough(cost)}`;
    paintText(sheet, verdict, [width - 0.5 * rem, y], rule ? palette.bad : palette.good, 'right');
    return { box, subject: place };
  });
}
