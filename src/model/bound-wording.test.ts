import { expect, test } from 'vitest';
import { describeBounds } from './bound-wording';

const bounds = { vehiclesAtLeast: 9, loners: [], distances: [{ vehicles: 10, atLeast: 987.9 }] };

test.each([
  [9, 1000, null, 'No plan can use fewer than 9 vehicles, and with 9 none is more than 1.3% shorter.'],
  [9, 987.91, null, 'No plan can use fewer than 9 vehicles, and with 9 none is more than 0.01% shorter.'],
  [10, 987.9, null, 'No plan can use fewer than 9 vehicles, and with 10 or fewer none is shorter.'],
  [11, 900, null, 'No plan can use fewer than 9 vehicles.'],
  [9, 987.9, 8, 'No plan fits the fleet: it takes at least 9 vehicles.'],
  [9, 987.9001, 9, 'Optimal. No plan uses fewer vehicles, and none with as many is shorter by more than a millionth.'],
])('%i vehicles and %f, with a fleet of %s: %s', (vehicles, distance, fleet, sentence) => {
  expect(describeBounds(bounds, { vehicles, distance }, fleet)).toBe(sentence);
});
