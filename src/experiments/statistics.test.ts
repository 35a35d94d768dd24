import { expect, test } from 'vitest';
import { chiSquareTail, countInterval, fiveNumbers, highestChance, pairedInterval } from './statistics';

test("the interval for Student's sleep data of 1908 is the known one", () => {
  const first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
  const second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
  const { mean, low, high } = pairedInterval(second.map((hours, patient) => hours - first[patient]));
  // SciPy's ttest_rel gives these.
  expect(mean).toBeCloseTo(1.58, 9);
  expect(low).toBeCloseTo(0.7001142367, 8);
  expect(high).toBeCloseTo(2.4598857633, 8);
});

test.each([
  [1, 12.70620474],
  [2, 4.30265273],
  [4, 2.77644511],
  [30, 2.04227246],
  [1000, 1.96233908],
])('with %i degrees of freedom the interval reaches %f standard errors', (freedom, critical) => {
  // One 1 among zeros has a standard error equal to its mean.
  const { mean, high } = pairedInterval([1, ...Array(freedom).fill(0)]);
  expect((high - mean) / mean).toBeCloseTo(critical, 6);
});

test.each([
  [1, 3.841459],
  [4, 9.487729],
  [15, 24.99579],
  [100, 124.342113],
])('with %i degrees of freedom, χ² exceeds %f one time in twenty', (freedom, critical) => {
  expect(chiSquareTail(critical, freedom)).toBeCloseTo(0.05, 6);
});

test('quartiles are interpolated', () => {
  expect(fiveNumbers([10, 1, 4, 2])).toEqual([1, 1.75, 3, 5.5, 10]);
  expect(fiveNumbers([7])).toEqual([7, 7, 7, 7, 7]);
});

test('the bounds on a chance are Clopper and Pearson’s', () => {
  // R's binom.test gives these.
  expect(highestChance(0, 5, 0.025)).toBeCloseTo(0.5218238, 6);
  expect(highestChance(3, 10, 0.025)).toBeCloseTo(0.6524529, 6);
  expect(highestChance(10, 10, 0.025)).toBe(1);
});

test('the interval of counts has a width even if they are all alike, and follows their size', () => {
  const reach = 1 - 0.0125 ** (1 / 5);
  expect(countInterval([0, 0, 0, 0, 0])).toEqual({ mean: 0, low: expect.closeTo(-reach), high: expect.closeTo(reach) });
  expect(countInterval([2, 2, 2, 2, 2])).toEqual({ mean: 2, low: expect.closeTo(2 - 3 * reach), high: 2 });
});
