import { requestLabel, requestsOf } from '../../model/instance';
import type { Target } from '../../session/focus';
import { stopOf } from '../../session/focus';
import { KEY_HEIGHT, paintKey, swatch } from '../drawing/key';
import type { Box, HitArea, Sheet } from '../drawing/sheet';
import { fillBox, paintPart, paintText, shiftAreas } from '../drawing/sheet';
import { MARGINS, paintTimeAxis, paintTimeGrid, timeScale } from './time-axis';
import type { TimetableContent } from './timetable-content';

/** Before there are routes: a row for each request, with the windows of its two stops. */
export function paintRequestWindows(
  sheet: Sheet,
  { instance, day }: TimetableContent,
  focus: Target | null,
): HitArea<Target>[] {
  const { context, palette, width, height } = sheet;
  const { rem } = palette;
  const { stops } = instance;
  const requests = requestsOf(instance).sort((a, b) => stops[a].late - stops[b].late);
  const box: Box = [0, KEY_HEIGHT * rem, width, height - KEY_HEIGHT * rem];
  const row = Math.min(3 * rem, (box[3] - MARGINS.axis * rem) / requests.length);
  const key = [
    swatch(sheet, 'when the pickup is open', palette.accent, 0.7, 0.4),
    swatch(sheet, 'when the delivery is open', palette.warm, 0.7, 0.4),
  ];
  paintKey(sheet, key, [0.6 * rem, 0]);
  const paint = (part: Sheet) => {
    const scale = timeScale(part, day, 5);
    paintTimeGrid(part, scale, instance);
    paintTimeAxis(part, scale, instance, null);
    return requests.map((request, index): HitArea<Target> => {
      const area: Box = [0, index * row, width, row];
      const ends = [request, stops[request].partner];
      if (ends.includes(stopOf(focus) ?? -1)) fillBox(part, area, palette.sunken);
      for (const [end, { early, late }] of ends.map((stop) => stops[stop]).entries()) {
        const bar: Box = [
          scale.x(early),
          (index + 0.14 + 0.38 * end) * row,
          Math.max(1.5, scale.x(late) - scale.x(early)),
          0.32 * row,
        ];
        fillBox(part, bar, end === 0 ? palette.accent : palette.warm, 0.7);
      }
      context.font = palette.font(0.78);
      if (row >= 0.75 * rem)
        paintText(part, requestLabel(instance, request), [4.5 * rem, (index + 0.5) * row], palette.ink, 'right');
      return { box: area, subject: { stop: request } };
    });
  };
  return shiftAreas(paintPart(sheet, box, paint), box);
}
