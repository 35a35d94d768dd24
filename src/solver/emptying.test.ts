import { expect, test } from 'vitest';
import { checkSolution } from '../model/checker';
import { instanceOf } from '../testing/instances';
import { easiestToEmpty } from './emptying';
import { compileProblem } from './problem';

const at = (x) => ({ x, early: 20, late: 20 });
const instance = instanceOf([
  [at(10), { x: 11 }],
  [at(-10), { x: -11 }],
  [{ x: 1 }, { x: 2 }],
]);
const emptying = (...routes) =>
  easiestToEmpty(
    compileProblem(instance),
    routes.map((stops, vehicle) => ({ vehicle, stops })),
  );

test('a route whose requests all fit elsewhere comes with the solution that does without it', () => {
  expect(checkSolution(instance, emptying([1, 2], [3, 4], [5, 6]).solution)).toMatchObject({
    feasible: true,
    vehicles: 2,
  });
});

test('a request that fits nowhere comes with what blocks it', () => {
  expect(emptying([5, 6, 1, 2], [3, 4])).toMatchObject({
    vehicle: 1,
    solution: null,
    moves: [{ request: 3, vehicle: 0, fits: false, breach: { kind: 'late', amount: expect.closeTo(20) } }],
  });
});
