// One route's day: a lane for each stop with its window, the vehicle's way down through them, and its load.

import { brokenRules, describeRule } from '../../model/broken-rules';
import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';
import type { VehicleRoute } from '../../model/solution';
import { rough } from '../../model/wording';
import type { Target } from '../../session/focus';
import { Labels } from '../drawing/labels';
import type { HitArea, Sheet, Spot } from '../drawing/sheet';
import { fillBox, paintCross, paintDot, paintLine, paintPart, paintText } from '../drawing/sheet';
import { paintStop } from '../map/paint-stops';
import type { Lane } from './lanes';
import { lanesOf } from './lanes';
import { paintLoad } from './paint-load';
import type { Day, TimeScale } from './time-axis';
import { MARGINS, paintTimeAxis, paintTimeGrid, timeScale } from './time-axis';
import { paintSlide, paintWaiting, paintWindow } from './timetable-marks';

/** In rem. In lower lanes the ids stand beside the services, where there is room for more of them. */
const LOWEST_LABELLED_LANE = 0.8;
const HIGHEST_LANE = 4.2;
const MARGIN = 3.3;
export const MARGIN_WITH_LOADS = 5.2;

export interface RouteTimetable {
  readonly instance: Instance;
  readonly route: VehicleRoute;
  readonly day: Day;
  readonly focus?: number | null;
  readonly cursor?: number | null;
  /** The route before the move, and how far the move has got, from 0 to 1. */
  readonly former?: readonly number[];
  readonly progress?: number;
  /** The stops that the move puts in. */
  readonly moved?: ReadonlySet<number>;
  /** Only the windows are drawn, for the reader to work out the rest. */
  readonly hidesOutcome?: boolean;
}

interface Grid extends RouteTimetable {
  readonly scale: TimeScale;
  readonly lanes: readonly Lane[];
  readonly laneHeight: number;
  readonly colour: string;
  readonly showsLoads: boolean;
  middleOf(lane: Lane): number;
}

/** Gives the lanes as areas for the pointer. */
export function paintRouteTimetable(sheet: Sheet, timetable: RouteTimetable): HitArea<Target>[] {
  const { instance, route, day, former, progress = 1, cursor = null, hidesOutcome } = timetable;
  const { palette, width, height } = sheet;
  const { rem } = palette;
  const { lanes, count } = lanesOf(instance, route.stops, former, progress);
  const room = height - MARGINS.axis * rem;
  const loadHeight = Math.min(4.2 * rem, Math.max(1.7 * rem, 0.18 * room));
  const laneHeight = Math.min(HIGHEST_LANE * rem, (room - loadHeight) / Math.max(1, count));
  const showsLoads = width > 30 * rem && laneHeight >= LOWEST_LABELLED_LANE * rem;
  const scale = timeScale(sheet, day, showsLoads ? MARGIN_WITH_LOADS : MARGIN);
  const middleOf = ({ lane }: Lane) => (lane + 0.5) * laneHeight;
  const grid = { ...timetable, scale, lanes, laneHeight, middleOf, showsLoads, colour: palette.route(route.vehicle) };

  paintTimeGrid(sheet, scale, instance);
  for (const lane of lanes) paintLane(sheet, grid, lane);
  if (!hidesOutcome) paintWay(sheet, grid);
  paintPart(sheet, [0, room - loadHeight, width, loadHeight], (part) =>
    paintLoad(part, scale, instance, hidesOutcome ? [] : lanes, grid.colour),
  );
  if (!hidesOutcome)
    paintNotes(sheet, grid, new Labels(sheet, [scale.x(scale.start), 0, width - scale.x(scale.start), room]));
  paintTimeAxis(sheet, scale, instance, cursor);
  return lanes.map((lane) => ({
    box: [0, lane.lane * laneHeight, width, laneHeight],
    subject: lane.stop === DEPOT ? { vehicle: route.vehicle } : { stop: lane.stop },
  }));
}

function paintLane(
  sheet: Sheet,
  { instance, scale, laneHeight, middleOf, colour, focus, moved, showsLoads }: Grid,
  lane: Lane,
): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const { id, kind, partner, early, late, demand } = instance.stops[lane.stop];
  const [y, bar] = [middleOf(lane), Math.min(1.7 * rem, 0.74 * laneHeight)];
  const isLit = lane.stop !== DEPOT && (lane.stop === focus || partner === focus || moved?.has(lane.stop));
  context.globalAlpha = lane.presence;
  if (isLit) fillBox(sheet, [0, y - laneHeight / 2 + 0.5, sheet.width, laneHeight - 1], colour, 0.1);
  paintWindow(
    sheet,
    [scale.x(early), y - bar / 2, scale.x(late) - scale.x(early), bar],
    isLit ? colour : palette.muted,
    late <= scale.end,
  );
  if (laneHeight >= LOWEST_LABELLED_LANE * rem) {
    context.font = palette.font(Math.min(0.95, (0.9 * laneHeight) / rem), isLit ? 700 : 500);
    paintText(sheet, kind === 'depot' ? 'depot' : String(id), [(kind === 'depot' ? 0.3 : 1.25) * rem, y], palette.ink);
    if (kind !== 'depot') paintStop(sheet, kind, { x: 0.65 * rem, y }, 0.3 * rem, colour);
    context.font = palette.font(0.78);
    const change = `${demand < 0 ? '−' : '+'}${rough(Math.abs(demand))}`;
    if (showsLoads && kind !== 'depot')
      paintText(sheet, change, [scale.x(scale.start) - 0.4 * rem, y], palette.muted, 'right');
  }
  context.globalAlpha = 1;
}

function paintWay(sheet: Sheet, { instance, scale, lanes, laneHeight, middleOf, colour }: Grid): void {
  const { context, palette } = sheet;
  const thickness = Math.min(0.7 * palette.rem, Math.max(3, 0.42 * laneHeight));
  let from: Spot = [scale.x(instance.stops[DEPOT].early), 0];
  for (const lane of lanes) {
    const [arrives, starts, leaves] = [lane.arrival, lane.start, lane.departure].map(scale.x);
    const y = middleOf(lane);
    const was = scale.x(lane.formerStart ?? lane.start);
    if (Math.abs(was - starts) > 3) paintSlide(sheet, [was, y], was < starts ? starts : leaves, 0.4 * thickness);
    paintLine(sheet, [from, [arrives, y]], colour, 0.11 * palette.rem);
    context.globalAlpha = lane.presence;
    if (starts - arrives > 1) paintWaiting(sheet, [arrives, y - 0.36 * thickness, starts - arrives, 0.72 * thickness]);
    fillBox(sheet, [starts, y - thickness / 2, Math.max(3, leaves - starts), thickness], colour);
    context.globalAlpha = 1;
    from = [leaves, y];
  }
}

/** What matters most is labelled first, and the rest where room is left. */
function paintNotes(
  sheet: Sheet,
  { instance, route, scale, lanes, laneHeight, middleOf, colour, moved, focus, progress = 1 }: Grid,
  labels: Labels,
): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const beside = (lane: Lane, from = lane.arrival, gap = 0.5 * rem) =>
    [
      [scale.x(lane.departure) + gap, middleOf(lane), 'left'],
      [scale.x(Math.min(from, lane.formerStart ?? from)) - gap, middleOf(lane), 'right'],
    ] as const;
  const hasIds = laneHeight >= LOWEST_LABELLED_LANE * rem;
  const idOf = ({ stop }: Lane) => (stop === DEPOT ? 'depot' : String(instance.stops[stop].id));
  for (const rule of progress < 1 ? [] : brokenRules(instance, route.stops)) {
    const lane = lanes.find(({ stop }) => stop === rule.stop) as Lane;
    const [closes, starts, y] = [scale.x(instance.stops[rule.stop].late), scale.x(lane.start), middleOf(lane)];
    if (rule.kind === 'late')
      paintLine(
        sheet,
        [
          [closes, y],
          [starts, y],
        ],
        palette.bad,
        0.22 * rem,
      );
    paintDot(sheet, [starts, y], 0.46 * rem, palette.bad);
    paintCross(sheet, [starts, y], 0.2 * rem, palette.surface);
    context.font = palette.font(0.9, 700);
    const from = rule.kind === 'late' ? instance.stops[rule.stop].late : lane.arrival;
    labels.add(
      `${hasIds ? '' : `${idOf(lane)}: `}${describeRule(rule)}`,
      palette.bad,
      ...beside(lane, from, 0.65 * rem),
    );
  }
  context.font = palette.font(0.8, 700);
  for (const lane of lanes.filter(({ stop }) => moved?.has(stop)))
    labels.add(hasIds ? 'put in' : `${idOf(lane)} put in`, colour, ...beside(lane));
  context.font = palette.font(0.78, 500);
  if (!hasIds) {
    const first = lanes.filter(({ stop }) => stop === focus);
    for (const lane of [...first, ...lanes.filter(({ stop }) => stop !== focus && !moved?.has(stop))])
      labels.add(idOf(lane), palette.ink, ...beside(lane, lane.arrival, 0.2 * rem));
    return;
  }
  for (const lane of lanes.filter(({ arrival, start }) => scale.x(start) - scale.x(arrival) > 0.6 * rem)) {
    const [after, before] = beside(lane);
    const below = [scale.x((lane.arrival + lane.start) / 2), middleOf(lane) + 0.9 * rem, 'center'] as const;
    const isRoomy = laneHeight > 2.4 * rem && scale.x(lane.start) - scale.x(lane.arrival) > 4 * rem;
    labels.add(`waits ${rough(lane.start - lane.arrival)}`, palette.warm, isRoomy ? below : before, after);
  }
}
