import { expect, test } from 'vitest';
import { firstFew } from './wording';

test.each([
  [['a', 'b', 'c'], ', ', 'a, b, c'],
  [['a', 'b', 'c'.repeat(30)], ', ', 'a, b, and 1 more'],
  [['a', 'b', 'c', 'd'], ', ', 'a, b, and 2 more'],
  [['A.', 'B.', 'C.', 'D.'], ' ', 'A. B. And 2 more.'],
  [['A', 'B', 'C', 'D'], '. ', 'A. B. And 2 more'],
])('the first two of %j', (items, separator, text) => {
  expect(firstFew(items, 2, separator)).toBe(text);
});
