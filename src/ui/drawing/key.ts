import type { Sheet, Spot } from './sheet';
import { fillBox, paintText, widthOf } from './sheet';

/** In rem. */
export const KEY_HEIGHT = 1.5;
const SAMPLE_WIDTH = 1.2;

export interface KeyItem {
  readonly label: string;
  /** For an item that must not be left out, where room is short. */
  readonly short?: string;
  /** Paints the mark around a spot, about a rem wide. */
  sample(spot: Spot): void;
}

/** What the marks mean, in one line from `left`. Items that do not fit are left out, so list the vital ones first. */
export function paintKey(sheet: Sheet, items: readonly KeyItem[], [left, top]: Spot): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const middle = top + (KEY_HEIGHT * rem) / 2;
  context.font = palette.font(0.82);
  const vital = items.slice(0, items.findLastIndex(({ short }) => short) + 1);
  const isTight =
    vital.reduce((end, { label }) => end + (SAMPLE_WIDTH + 1.1) * rem + widthOf(sheet, label), left - 0.8 * rem) >
    sheet.width;
  let x = left;
  for (const { label: full, short, sample } of items) {
    const label = (isTight && short) || full;
    context.font = palette.font(0.82);
    const end = x + (SAMPLE_WIDTH + 0.3) * rem + widthOf(sheet, label);
    if (end > sheet.width) return;
    paintText(sheet, label, [x + (SAMPLE_WIDTH + 0.3) * rem, middle], palette.muted);
    sample([x + (SAMPLE_WIDTH * rem) / 2, middle]);
    x = end + 0.8 * rem;
  }
}

/** A block of colour, as the sample of a shaded area. */
export const swatch = (sheet: Sheet, label: string, colour: string, opacity = 1, height = 0.8): KeyItem => ({
  label,
  sample([x, y]) {
    const { rem } = sheet.palette;
    fillBox(
      sheet,
      [x - (SAMPLE_WIDTH * rem) / 2, y - (height * rem) / 2, SAMPLE_WIDTH * rem, height * rem],
      colour,
      opacity,
    );
  },
});
