// Writes a video with the browser's own encoder.

import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import { InputError } from '../../model/input-error';
import { type Exposure, FRAME_MS } from './storyboard';

/** Thin lines and small type need more than a film does. */
const BITS_PER_PIXEL = 0.2;

interface Size {
  readonly width: number;
  readonly height: number;
}

const bitrateOf = ({ width, height }: Size) => Math.round((BITS_PER_PIXEL * width * height * 1000) / FRAME_MS);

export type VideoFormat = 'mp4' | 'webm';

const CODECS: Record<VideoFormat, VideoCodec[]> = { mp4: ['avc'], webm: ['vp9', 'vp8'] };

const codecFor = (format: VideoFormat, size: Size) =>
  getFirstEncodableVideoCodec(CODECS[format], { width: size.width, height: size.height, bitrate: bitrateOf(size) });

/** MP4 comes first, as slide programs play it. Null if the browser can encode no video of this size. */
export async function videoFormatFor(size: Size): Promise<VideoFormat | null> {
  if (await codecFor('mp4', size)) return 'mp4';
  return (await codecFor('webm', size)) && 'webm';
}

/** Films the canvas, on which `exposures` paints each picture before it yields it. */
export async function encodeVideo(
  kind: VideoFormat,
  canvas: OffscreenCanvas,
  exposures: AsyncIterable<Exposure>,
): Promise<Blob> {
  const codec = await codecFor(kind, canvas);
  if (!codec) throw new InputError('This browser cannot encode a video of this size. Choose another size, or GIF.');
  const format = kind === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate: bitrateOf(canvas) });
  output.addVideoTrack(source, { frameRate: 1000 / FRAME_MS });
  try {
    await output.start();
    // Slide programs stumble over frames of unequal length, so a still picture is repeated.
    for await (const { time, duration } of exposures)
      for (let at = time; at < time + duration; at += FRAME_MS) await source.add(at / 1000, FRAME_MS / 1000);
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType });
}
