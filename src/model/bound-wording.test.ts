import { expect, test } from 'vitest';
import { describeBounds } from './bound-wording';

const bounds = { vehiclesAtLeast: 9, incompatible: [], costs: [{ vehicles: 10, atLeast: 987.9 }] };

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

test.each([
  [Infinity, 0, 3, 990, 'No plan with any number of vehicles is more than 1.1% shorter.'],
  [Infinity, 0, 3, 980, 'Optimal. No plan with any number of vehicles is shorter by more than a millionth.'],
  [5, 10, 3, 950, 'Optimal. No plan within the fleet of 5 is cheaper by more than a millionth.'],
  [2, 10, 3, 950, 'No plan can use fewer than 2 vehicles, and with 3 or fewer none is cheaper.'],
])(
  'by distance, with a fleet of %d at %d each, %d vehicles and %d: %s',
  (fleet, vehicleCost, vehicles, distance, sentence) => {
    const objective = { kind: 'distance', freeVehicles: fleet, vehicleCost };
    const costs = [
      { vehicles: Infinity, atLeast: 980 },
      { vehicles: 3, atLeast: fleet === Infinity ? 990 : 0 },
    ];
    const proved = { objective, vehiclesAtLeast: 2, incompatible: [], costs };
    expect(describeBounds(proved, { vehicles, distance }, fleet)).toBe(sentence);
  },
);
