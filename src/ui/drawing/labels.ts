import type { Box, Sheet, Spot } from './sheet';
import { paintOutlinedText, widthOf } from './sheet';

const overlap = ([x, y, width, height]: Box, [otherX, otherY, otherWidth, otherHeight]: Box) =>
  x < otherX + otherWidth && otherX < x + width && y < otherY + otherHeight && otherY < y + height;

/** Paints labels so that none lies on another or leaves its bounds. One that finds no room is left out. */
export class Labels {
  private readonly taken: Box[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly bounds: Box = [0, 0, sheet.width, sheet.height],
  ) {}

  /** Tries the spots in order, each with its alignment. The caller sets the font. */
  add(text: string, colour: string, ...spots: (readonly [...Spot, 'left' | 'center' | 'right'])[]): boolean {
    const { sheet, taken } = this;
    const [left, top, room, headroom] = this.bounds;
    const [width, height] = [widthOf(sheet, text) + 0.2 * sheet.palette.rem, 0.85 * sheet.palette.rem];
    for (const [x, y, align] of spots) {
      const box: Box = [x - width * { left: 0, center: 0.5, right: 1 }[align], y - height / 2, width, height];
      const isInside =
        box[0] >= left && box[0] + width <= left + room && box[1] >= top && box[1] + height <= top + headroom;
      if (!isInside || taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      paintOutlinedText(sheet, text, [x, y], colour, align);
      return true;
    }
    return false;
  }
}
