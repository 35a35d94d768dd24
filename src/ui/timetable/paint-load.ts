import type { Instance } from '../../model/instance';
import { RESOLUTION } from '../../model/objective';
import { plain } from '../../model/wording';
import type { Sheet } from '../drawing/sheet';
import { fillBox, paintLine, paintOutlinedText, paintText, widthOf } from '../drawing/sheet';
import type { Lane } from './lanes';
import type { TimeScale } from './time-axis';

/** The load on board along the day, under the line of the capacity. What goes over the line is red. */
export function paintLoad(
  sheet: Sheet,
  scale: TimeScale,
  { capacity }: Instance,
  lanes: readonly Lane[],
  colour: string,
): void {
  const { context, palette, height } = sheet;
  const { rem } = palette;
  const peak = Math.max(0, ...lanes.map(({ load }) => load));
  const top = Math.max(Number.isFinite(capacity) ? capacity : 0, peak) || 1;
  const yOf = (load: number) => height - ((height - 0.5 * rem) * Math.max(0, load)) / top;
  const [left, right] = [scale.x(scale.start), scale.x(scale.end)];
  for (const [index, { departure, load }] of lanes.slice(0, -1).entries()) {
    const [from, to] = [departure, lanes[index + 1].departure].map((time) => Math.round(scale.x(time)));
    const fitting = Math.min(load, capacity);
    fillBox(sheet, [from, yOf(fitting), to - from, height - yOf(fitting)], colour, 0.45);
    if (load > capacity + RESOLUTION)
      fillBox(sheet, [from, yOf(load), to - from, yOf(fitting) - yOf(load)], palette.bad);
  }
  fillBox(sheet, [left, height - 0.5, right - left, 1], palette['line-strong']);
  context.font = palette.font(0.78);
  paintText(sheet, 'load', [left - 0.4 * rem, height - 0.5 * rem], palette.muted, 'right');
  if (!Number.isFinite(capacity)) return;
  const label = `capacity ${plain(capacity)}`;
  paintLine(
    sheet,
    [
      [left, yOf(capacity)],
      [right - widthOf(sheet, label) - 0.3 * rem, yOf(capacity)],
    ],
    palette.muted,
    1,
    [4, 3],
  );
  paintOutlinedText(sheet, label, [right, yOf(capacity)], palette.muted, 'right');
}
