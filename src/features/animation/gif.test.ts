import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { GifWriter, gifPalette } from './gif';

const [WIDTH, HEIGHT] = [120, 80];
const BACKGROUND = [247, 247, 244];

function picture(colourAt) {
  const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, at) => colourAt(at % WIDTH, Math.floor(at / WIDTH)));
  return new Uint8ClampedArray(pixels.flatMap((colour) => [...colour, 255]));
}

/** The frames as a viewer shows them, by another library's decoder. */
function roundTrip(frames, durations = []) {
  const writer = new GifWriter(WIDTH, HEIGHT, gifPalette(frames));
  for (const [index, frame] of frames.entries()) writer.add(frame, durations[index] ?? 40);
  const reader = new GifReader(writer.finish());
  const screen = new Uint8ClampedArray(4 * WIDTH * HEIGHT);
  const decoded = frames.map((_, index) => {
    reader.decodeAndBlitFrameRGBA(index, screen);
    return { ...reader.frameInfo(index), pixels: screen.slice() };
  });
  return { reader, decoded };
}

const withBarAt = (left) => picture((x) => (x >= left && x < left + 9 ? [11, 111, 194] : BACKGROUND));
const gradient = picture((x, y) => (y < 20 ? BACKGROUND : [2 * x, 3 * y, 255 - x]));

test('flat pictures come back exactly, with their durations, in an endless loop', () => {
  const frames = [0, 5, 60].map(withBarAt);
  const { reader, decoded } = roundTrip(frames, [600, 40, 2000]);
  expect(decoded.map(({ pixels }) => pixels)).toEqual(frames);
  expect(decoded.map(({ delay }) => delay)).toEqual([60, 4, 200]);
  expect(reader.loopCount()).toBe(0);
});

test('among thousands of colours, the background stays exact and the rest come close', () => {
  const [{ pixels }] = roundTrip([gradient]).decoded;
  expect([...pixels.slice(0, 3)]).toEqual(BACKGROUND);
  expect(Math.max(...gradient.map((value, at) => Math.abs(value - pixels[at])))).toBeLessThan(20);
});

test('what has not changed takes next to no room', () => {
  const [first, second] = roundTrip([gradient, gradient]).decoded;
  expect(second.pixels).toEqual(first.pixels);
  expect(second.data_length).toBeLessThan(first.data_length / 10);
});
