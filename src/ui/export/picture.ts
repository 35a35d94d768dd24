import type { Verdict } from '../../model/checker';
import { counted, fixed } from '../../model/wording';
import { paletteAt } from '../common/palette';
import { paintLines, wrapText } from '../drawing/paragraph';
import type { Sheet } from '../drawing/sheet';
import { paintPart, paintText } from '../drawing/sheet';
import { SvgContext } from '../drawing/svg-context';

/** A slide of 16:9, with type that reads from the back of a room. */
export const SLIDE = { width: 1600, height: 900, rem: 22, margin: 40, header: 110 };
const CAVEAT_PITCH = 26;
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

/** The caveats stand under the caption. The slide grows by their room, so that the picture keeps its own. */
function slideOf(picture: Picture, caveats: readonly string[]) {
  const { width, margin, rem } = SLIDE;
  const palette = paletteAt(rem);
  const ruler = { context: new SvgContext() as unknown as CanvasRenderingContext2D };
  ruler.context.font = palette.font(0.8);
  const lines = caveats.flatMap((text) => wrapText(ruler, text, width - 2 * margin));
  const header = SLIDE.header + lines.length * CAVEAT_PITCH;
  const height = (picture.height ?? SLIDE.height) + lines.length * CAVEAT_PITCH;
  const paint = (context: CanvasRenderingContext2D) => {
    const sheet = { context, palette, width, height };
    context.fillStyle = palette[picture.background];
    context.fillRect(0, 0, width, height);
    context.font = palette.font(1.5, 600);
    paintText(sheet, picture.title, [margin, 44], palette.ink);
    context.font = palette.font(1);
    paintText(sheet, picture.caption, [margin, 80], palette.muted);
    context.font = palette.font(0.8);
    paintLines(sheet, lines, [margin, SLIDE.header], CAVEAT_PITCH, palette.warm);
    if (picture.key) paintText(sheet, picture.key, [margin, height - 26], palette.muted);
    paintPart(sheet, [margin, header, width - 2 * margin, height - header - 50], picture.paint);
  };
  return { height, paint };
}

export function asSvg(picture: Picture, caveats: readonly string[]): string {
  const { height, paint } = slideOf(picture, caveats);
  const context = new SvgContext();
  paint(context as unknown as CanvasRenderingContext2D);
  return context.toSvg(SLIDE.width, height, [picture.title, picture.caption, ...caveats].join('. '));
}

export function asPng(picture: Picture, caveats: readonly string[]): Promise<Blob> {
  const { height, paint } = slideOf(picture, caveats);
  const scale = Math.min(PNG_SCALE, TALLEST_PNG / height);
  const canvas = new OffscreenCanvas(Math.round(SLIDE.width * scale), Math.round(height * scale));
  const context = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  context.scale(scale, scale);
  paint(context);
  return canvas.convertToBlob();
}
