import { paletteAt } from '../common/palette';
import { paintLines, wrapText } from '../drawing/paragraph';
import type { DrawingContext, Sheet } from '../drawing/sheet';
import { paintPart, paintText } from '../drawing/sheet';
import { SvgContext } from '../drawing/svg-context';

/** A slide of 16:9, with type that reads from the back of a room. */
export const SLIDE = { width: 1600, height: 900, rem: 22, margin: 40, header: 110 };
const PITCH = 26;
const PNG_SCALE = 2;
/** Browsers refuse a canvas much taller. */
const TALLEST_PNG = 16_000;

export interface Picture {
  readonly title: string;
  readonly caption: string;
  /** What a reader must know before quoting it. */
  readonly warnings?: readonly string[];
  /** What the marks mean. */
  readonly key?: string;
  readonly background: 'surface' | 'canvas';
  /** For what does not fit a slide. */
  readonly height?: number;
  /** Gets the room below the title. */
  paint(sheet: Sheet): void;
}

/** The caption wraps, and warnings and caveats stand under it. The slide grows, so that the picture keeps its room. */
function slideOf(picture: Picture, caveats: readonly string[]) {
  const { width, margin, rem } = SLIDE;
  const palette = paletteAt(rem);
  const ruler = { context: new SvgContext() };
  const linesOf = (texts: readonly string[], size: number) => {
    ruler.context.font = palette.font(size);
    return texts.flatMap((text) => wrapText(ruler, text, width - 2 * margin));
  };
  const caption = linesOf([picture.caption], 1);
  const warnings = linesOf([...(picture.warnings ?? []), ...caveats], 0.8);
  const key = linesOf([picture.key ?? ''], 0.8);
  const [top, foot] = [SLIDE.header + (caption.length - 1) * PITCH, (key.length - 1) * PITCH];
  const header = top + warnings.length * PITCH;
  const height = (picture.height ?? SLIDE.height) + header - SLIDE.header + foot;
  const paint = (context: DrawingContext) => {
    const sheet = { context, palette, width, height };
    context.fillStyle = palette[picture.background];
    context.fillRect(0, 0, width, height);
    context.font = palette.font(1.5, 600);
    paintText(sheet, picture.title, [margin, 44], palette.ink);
    context.font = palette.font(1);
    paintLines(sheet, caption, [margin, 80], PITCH, palette.muted);
    context.font = palette.font(0.8);
    paintLines(sheet, warnings, [margin, top], PITCH, palette.warm);
    if (picture.key) paintLines(sheet, key, [margin, height - foot - 26], PITCH, palette.muted);
    paintPart(sheet, [margin, header, width - 2 * margin, height - header - foot - 50], picture.paint);
  };
  return { height, paint };
}

export function asSvg(picture: Picture, caveats: readonly string[]): string {
  const { height, paint } = slideOf(picture, caveats);
  const context = new SvgContext();
  paint(context);
  const { title, caption, warnings = [] } = picture;
  const sentences = [title, caption, ...warnings, ...caveats].map((text) => text.replace(/\.$/, ''));
  return context.toSvg(SLIDE.width, height, sentences.join('. '));
}

export function asPng(picture: Picture, caveats: readonly string[]): Promise<Blob> {
  const { height, paint } = slideOf(picture, caveats);
  const scale = Math.min(PNG_SCALE, TALLEST_PNG / height);
  const canvas = new OffscreenCanvas(Math.round(SLIDE.width * scale), Math.round(height * scale));
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.scale(scale, scale);
  paint(context);
  return canvas.convertToBlob();
}
