import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../../model/checker';
import { compareScores, costOf, objectiveOf, sumScores, VEHICLES_FIRST } from '../../model/objective';
import { scoreRoute, without, withRequest } from '../../testing/brute-force';
import { framesOf, scriptWith } from '../../testing/events';
import { anyInstance, holds, underAnyObjective } from '../../testing/instances';
import { Grain } from '../events';
import { compileProblem } from '../problem';
import { fromSolution, replaceRoutes, toSolution } from '../route-set';
import { Neighbourhood } from './neighbourhood';
import { OPERATORS } from './operators';

const SHORT = { k: 1, msni: 2, walk: 5, draws: 40 };
const anyPreset = fc.constantFrom('tuned', 'printed');

/** Every neighbour of a solution under an operator, as lists of stops. */
function neighbours(instance, routes, operator) {
  const requestsIn = (stops) => stops.filter((stop) => instance.stops[stop].kind === 'pickup');
  const cheapest = (stops, request) => {
    const options = scoreRoute(instance, stops) ? withRequest(instance, stops, request) : [];
    return options.toSorted((a, b) =>
      compareScores(VEHICLES_FIRST, scoreRoute(instance, a), scoreRoute(instance, b)),
    )[0];
  };
  const pairs = routes.flatMap((_, a) =>
    routes.flatMap((_, b) => requestsIn(routes[a]).map((request) => ({ a, b, request }))),
  );
  return pairs
    .flatMap(({ a, b, request }) => {
      const rest = without(instance, routes[a], request);
      if ((operator === 'rearrange') !== (a === b)) return [];
      if (operator === 'rearrange') return [routes.with(a, cheapest(rest, request))];
      if (operator === 'shift') return [routes.with(a, rest).with(b, cheapest(routes[b], request))];
      return requestsIn(routes[b]).map((other) =>
        routes.with(a, cheapest(rest, other)).with(b, cheapest(without(instance, routes[b], other), request)),
      );
    })
    .filter((neighbour) => neighbour.every((stops) => stops && scoreRoute(instance, stops)));
}

test.each(OPERATORS)('the best $name is the best that brute force finds', (operator) => {
  let [improved, opened] = [0, 0];
  holds(
    fc.property(underAnyObjective(anyInstance({ least: 3, most: 7 })), (instance) => {
      const problem = compileProblem(instance);
      // One neighbourhood for the whole run, so that a stale cache entry would show.
      const neighbourhood = new Neighbourhood(operator);
      const frames = [...framesOf(instance, scriptWith({ ...SHORT, scatter: 1, t0: 1e6 }))].filter(
        ({ complete }) => complete,
      );
      for (const { current } of frames.slice(0, 8)) {
        const plan = fromSolution(problem, current);
        const move = neighbourhood.bestMove(plan, { worked: () => false }).next().value;
        const unused = plan.vehicles < problem.objective.freeVehicles ? [[]] : [];
        const scores = neighbours(instance, [...current.map(({ stops }) => stops), ...unused], operator.name).map(
          (routes) => sumScores(routes.map((stops) => scoreRoute(instance, stops))),
        );
        const [expected] = [checkSolution(instance, current), ...scores].sort((a, b) =>
          compareScores(problem.objective, a, b),
        );
        const actual = checkSolution(instance, move ? toSolution(replaceRoutes(plan, move.after).routes) : current);
        expect(actual.violations.filter(({ kind }) => kind !== 'over-fleet')).toEqual([]);
        expect(compareScores(problem.objective, actual, { ...expected, waiting: actual.waiting }, 1e-5)).toBe(0);
        for (const figure of ['vehicles', 'distance', 'duration'])
          expect(plan[figure] + (move?.[figure] ?? 0)).toBeCloseTo(actual[figure], 5);
        if (move?.vehicles > 0) opened++;
        if (move) improved++;
      }
    }),
    80,
  );
  expect(improved).toBeGreaterThan(20);
  expect(opened > 0).toBe(operator.name === 'shift');
});

test('every step stays feasible, and every predicted change is the real one', () => {
  const seen = new Set();
  holds(
    fc.property(underAnyObjective(anyInstance({ most: 10 })), anyPreset, fc.nat(), (instance, preset, seed) => {
      const objective = objectiveOf(instance);
      let before = null;
      for (const { current, complete, event, settings } of framesOf(
        instance,
        scriptWith({ ...SHORT, seed }, { preset }),
        Grain.draw,
      )) {
        const now = checkSolution(instance, current);
        expect(now.violations.filter(({ kind }) => kind !== 'over-fleet' && (complete || kind !== 'missing'))).toEqual(
          [],
        );
        const predicted = event?.cost ?? event?.distanceChange;
        if (event?.change?.made && predicted !== undefined)
          expect(now.distance - before.distance).toBeCloseTo(predicted, 6);
        if (event?.change?.made === false) expect(now).toEqual(before);
        if (event?.type === 'descended' || (event?.type === 'reduced' && event.kept && event.left === 0))
          expect(compareScores(objective, now, before)).toBeLessThan(0);
        if (event?.type === 'accepted') {
          const saCost = (score) => costOf(objective, score) + settings.phi * score.distance * score.waiting;
          expect(event.odds.delta).toBeCloseTo(saCost(now) - saCost(before), 5);
        }
        if (event) expect(event.text).not.toMatch(/undefined|NaN/);
        seen.add(event?.type);
        before = now;
      }
    }),
    90,
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'inserted',
      'descended',
      'accepted',
      'rejected',
      'tabu',
      'infeasible',
      'reduced',
      'rebuilt',
    ]),
  );
});
