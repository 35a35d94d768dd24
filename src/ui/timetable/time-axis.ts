import { momentText } from '../../model/clock';
import type { Instance } from '../../model/instance';
import type { Sheet } from '../drawing/sheet';
import { paintText } from '../drawing/sheet';
import { ticksBetween } from '../drawing/ticks';

/** In rem. */
export const MARGINS = { left: 2.9, right: 1.2, axis: 1.4 };
const TICK_SPACING = 4.5;

export interface Day {
  readonly start: number;
  readonly end: number;
}

export interface TimeScale extends Day {
  /** Times outside the scale stop at its ends. */
  x(time: number): number;
  time(x: number): number;
}

export function timeScale({ palette, width }: Sheet, { start, end }: Day, margin = MARGINS.left): TimeScale {
  const left = margin * palette.rem;
  const perTime = Math.max(1, width - left - MARGINS.right * palette.rem) / (end - start);
  const clamped = (time: number) => Math.min(end, Math.max(start, time));
  return {
    start,
    end,
    x: (time) => left + (clamped(time) - start) * perTime,
    time: (x) => clamped(start + (x - left) / perTime),
  };
}

const ticksOf = ({ palette }: Sheet, scale: TimeScale, { clock }: Instance) =>
  ticksBetween(scale.start, scale.end, (scale.x(scale.end) - scale.x(scale.start)) / palette.rem / TICK_SPACING, clock);

export function paintTimeGrid(sheet: Sheet, scale: TimeScale, instance: Instance): void {
  sheet.context.fillStyle = sheet.palette.line;
  for (const tick of ticksOf(sheet, scale, instance)) {
    sheet.context.fillRect(Math.round(scale.x(tick)), 0, 1, sheet.height - MARGINS.axis * sheet.palette.rem);
  }
}

/** The labels along the bottom, over any row that reaches there, and the day's cursor. */
export function paintTimeAxis(sheet: Sheet, scale: TimeScale, instance: Instance, cursor: number | null): void {
  const { context, palette, width, height } = sheet;
  const top = height - MARGINS.axis * palette.rem;
  context.fillStyle = palette.surface;
  context.fillRect(0, top, width, height - top);
  context.font = palette.font(0.79);
  for (const tick of ticksOf(sheet, scale, instance)) {
    paintText(sheet, momentText(instance, tick), [scale.x(tick), (top + height) / 2], palette.muted, 'center');
  }
  if (scale.x(scale.start) > 3.2 * palette.rem && !instance.clock)
    paintText(sheet, 'time', [scale.x(scale.start) - palette.rem, (top + height) / 2], palette.muted, 'right');
  if (cursor === null) return;
  context.fillStyle = palette.ink;
  context.fillRect(scale.x(cursor) - 0.75, 0, 1.5, top);
}
