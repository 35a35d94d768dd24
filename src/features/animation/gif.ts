// Writes a GIF with one palette, in which a frame holds only the pixels that have changed.

import { type Colour, GIFEncoder, nearestColorIndex, quantize } from 'gifenc';

/** The last of a GIF's 256 colours lets the frame before show through. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;
/** The commonest colours are the flat ones of backgrounds and lines, which must not shift. */
const EXACT_COLOURS = 48;

/** RGBA, as a canvas gives it. */
type Pixels = Uint8ClampedArray;

const rgbAt = (pixels: Pixels, at: number) => (pixels[at] << 16) | (pixels[at + 1] << 8) | pixels[at + 2];
const channelsOf = (rgb: number): Colour => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

/** The colours for an animation of which these are some frames. */
export function gifPalette(samples: readonly Pixels[]): Colour[] {
  const counts = new Map<number, number>();
  for (const pixels of samples) {
    // Most of a picture is runs of one colour, which are counted at once.
    for (let at = 0, end = 0; at < pixels.length; at = end) {
      const rgb = rgbAt(pixels, at);
      while (end < pixels.length && rgbAt(pixels, end) === rgb) end += 4;
      counts.set(rgb, (counts.get(rgb) ?? 0) + end - at);
    }
  }
  const colours = [...counts].sort(([, a], [, b]) => b - a).map(([rgb]) => channelsOf(rgb));
  if (colours.length <= UNCHANGED) return colours;
  const blends = new Uint8Array(colours.slice(EXACT_COLOURS).flatMap((colour) => [...colour, 255]));
  return [...colours.slice(0, EXACT_COLOURS), ...quantize(blends, UNCHANGED - EXACT_COLOURS)];
}

export class GifWriter {
  private readonly encoder = GIFEncoder();
  /** By RGB: its place in the palette plus one, once it has been looked up. */
  private readonly places = new Uint8Array(2 ** 24);
  /** What a viewer shows after the frames so far. */
  private readonly shown: Uint8Array;
  private readonly changes: Uint8Array;
  /** The last frame, a number for each pixel. */
  private previous: Int32Array | null = null;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly palette: readonly Colour[],
  ) {
    this.shown = new Uint8Array(width * height).fill(UNCHANGED);
    this.changes = new Uint8Array(width * height);
  }

  /** It keeps `pixels` until the next frame, so they must not be written to meanwhile. */
  add(pixels: Pixels, milliseconds: number): void {
    const { places, shown, changes, palette, previous } = this;
    const isFirst = previous === null;
    const current = new Int32Array(pixels.buffer, pixels.byteOffset, shown.length);
    changes.fill(UNCHANGED);
    for (let pixel = 0; pixel < shown.length; pixel++) {
      if (!isFirst && current[pixel] === previous[pixel]) continue;
      const rgb = rgbAt(pixels, 4 * pixel);
      places[rgb] ||= nearestColorIndex(palette, channelsOf(rgb)) + 1;
      const place = places[rgb] - 1;
      if (place !== shown[pixel]) changes[pixel] = place;
      shown[pixel] = place;
    }
    this.encoder.writeFrame(changes, this.width, this.height, {
      palette: isFirst ? Array.from({ length: 256 }, (_, place) => palette[place] ?? palette[0]) : undefined,
      delay: milliseconds,
      transparent: !isFirst,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    this.previous = current;
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.encoder.finish();
    return this.encoder.bytesView();
  }
}
