import type { Instance } from '../../model/instance';
import type { Box, Sheet } from '../drawing/sheet';
import { fillBox, paintText } from '../drawing/sheet';
import { paintStop } from '../map/paint-stops';
import { type Day, MARGINS, paintTimeAxis, paintTimeGrid, timeScale } from '../timetable/time-axis';
import { paintWindow } from '../timetable/timetable-marks';

/** In rem. It is that of a route's timetable, so that their times line up. */
const MARGIN = 3.3;

interface StopsLeft {
  readonly instance: Instance;
  readonly day: Day;
  readonly stops: readonly number[];
  /** When the vehicle is ready to drive on. */
  readonly now: number;
  readonly focus: number | null;
}

/** The windows of the stops that are in no route, with the first to close on top. One that has closed is red. */
export function paintStopsLeft(sheet: Sheet, { instance, day, stops, now, focus }: StopsLeft): void {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const lane = (height - MARGINS.axis * rem) / stops.length;
  const scale = timeScale(sheet, day, MARGIN);
  paintTimeGrid(sheet, scale, instance);
  context.font = palette.font(0.85, 500);
  for (const [index, stop] of stops.toSorted((a, b) => instance.stops[a].late - instance.stops[b].late).entries()) {
    const { id, kind, early, late } = instance.stops[stop];
    const y = (index + 0.5) * lane;
    const colour = late < now ? palette.bad : palette.muted;
    const bar: Box = [scale.x(early), y - 0.3 * lane, scale.x(late) - scale.x(early), 0.6 * lane];
    if (stop === focus) fillBox(sheet, [0, index * lane, width, lane], palette['accent-soft']);
    paintWindow(sheet, bar, colour, late <= day.end);
    paintStop(sheet, kind, { x: 0.65 * rem, y }, 0.3 * rem, colour);
    paintText(sheet, String(id), [1.25 * rem, y], palette.ink);
  }
  paintTimeAxis(sheet, scale, instance, now);
}
