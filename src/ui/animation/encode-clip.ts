// Paints an animation frame by frame into a file. The encoders load on first use.

import { type Exposure, exposuresOf } from '../../features/animation/storyboard';
import type { VideoFormat } from '../../features/animation/video';
import { CLIP } from './layout';
import { clipPalette, paintClip } from './paint-clip';
import type { Clip } from './record-clip';

export type ClipFormat = 'gif' | VideoFormat;

/** A GIF's colours are chosen from so many of its frames. */
const PALETTE_SAMPLES = 7;

export const sizeOf = (width: number) => ({ width, height: (width * CLIP.height) / CLIP.width });

/** Lets the page draw and hear Cancel. A timer would crawl in a tab that is not in front. */
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => Object.assign(port1, { onmessage: resolve })).finally(() => port1.close());
}

/** Tells `onProgress` the share that is done. Rejects once `signal` is aborted. */
export async function encodeClip(
  clip: Clip,
  format: ClipFormat,
  width: number,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob> {
  const { height } = sizeOf(width);
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as unknown as CanvasRenderingContext2D;
  const palette = clipPalette();
  const exposures = exposuresOf(clip.storyboard);
  async function* painted(some: readonly Exposure[]) {
    for (const exposure of some) {
      await breathe();
      signal.throwIfAborted();
      paintClip(context, palette, clip, exposure.time);
      yield exposure;
      if (some === exposures) onProgress((exposures.indexOf(exposure) + 1) / exposures.length);
    }
  }
  if (format !== 'gif')
    return (await import('../../features/animation/video')).encodeVideo(format, canvas, painted(exposures));

  const { GifWriter, gifPalette } = await import('../../features/animation/gif');
  const pixels = () => context.getImageData(0, 0, width, height).data;
  const sampled = Array.from(
    { length: PALETTE_SAMPLES },
    (_, index) => exposures[Math.floor(((index + 1) / PALETTE_SAMPLES) * (exposures.length - 1))],
  );
  const samples: Uint8ClampedArray[] = [];
  for await (const _ of painted(sampled)) samples.push(pixels());
  const writer = new GifWriter(width, height, gifPalette(samples));
  for await (const { duration } of painted(exposures)) writer.add(pixels(), duration);
  return new Blob([writer.finish()], { type: 'image/gif' });
}
