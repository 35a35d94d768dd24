import { expect, test } from 'vitest';
import { acceptanceProbability, largestAccepted } from './acceptance';

test('the probability agrees with Math.exp to twelve digits', () => {
  for (let exponent = 1e-6; exponent < 40; exponent *= 1.3) {
    expect(acceptanceProbability(31 * exponent, 31) / Math.exp(-exponent)).toBeCloseTo(1, 12);
  }
});

test('with no heat left, only a move that is no worse is accepted', () => {
  for (const temperature of [0, Number.MIN_VALUE, 1e-300]) {
    expect([-1, 0, 1e-9].map((delta) => acceptanceProbability(delta, temperature))).toEqual([1, 1, 0]);
  }
});

test('the largest Δ that a draw accepts is the one whose probability is that draw', () => {
  for (let draw = 0.999; draw > 1e-15; draw *= 0.7) {
    expect(acceptanceProbability(largestAccepted(draw, 31), 31) / draw).toBeCloseTo(1, 10);
  }
  expect([largestAccepted(0.3, 0), largestAccepted(0, 0)]).toEqual([0, 0]);
});
