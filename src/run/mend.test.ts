import { expect, test } from 'vitest';
import { examples } from '../instances/examples';
import { checkSolution, servesAll } from '../model/checker';
import { withoutStops } from '../model/edits';
import { requestsOf } from '../model/instance';
import { compareScores, objectiveOf, withObjective } from '../model/objective';
import { algorithmById } from '../solver/algorithms';
import { createRandom } from '../solver/random';
import { describeMending, mend } from './mend';
import { newScript } from './script';
import { presetSettings } from './settings';
import { solve } from './solve';

const instance = examples.map(({ build }) => build()).find((each) => requestsOf(each).length >= 10);
const scriptOf = (id, changes, from) => newScript(id, { ...presetSettings(algorithmById(id)), ...changes }, from);
const good = solve(instance, scriptOf('lns', { iterations: 500 })).solution;
const bothEnds = (request) => [request, instance.stops[request].partner];

test('feasible routes stay as they are', () => {
  expect(mend(instance, good)).toEqual({ solution: good, moved: [], added: [] });
});

test('a missing request is inserted, and the others keep their vehicles and their order', () => {
  const [request] = good.find(({ stops }) => stops.length > 2).stops;
  const without = withoutStops(good, bothEnds(request));
  const mended = mend(instance, without);
  expect(checkSolution(instance, mended.solution).feasible).toBe(true);
  expect(withoutStops(mended.solution, bothEnds(request))).toEqual(without);
  expect(describeMending(mended, 2)).toBe('dropped 2 stops that are gone, inserted 1 missing request');
});

test('any routes at all are mended', () => {
  const random = createRandom(7);
  const draw = (count) => Math.floor(random.next() * count);
  for (let trial = 0; trial < 100; trial++) {
    const routes = good.map(({ vehicle, stops }) => ({ vehicle, stops: [...stops] }));
    for (let edit = draw(12); edit >= 0; edit--) {
      const [from, to] = [0, 1].map(() => routes[draw(routes.length)].stops);
      const taken = from.splice(draw(from.length), 1);
      for (let copies = draw(3); copies > 0; copies--) to.splice(draw(to.length + 1), 0, ...taken);
    }
    const { solution } = mend(instance, routes);
    expect(servesAll(checkSolution(instance, solution))).toBe(true);
    expect(new Set(solution.map(({ vehicle }) => vehicle)).size).toBe(solution.length);
  }
});

const stop = (id, kind, partner, demand, more) => ({
  id,
  kind,
  partner,
  x: id,
  y: 0,
  demand,
  early: 0,
  late: 100,
  service: 0,
  ...more,
});
const twoRequests = (first, second) => ({
  capacity: 10,
  fleet: null,
  stops: [
    stop(0, 'depot', 0, 0),
    stop(1, 'pickup', 2, 1, first),
    stop(2, 'delivery', 1, -1),
    stop(3, 'pickup', 4, 1, second),
    stop(4, 'delivery', 3, -1),
  ],
});

test('a request that makes the next one late is moved, and no more', () => {
  const { moved, added } = mend(twoRequests({ service: 50 }, { late: 10 }), [{ vehicle: 0, stops: [1, 2, 3, 4] }]);
  expect([moved.length, added]).toEqual([1, []]);
});

test('a request that is late alone gets its company back', () => {
  // Only the way by stop 1 reaches stop 3 in time, and only by stop 2 does it go on to stop 4.
  const time = new Float64Array(25).fill(1);
  for (const [from, to] of [
    [0, 3],
    [2, 3],
    [3, 4],
    [4, 3],
  ])
    time[5 * from + to] = 200;
  const roads = { ...twoRequests(), matrices: { time, distance: time } };
  const { solution } = mend(roads, [
    { vehicle: 0, stops: [3, 4] },
    { vehicle: 1, stops: [1, 2] },
  ]);
  expect(solution.map(({ stops }) => stops)).toEqual([[1, 3, 2, 4]]);
});

test.each([
  ['lns', { iterations: 20, startHeat: 10 }],
  ['lns', { timeLimit: 1e-6 }],
  ['li-lim', { k: 1, msni: 1 }],
  ['li-lim', { timeLimit: 1e-6 }],
])('%s with %j never ends worse than its start', (id, changes) => {
  for (const each of [instance, withObjective(instance, 'distance'), withObjective(instance, 'distance', 30)]) {
    const { verdict } = solve(each, scriptOf(id, changes, good));
    expect(compareScores(objectiveOf(each), verdict, checkSolution(each, good))).toBeLessThanOrEqual(0);
  }
});
