import { momentText } from '../../model/clock';
import type { Instance } from '../../model/instance';
import type { Palette } from '../common/palette';

/** A canvas in CSS pixels, with its size. */
export interface Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly palette: Palette;
  readonly width: number;
  readonly height: number;
}

/** In rem. */
export const MARGINS = { left: 2.9, right: 1.2, axis: 1.4 };
const TICK_SPACING = 4.5;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];

export interface TimeScale {
  readonly start: number;
  readonly end: number;
  /** Times outside the scale stop at its ends. */
  x(time: number): number;
  time(x: number): number;
}

export function timeScale({ palette, width }: Sheet, { start, end }: { start: number; end: number }): TimeScale {
  const left = MARGINS.left * palette.rem;
  const perTime = Math.max(1, width - left - MARGINS.right * palette.rem) / (end - start);
  const clamped = (time: number) => Math.min(end, Math.max(start, time));
  return {
    start,
    end,
    x: (time) => left + (clamped(time) - start) * perTime,
    time: (x) => clamped(start + (x - left) / perTime),
  };
}

/** Round values between two ends, at most about `most` of them. */
export function ticksBetween(low: number, high: number, most: number, onClock = false): number[] {
  const least = (high - low) / Math.max(1, most);
  const decade = 10 ** Math.floor(Math.log10(least));
  const steps = [...(onClock ? CLOCK_STEPS : []), ...[1, 2, 5, 10].map((factor) => factor * decade)];
  const step = steps.find((candidate) => candidate >= least) ?? least;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

export function paintText(
  { context }: Pick<Sheet, 'context'>,
  text: string,
  [x, y]: [number, number],
  colour: string,
  align: CanvasTextAlign = 'left',
): void {
  context.textAlign = align;
  context.textBaseline = 'middle';
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

const ticksOf = ({ palette, width }: Sheet, scale: TimeScale, { clock }: Instance) =>
  ticksBetween(scale.start, scale.end, width / palette.rem / TICK_SPACING, clock);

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
  if (cursor === null) return;
  context.fillStyle = palette.ink;
  context.fillRect(scale.x(cursor) - 0.75, 0, 1.5, top);
}
