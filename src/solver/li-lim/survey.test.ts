import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../../model/checker';
import { compareScores, costOf, objectiveForChanges, objectiveOf, sumScores } from '../../model/objective';
import { Run } from '../../run/run';
import { bestOf, scoreRoute, without, withRequest } from '../../testing/brute-force';
import { scriptWith } from '../../testing/events';
import { anyInstance, holds, randomInstance, underAnyObjective } from '../../testing/instances';
import { Grain, Mark } from '../events';
import { surveyMoves } from './survey';

function runTo(instance, goal, settings = {}) {
  const run = new Run(instance, scriptWith({ k: 1, draws: 20, ...settings }));
  run.advance(goal);
  return run;
}

/** For each move, the best scores of the routes that it changes: with a gap where there is none. */
function movesByBruteForce(instance, used) {
  const solution = used.length < objectiveOf(instance).freeVehicles ? [...used, { stops: [] }] : used;
  const requestsIn = (stops) => stops.filter((stop) => instance.stops[stop].kind === 'pickup');
  const best = (routes) => bestOf(routes.map((stops) => scoreRoute(instance, stops)));
  const into = (stops, request) => (scoreRoute(instance, stops) ? withRequest(instance, stops, request) : []);
  return solution.flatMap(({ stops }, index) =>
    requestsIn(stops).flatMap((request) => {
      const rest = without(instance, stops, request);
      const elsewhere = into(rest, request).filter((other) => other.join() !== stops.join());
      const between = solution.flatMap(({ stops: other }, otherIndex) => {
        if (otherIndex === index || other.length + rest.length === 0) return [];
        const before = [stops, other];
        const exchanges = (otherIndex > index ? requestsIn(other) : []).map((otherRequest) => ({
          operator: 'exchange',
          before,
          after: [best(into(rest, otherRequest)), best(into(without(instance, other, otherRequest), request))],
        }));
        return [
          { operator: 'shift', before, after: [scoreRoute(instance, rest), best(into(other, request))] },
          ...exchanges,
        ];
      });
      return [{ operator: 'rearrange', before: [stops], after: [best(elsewhere)] }, ...between];
    }),
  );
}

test('the counts and the changes in cost agree with brute force', () => {
  holds(
    fc.property(underAnyObjective(anyInstance({ least: 2 })), fc.nat(6), (instance, moves) => {
      const run = runTo(instance, { to: 'grain', grain: Grain.restart });
      run.advance({ to: 'step', step: run.step + moves });
      const { current } = run.frame();
      const survey = surveyMoves(run.judge(), current);
      const all = movesByBruteForce(instance, current);
      const relaxed = movesByBruteForce({ ...instance, capacity: Infinity }, current);
      const objective = objectiveOf(instance);
      const isBetter = ([after, before]) =>
        compareScores(objectiveForChanges(objective, current.length - before.vehicles), after, before) < 0;
      const isFeasible = ({ after }) => after.every(Boolean);
      const sums = ({ before, after }) => [after, before.map((stops) => scoreRoute(instance, stops))].map(sumScores);
      for (const [operator, counts] of Object.entries(survey.counts)) {
        const own = all.filter((move) => move.operator === operator);
        const feasible = own.filter(isFeasible).map(sums);
        const inTime = relaxed.filter((move) => move.operator === operator && isFeasible(move)).length;
        expect({ ...counts, late: counts.late + counts.alone, alone: 0 }).toEqual({
          total: own.length,
          tried: own.length,
          feasible: feasible.length,
          better: feasible.filter(isBetter).length,
          overloaded: inTime - feasible.length,
          late: own.length - inTime,
          alone: 0,
        });
        const sorted = (values) => values.toSorted((a, b) => a - b);
        expect(sorted(survey.moves.filter((move) => move.operator === operator).map(({ delta }) => delta))).toEqual(
          sorted(feasible.map(([after, before]) => costOf(objective, after) - costOf(objective, before))).map((value) =>
            expect.closeTo(value, 5),
          ),
        );
      }
    }),
    90,
  );
});

test('a draw that the tabu set forbids is marked as tabu, and looking changes nothing', () => {
  const instance = randomInstance({ requests: 8, seed: 3 });
  const [looked, left] = [0, 1].map(() =>
    runTo(instance, { to: 'mark', marks: Mark.tabu }, { scatter: 0, draws: 200 }),
  );
  const { current, event } = looked.frame();
  const drawn = surveyMoves(looked.judge(), current).moves.filter(({ routes }) =>
    event.change.after.every((route) => routes.some((own) => own.stops.join() === route.stops.join())),
  );
  expect(drawn.map(({ isTabu }) => isTabu)).toContain(true);
  for (const run of [looked, left]) run.advance({ to: 'end' });
  expect({ ...looked.frame(), seconds: 0 }).toEqual({ ...left.frame(), seconds: 0 });
});

test('a large solution is sampled, and says how many moves there are', () => {
  const instance = randomInstance({ requests: 200 });
  const run = runTo(instance, { to: 'grain', grain: Grain.iteration });
  const { current } = run.frame();
  const { isSample, counts } = surveyMoves(run.judge(), current);
  expect([isSample, counts.shift.total]).toEqual([true, 200 * (checkSolution(instance, current).vehicles - 1)]);
  expect(counts.exchange.tried).toBeLessThan(counts.exchange.total / 2);
  expect(counts.exchange.tried).toBeGreaterThan(500);
});
