import { afterEach, expect, test, vi } from 'vitest';
import { OPEN_STREET_MAP, whyForbidden } from './tiles';

afterEach(() => vi.unstubAllGlobals());

const THEIRS = [
  OPEN_STREET_MAP.url,
  'HTTP://{s}.Tile.OpenStreetMap.org.:80/{z}/{x}/{y}.png',
  '//tile.osm.org/{z}/{x}/{y}',
];
const OTHERS = ['', 'https://tiles.example/openstreetmap.org/{z}/{x}/{y}.png', './tiles/{z}/{x}/{y}.png'];

test.each([
  ['https:', 'https://course.example', []],
  ['file:', 'file://', THEIRS],
  ['blob:', 'https://mail.example', THEIRS],
  ['https:', 'null', THEIRS],
])('OpenStreetMap is asked only with a Referer: %s, origin %s', (protocol, origin, forbidden) => {
  vi.stubGlobal('location', { protocol });
  vi.stubGlobal('origin', origin);
  expect([...THEIRS, ...OTHERS].filter(whyForbidden)).toEqual(forbidden);
});
