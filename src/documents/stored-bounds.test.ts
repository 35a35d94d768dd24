import { expect, test } from 'vitest';
import { distanceAtLeast } from '../model/bounds';
import { randomInstance } from '../testing/instances';
import version1 from './fixtures/bounds-v1.json';
import { boundsFromJson, boundsToJson } from './stored-bounds';

test('bounds of version 1 open, and each holds up to its size of fleet', () => {
  const bounds = boundsFromJson(version1, randomInstance());
  expect([3, 4, 5, 6].map((vehicles) => distanceAtLeast(bounds, vehicles))).toEqual([970.5, 970.5, 900.5, 0]);
  expect(boundsToJson(bounds)).toEqual(version1);
});

test.each([{ loners: [2] }, { loners: [99] }, { vehiclesAtLeast: -1 }, { version: 2 }])('%j is refused', (damage) => {
  expect(() => boundsFromJson({ ...version1, ...damage }, randomInstance())).toThrow(/The proof/);
});
