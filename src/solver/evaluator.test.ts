import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../model/checker';
import { scoreOf } from '../model/objective';
import { anyInstance, holds, instanceOf } from '../testing/instances';
import { Evaluation, vehicleOf } from './evaluator';
import { compileProblem } from './problem';
import { createRandom, randomIndex } from './random';
import { Route } from './route';

test('on any route, feasible or not, the evaluator and the checker agree', () => {
  const seen = new Set();
  holds(
    fc.property(anyInstance(), fc.nat(), (instance, seed) => {
      const [problem, random, stops] = [compileProblem(instance), createRandom(seed), []];
      for (const request of problem.requests) {
        const at = randomIndex(random, stops.length + 1);
        stops.splice(at, 0, request);
        stops.splice(at + 1 + randomIndex(random, stops.length - at), 0, problem.partner[request]);
        const route = Route.serving(problem, 0, stops);
        const verdict = checkSolution(instance, [{ vehicle: 0, stops }]);
        const broken = verdict.violations.filter(({ kind }) => kind !== 'missing');
        expect(scoreOf(route)).toEqual(scoreOf(verdict));
        expect([route.breaches, route.breach?.kind]).toEqual([broken.length, broken[0]?.kind]);
        seen.add(route.breach?.kind);
      }
    }),
  );
  expect(seen).toEqual(new Set([undefined, 'late', 'overloaded']));
});

test('a route keeps the hours and the capacity of its vehicle', () => {
  const problem = compileProblem(instanceOf([[{ x: 10 }, { x: 20 }, 4]]));
  const drivenBy = (own) => new Evaluation(problem, { ...vehicleOf(problem), ...own }, [0, 1, 2, 0]);
  expect(drivenBy({ earliestDeparture: 5, latestReturn: 50 })).toMatchObject({
    departure: [5, 15, 25, 45],
    latest: [10, 20, 30, 50],
    breach: null,
  });
  expect(drivenBy({ latestReturn: 30 }).breach).toEqual({ kind: 'late', stop: 0, amount: 10 });
  expect(drivenBy({ capacity: 3 }).breach).toEqual({ kind: 'overloaded', stop: 1, amount: 1 });
});
