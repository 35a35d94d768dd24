import type { Verdict } from '../../model/checker';
import { counted, fixed } from '../../model/wording';
import { paletteAt } from '../common/palette';
import type { Sheet } from '../drawing/sheet';
import { paintPart, paintText } from '../drawing/sheet';
import { SvgContext } from '../drawing/svg-context';

/** A slide of 16:9, with type that reads from the back of a room. */
export const SLIDE = { width: 1600, height: 900, rem: 22, margin: 40, header: 110 };
const PNG_SCALE = 2;
/** Browsers refuse a canvas much taller. */
const TALLEST_PNG = 16_000;

export interface Picture {
  readonly title: string;
  readonly caption: string;
  /** What the marks mean. */
  readonly key?: string;
  readonly background: 'surface' | 'canvas';
  /** For what does not fit a slide. */
  readonly height?: number;
  /** Gets the room below the title. */
  paint(sheet: Sheet): void;
}

export const captionOf = (label: string, { vehicles, distance, feasible }: Verdict): string =>
  `${label}: ${counted(vehicles, 'vehicle')}, distance ${fixed(distance)}${feasible ? '' : ', infeasible'}`;

function paintSlide(context: CanvasRenderingContext2D, picture: Picture): void {
  const { width, margin, header } = SLIDE;
  const sheet = { context, palette: paletteAt(SLIDE.rem), width, height: picture.height ?? SLIDE.height };
  const { palette, height } = sheet;
  context.fillStyle = palette[picture.background];
  context.fillRect(0, 0, width, height);
  context.font = palette.font(1.5, 600);
  paintText(sheet, picture.title, [margin, 44], palette.ink);
  context.font = palette.font(1);
  paintText(sheet, picture.caption, [margin, 80], palette.muted);
  context.font = palette.font(0.8);
  if (picture.key) paintText(sheet, picture.key, [margin, height - 26], palette.muted);
  paintPart(sheet, [margin, header, width - 2 * margin, height - header - 50], picture.paint);
}

export function asSvg(picture: Picture): string {
  const context = new SvgContext();
  paintSlide(context as unknown as CanvasRenderingContext2D, picture);
  return context.toSvg(SLIDE.width, picture.height ?? SLIDE.height, `${picture.title}. ${picture.caption}`);
}

export function asPng(picture: Picture): Promise<Blob> {
  const height = picture.height ?? SLIDE.height;
  const scale = Math.min(PNG_SCALE, TALLEST_PNG / height);
  const canvas = new OffscreenCanvas(Math.round(SLIDE.width * scale), Math.round(height * scale));
  const context = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  context.scale(scale, scale);
  paintSlide(context, picture);
  return canvas.convertToBlob();
}
