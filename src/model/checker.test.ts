import { expect, test } from 'vitest';
import { instanceOf } from '../testing/instances';
import { checkSolution } from './checker';
import { describeGap } from './gap';
import { compareScores, VEHICLES_FIRST } from './objective';
import { assertServable } from './servability';

const instance = instanceOf(
  [
    [{ x: 3, y: 4, early: 10, service: 2 }, { x: 3, y: 0, late: 20, service: 1 }, 6],
    [{ x: 0, y: 8 }, { x: 0, y: 4 }, 6],
  ],
  { fleet: 2 },
);
const check = (...routes) =>
  checkSolution(
    instance,
    routes.map((stops, vehicle) => ({ vehicle, stops })),
  );
const kinds = (...routes) => check(...routes).violations.map(({ kind }) => kind);

test('a feasible solution gets its four figures, and empty routes do not count', () => {
  expect(check([1, 2], [], [3, 4])).toEqual({
    feasible: true,
    vehicles: 2,
    distance: 28,
    duration: 36,
    waiting: 5,
    violations: [],
  });
});

test('each kind of violation is named', () => {
  expect(kinds([3, 4, 1, 2])).toEqual(['late']);
  expect(kinds([2, 1], [3, 4])).toEqual(['delivery-first']);
  expect(kinds([1, 4], [3, 2])).toEqual(['pair-split', 'pair-split']);
  expect(kinds([1, 2])).toEqual(['missing', 'missing']);
  expect(kinds([1, 2], [3, 4, 4])).toEqual(['repeated']);
  expect(kinds([1, 2], [3, 4], [3, 4])).toContain('over-fleet');
  expect(kinds([1, 3, 4, 2])).toContain('overloaded');
});

test('a violation gives its amount', () => {
  expect(check([3, 4, 1, 2]).violations[0].message).toBe('Route 1 is 1 late at stop 2, which closes at 20.');
});

test('figures rank in order of priority, and noise does not count', () => {
  const base = { vehicles: 2, distance: 100, duration: 100, waiting: 100 };
  expect(compareScores(VEHICLES_FIRST, { ...base, vehicles: 1, distance: 1e9 }, base)).toBeLessThan(0);
  expect(compareScores(VEHICLES_FIRST, { ...base, distance: 99.99, duration: 1e9 }, base)).toBeLessThan(0);
  expect(compareScores(VEHICLES_FIRST, { ...base, distance: 100 + 1e-10, duration: 99 }, base)).toBeLessThan(0);
  expect(compareScores(VEHICLES_FIRST, { ...base, waiting: 101 }, base)).toBeGreaterThan(0);
});

test('a distance gap is given only at equal vehicles', () => {
  const record = { vehicles: 9, distance: 1000 };
  expect(describeGap(VEHICLES_FIRST, { vehicles: 10, distance: 900 }, record)).toBe('+1 vehicle');
  expect(describeGap(VEHICLES_FIRST, { vehicles: 9, distance: 1012.5 }, record)).toBe('+1.25%');
  expect(describeGap(VEHICLES_FIRST, { vehicles: 9, distance: 1000.004 }, record)).toBe('equal');
});

test.each([
  [[{}, {}, 11], /1→2 cannot be served: its load of 11 is more than .* 10/],
  [[{ x: 50, late: 20 }, {}], /reaches pickup 1 at 50, after it closes at 20/],
  [
    [
      { x: 10, early: 40 },
      { x: 30, late: 45 },
    ],
    /reaches delivery 2 at 60, after it closes at 45/,
  ],
  [[{ x: 600 }, { x: 600 }], /is back at the depot at 1,200/],
])('a request that cannot be served is named with the reason: %#', (request, message) => {
  expect(() => assertServable(instanceOf([request]))).toThrow(message);
});
