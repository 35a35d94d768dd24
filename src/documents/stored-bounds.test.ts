import { expect, test } from 'vitest';
import { costAtLeast, distanceAtLeast } from '../model/bounds';
import { withObjective } from '../model/objective';
import { randomInstance } from '../testing/instances';
import version1 from './fixtures/bounds-v1.json';
import version2 from './fixtures/bounds-v2.json';
import { boundsFromJson, boundsToJson } from './stored-bounds';

test('bounds of version 1 open, and each holds up to its size of fleet', () => {
  const bounds = boundsFromJson(version1, randomInstance());
  expect([3, 4, 5, 6].map((vehicles) => distanceAtLeast(bounds, vehicles))).toEqual([970.5, 970.5, 900.5, 0]);
  expect(boundsToJson(bounds)).toEqual(version1);
});

test('bounds of version 2 hold for any number of vehicles, and only at their cost of a vehicle', () => {
  const bounds = boundsFromJson(version2, withObjective({ ...randomInstance(), fleet: null }, 'distance', 50));
  expect([2, 9].map((vehicles) => costAtLeast(bounds, vehicles))).toEqual([1100.5, 1100.5]);
  expect(boundsToJson(bounds)).toEqual(version2);
  for (const other of [randomInstance(), withObjective(randomInstance(), 'distance', 5)])
    expect(() => boundsFromJson(version2, other)).toThrow('another instance');
});

test.each([{ loners: [2] }, { loners: [99] }, { vehiclesAtLeast: -1 }, { version: 3 }])('%j is refused', (damage) => {
  expect(() => boundsFromJson({ ...version1, ...damage }, randomInstance())).toThrow(/The proof/);
});
