// One frame of an animation: the figures above, the pictures, and what has just happened beneath.

import { caveatPhrases } from '../../model/caveats';
import type { Instance } from '../../model/instance';
import { plain } from '../../model/wording';
import { withRouteLooks } from '../../session/route-looks';
import { type Palette, paletteAt } from '../common/palette';
import { paintLines, wrapText } from '../drawing/paragraph';
import { type Box, fillBox, paintPart, paintText, type Sheet, widthOf } from '../drawing/sheet';
import { progressOf } from '../map/transitions';
import { CLIP, paneBoxes } from './layout';
import { type Instant, PANE_PAINTERS } from './paint-panes';
import type { Clip } from './record-clip';

/** In rem: the room around any picture but the map, which fills its box. */
const PADDING = 0.45;
/** More characters than fit a line, and few enough to measure for every frame. */
const LONGEST_LINE = 200;

function instantOf(clip: Clip, time: number): Instant {
  const index = clip.shots.findLastIndex(({ start }) => start <= time);
  const shot = clip.shots[index];
  const before = clip.shots[index - 1] ?? shot;
  const step = Math.min(shot.step, before.step + Math.floor((shot.step - before.step) * progressOf(shot, time)) + 1);
  return { clip, time, shot, index, step };
}

function paintHeader(sheet: Sheet, { clip: { screen, shots }, shot }: Instant): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const middle = CLIP.header / 2 + 1;
  let right = CLIP.width - CLIP.margin;
  // Each has the room of its widest text, so that none moves while the figures change.
  const column = (text: string, texts: readonly string[], colour: string, align: CanvasTextAlign = 'left') => {
    const shapes = new Set(texts.map((other) => other.replace(/\d/g, '0')));
    const room = Math.max(...[...shapes].map((shape) => widthOf(sheet, shape)));
    paintText(sheet, text, [align === 'left' ? right - room : right, middle], colour, align);
    right -= room + 0.9 * rem;
  };
  context.font = palette.font(1.25, 600);
  for (const key of ['distance', 'vehicles'] as const)
    column(
      shot.caption[key],
      shots.map(({ caption }) => caption[key]),
      palette.ink,
    );
  context.font = palette.font(1);
  const place = (at: number, subject: string) => `Step ${plain(at)}, ${subject}:`;
  if (!shot.moment.isSketch)
    column(
      place(shot.step, shot.caption.subject),
      shots.map((other) => place(other.step, other.caption.subject)),
      palette.muted,
      'right',
    );

  context.font = palette.font(1.1, 600);
  const [name] = wrapText(sheet, screen.name, 0.6 * (right - CLIP.margin), 1);
  paintText(sheet, name, [CLIP.margin, middle], palette.ink);
  const left = CLIP.margin + widthOf(sheet, name) + 0.7 * rem;
  context.font = palette.font(1);
  paintText(sheet, wrapText(sheet, screen.subtitle, right - left, 1)[0], [left, middle], palette.muted);
}

/** A line for each kind, under the figures. Gives the height at which the pictures begin. */
function paintCaveats(sheet: Sheet, instance: Instance): number {
  const { context, palette } = sheet;
  const pitch = 1.15 * palette.rem;
  context.font = palette.font(0.87);
  const lines = caveatPhrases(instance).flatMap((phrase) => {
    const text = phrase[0].toUpperCase() + phrase.slice(1, LONGEST_LINE);
    return wrapText(sheet, text, CLIP.width - 2 * CLIP.margin, 1);
  });
  paintLines(sheet, lines, [CLIP.margin, CLIP.header + 2], pitch, palette.warm);
  return CLIP.header + Math.round(lines.length * pitch);
}

function paintSentence(sheet: Sheet, sentence: string): void {
  const { context, palette } = sheet;
  const pitch = 1.45 * palette.rem;
  context.font = palette.font(1.13);
  const lines = wrapText(sheet, sentence, CLIP.width - 2 * CLIP.margin, 2);
  const top = CLIP.height - CLIP.footer / 2 - ((lines.length - 1) * pitch) / 2;
  paintLines(sheet, lines, [CLIP.margin, top], pitch, palette.ink);
}

/** On screen, a picture ends where its canvas does. */
function paintWithin(
  sheet: Sheet & { context: CanvasRenderingContext2D },
  box: Box,
  padding: number,
  paint: (part: Sheet) => void,
): void {
  const { context, palette } = sheet;
  const [x, y, width, height] = box;
  context.save();
  context.beginPath();
  context.rect(...box);
  context.clip();
  paintPart(sheet, [x + padding, y + padding, width - 2 * padding, height - 2 * padding], paint);
  context.restore();
  fillBox(sheet, [x, y, width, 1], palette.line);
  if (x > 0) fillBox(sheet, [x, y, 1, height], palette.line);
}

export const clipPalette = (): Palette => paletteAt(CLIP.rem);

/** Fills the context's canvas, whatever its size, with the picture at `time` milliseconds. */
export function paintClip(context: CanvasRenderingContext2D, palette: Palette, clip: Clip, time: number): void {
  const sheet = { context, palette, width: CLIP.width, height: CLIP.height };
  const instant = instantOf(clip, time);
  const { pictures, beforeAndAfter } = clip.screen;
  context.setTransform(context.canvas.width / CLIP.width, 0, 0, context.canvas.height / CLIP.height, 0, 0);
  fillBox(sheet, [0, 0, CLIP.width, CLIP.height], palette.surface);
  paintHeader(sheet, instant);
  const top = paintCaveats(sheet, clip.screen.instance);
  withRouteLooks(instant.shot.looks, () => {
    for (const [index, box] of paneBoxes(pictures, beforeAndAfter && pictures.includes('map'), top).entries()) {
      const padding = pictures[index] === 'map' ? 0 : Math.round(PADDING * CLIP.rem);
      paintWithin(sheet, box, padding, (part) => PANE_PAINTERS[pictures[index]](part, instant));
    }
  });
  fillBox(sheet, [0, CLIP.height - CLIP.footer, CLIP.width, 1], palette.line);
  paintSentence(sheet, instant.shot.caption.sentence);
}
