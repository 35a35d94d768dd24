import { expect, test } from 'vitest';
import { VEHICLES_FIRST } from '../model/objective';
import { describeDifference } from './rerun-wording';

test.each([
  [[10, 900, 0.2], '1 vehicle more (10 against 9), in 0.2 s instead of 1 s'],
  [[9, 990, 1.2], '1.00% shorter (990.00 against 1,000.00) with as many vehicles'],
  [[9, 1000, 12.3], 'the same vehicles and distance, in 12 s instead of 1 s'],
])('%j against 9 vehicles and 1,000 in a second', ([vehicles, distance, seconds], words) => {
  expect(
    describeDifference(
      VEHICLES_FIRST,
      { vehicles, distance, seconds },
      { vehicles: 9, distance: 1000, seconds: 1 },
    ).replace(/\s/g, ' '),
  ).toBe(words);
});

test.each([
  [0, [10, 900], '10.00% shorter (900.00 against 1,000.00) with 1 vehicle more'],
  [0, [8, 1000], 'the same distance with 1 vehicle fewer'],
  [200, [10, 900], '3.57% dearer (2,900.00 against 2,800.00) with 1 vehicle more'],
  [0, [11, 900], '2 vehicles more (11 against 9), where the fleet has 10'],
])('by distance, at %d a vehicle: %j', (vehicleCost, [vehicles, distance], words) => {
  const objective = { kind: 'distance', freeVehicles: 10, vehicleCost };
  const before = { vehicles: 9, distance: 1000, seconds: 1 };
  expect(describeDifference(objective, { vehicles, distance, seconds: 1 }, before)).toBe(words);
});
