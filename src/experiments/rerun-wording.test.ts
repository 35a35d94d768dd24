import { expect, test } from 'vitest';
import { describeDifference } from './rerun-wording';

test.each([
  [[10, 900, 0.2], '1 vehicle more (10 against 9), in 0.2 s instead of 1 s'],
  [[9, 990, 1.2], '1.00% shorter (990.00 against 1,000.00) with as many vehicles'],
  [[9, 1000, 12.3], 'the same vehicles and distance, in 12 s instead of 1 s'],
])('%j against 9 vehicles and 1,000 in a second', ([vehicles, distance, seconds], words) => {
  expect(
    describeDifference({ vehicles, distance, seconds }, { vehicles: 9, distance: 1000, seconds: 1 }).replace(
      /\s/g,
      ' ',
    ),
  ).toBe(words);
});
