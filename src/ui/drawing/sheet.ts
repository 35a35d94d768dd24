// What painters draw on, and the strokes that most of them share.
import type { Palette } from '../common/palette';

/** The part of a canvas that `SvgContext` can write. Painters get no more, so every picture exports. */
export type DrawingContext = Pick<
  CanvasRenderingContext2D,
  | 'fillStyle'
  | 'strokeStyle'
  | 'lineWidth'
  | 'lineCap'
  | 'lineJoin'
  | 'globalAlpha'
  | 'font'
  | 'textAlign'
  | 'textBaseline'
  | 'translate'
  | 'setLineDash'
  | 'beginPath'
  | 'moveTo'
  | 'lineTo'
  | 'quadraticCurveTo'
  | 'arc'
  | 'rect'
  | 'roundRect'
  | 'fill'
  | 'stroke'
  | 'fillRect'
  | 'strokeRect'
  | 'fillText'
  | 'strokeText'
  | 'measureText'
>;

/** A canvas in CSS pixels, with its size. */
export interface Sheet {
  readonly context: DrawingContext;
  readonly palette: Palette;
  readonly width: number;
  readonly height: number;
}

export type Spot = readonly [x: number, y: number];
export type Box = readonly [x: number, y: number, width: number, height: number];
type Surface = Pick<Sheet, 'context'>;

/** Paints a part of a sheet as if it were a sheet of its own. */
export function paintPart<Result>(sheet: Sheet, [x, y, width, height]: Box, paint: (part: Sheet) => Result): Result {
  sheet.context.translate(x, y);
  const result = paint({ ...sheet, width, height });
  sheet.context.translate(-x, -y);
  return result;
}

/** The caller sets the font. */
export function paintText(
  { context }: Surface,
  text: string,
  [x, y]: Spot,
  colour: string,
  align: CanvasTextAlign = 'left',
): void {
  context.textAlign = align;
  context.textBaseline = 'middle';
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** With an outline in the background's colour, so that it reads across lines. */
export function paintOutlinedText(
  sheet: Sheet,
  text: string,
  spot: Spot,
  colour: string,
  align: CanvasTextAlign = 'left',
): void {
  const { context, palette } = sheet;
  Object.assign(context, { textAlign: align, textBaseline: 'middle', lineJoin: 'round' });
  Object.assign(context, { lineWidth: 0.25 * palette.rem, strokeStyle: palette.surface });
  context.strokeText(text, ...spot);
  paintText(sheet, text, spot, colour, align);
}

export const widthOf = ({ context }: Surface, text: string): number => context.measureText(text).width;

export function fillBox({ context }: Surface, box: Box, colour: string, opacity = 1): void {
  const before = context.globalAlpha;
  context.globalAlpha = before * opacity;
  context.fillStyle = colour;
  context.fillRect(...box);
  context.globalAlpha = before;
}

export function paintLine(
  { context }: Surface,
  spots: readonly Spot[],
  colour: string,
  width = 1,
  dash: number[] = [],
): void {
  context.beginPath();
  for (const [x, y] of spots) context.lineTo(x, y);
  Object.assign(context, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

export function fillShape({ context }: Surface, spots: readonly Spot[], colour: string): void {
  context.beginPath();
  for (const [x, y] of spots) context.lineTo(x, y);
  context.fillStyle = colour;
  context.fill();
}

export function paintDot(
  { context }: Surface,
  [x, y]: Spot,
  radius: number,
  fill: string | null,
  ring?: { colour: string; width: number },
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (!ring) return;
  Object.assign(context, { strokeStyle: ring.colour, lineWidth: ring.width });
  context.stroke();
}

export function paintCross(surface: Surface, [x, y]: Spot, reach: number, colour: string): void {
  for (const slope of [1, -1])
    paintLine(
      surface,
      [
        [x - reach, y - slope * reach],
        [x + reach, y + slope * reach],
      ],
      colour,
      0.55 * reach,
    );
}

/** Where the pointer finds something. */
export interface HitArea<Subject> {
  readonly box: Box;
  readonly subject: Subject;
}

export const shiftAreas = <Subject>(areas: readonly HitArea<Subject>[], [dx, dy]: Box): HitArea<Subject>[] =>
  areas.map(({ box: [x, y, width, height], subject }) => ({ box: [x + dx, y + dy, width, height], subject }));

export const subjectAt = <Subject>(
  areas: readonly HitArea<Subject>[],
  { offsetX, offsetY }: MouseEvent,
): Subject | null =>
  areas.findLast(
    ({ box: [x, y, width, height] }) => offsetX >= x && offsetX < x + width && offsetY >= y && offsetY < y + height,
  )?.subject ?? null;
