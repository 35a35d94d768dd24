// The search under the objective `distance`.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../../model/checker';
import { requestsOf } from '../../model/instance';
import { compareResults, costOf, objectiveOf, withObjective } from '../../model/objective';
import { Run } from '../../run/run';
import { solve } from '../../run/solve';
import { scoreRoute, withRequest } from '../../testing/brute-force';
import { framesOf, scriptWith } from '../../testing/events';
import { anyInstance, holds, instanceOf, randomInstance } from '../../testing/instances';
import { Grain } from '../events';
import { compileProblem } from '../problem';
import { mergeBetterParts } from './pool/merge';

const script = (settings = {}) =>
  scriptWith({ iterations: 400, annealing: 0.5, patience: 2, ...settings }, { algorithm: 'lns' });
const byDistance = (instance, vehicleCost = 0, fleet = undefined) =>
  withObjective({ ...instance, fleet }, 'distance', vehicleCost);
const anyCost = fc.constantFrom(0, 15, 1000);

/** Every partition of the requests into routes, each in its shortest order. */
function plansOf(instance) {
  const routesFor = (part) =>
    part.reduce((routes, request) => routes.flatMap((stops) => withRequest(instance, stops, request)), [[]]);
  const lengthOf = (part) => Math.min(...routesFor(part).map((stops) => scoreRoute(instance, stops).distance));
  let partitions = [[]];
  for (const request of requestsOf(instance)) {
    partitions = partitions.flatMap((parts) => [
      [...parts, [request]],
      ...parts.map((part, k) => parts.with(k, [...part, request])),
    ]);
  }
  return partitions
    .map((parts) => ({ vehicles: parts.length, distance: parts.reduce((sum, part) => sum + lengthOf(part), 0) }))
    .filter(({ distance }) => distance < Infinity);
}

test('it finds the optimum of small instances, with and without a cost for vehicles and a fleet', () => {
  let moreVehicles = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const given = randomInstance({ seed, requests: 5, window: 60 });
    const plans = plansOf(given);
    const fewest = Math.min(...plans.map(({ vehicles }) => vehicles));
    for (const instance of [
      byDistance(given),
      byDistance(given, 15),
      byDistance(given, 1000),
      byDistance(given, 0, fewest),
    ]) {
      const { verdict } = solve(instance, script({ annealing: 5, compiled: seed % 2 === 0 }));
      const objective = objectiveOf(instance);
      expect(verdict.violations).toEqual([]);
      expect(costOf(objective, verdict)).toBeCloseTo(
        costOf(objective, plans.toSorted((a, b) => compareResults(objective, a, b))[0]),
        5,
      );
      if (verdict.vehicles > fewest) moreVehicles++;
    }
  }
  expect(moreVehicles).toBeGreaterThan(0);
});

/** One vehicle goes east, west and east again, which is 60 long. Two take 40. */
const zigzag = instanceOf([
  [
    { x: 10, late: 10 },
    { x: 10, early: 50 },
  ],
  [
    { x: -10, late: 30 },
    { x: -10, late: 30 },
  ],
]);

test.each([
  [0, undefined, 2],
  [19, undefined, 2],
  [21, undefined, 1],
  [0, 1, 1],
])('at a cost of %s and with a fleet of %s, a zigzag takes %s vehicles', (cost, fleet, vehicles) => {
  expect(solve(byDistance(zigzag, cost, fleet), script()).verdict).toMatchObject({ feasible: true, vehicles });
});

test('each step is shown as it is, and the best solution only ever improves', () => {
  holds(
    fc.property(anyInstance({ most: 14 }), anyCost, fc.boolean(), (given, cost, shortcuts) => {
      const instance = byDistance(given, cost);
      let least = Infinity;
      for (const { event, current, best, complete } of framesOf(instance, script({ iterations: 100, shortcuts }))) {
        expect(new Set(current.map(({ vehicle }) => vehicle)).size).toBe(current.length);
        if (complete) expect(checkSolution(instance, current).violations).toEqual([]);
        expect(event?.text ?? '').not.toMatch(/NaN|undefined|∞|any distance/);
        if (cost === 0) expect(event?.type).not.toBe('dropped');
        if (!best) continue;
        const reached = costOf(objectiveOf(instance), checkSolution(instance, best));
        expect(reached).toBeLessThan(least + 1e-5);
        least = reached;
      }
    }),
    10,
  );
});

test('Δ between complete solutions is the change in distance and in the cost of vehicles', () => {
  const instance = byDistance(randomInstance({ requests: 8, window: 60 }), 15);
  const costOfRoutes = (routes) => costOf(objectiveOf(instance), checkSolution(instance, routes));
  const frames = [...framesOf(instance, script({ startHeat: 30, endHeat: 10 }), Grain.iteration)];
  let charged = 0;
  for (const [k, { event, current, complete }] of frames.entries()) {
    if (!event?.accepted || !complete || !frames[k - 1].complete) continue;
    expect(event.odds.delta).toBeCloseTo(costOfRoutes(current) - costOfRoutes(frames[k - 1].current), 3);
    if (/for vehicles/.test(event.text)) charged++;
  }
  expect(charged).toBeGreaterThan(0);
});

test('it drops routes only until it is within the fleet, and stays there', () => {
  const given = randomInstance({ requests: 30, window: 60 });
  const fleet = solve(given, script({ iterations: 3000 })).verdict.vehicles + 1;
  const instance = byDistance(given, 0, fleet);
  const from = requestsOf(instance).map((pickup, vehicle) => ({ vehicle, stops: [pickup, pickup + 1] }));
  const frames = [...framesOf(instance, { ...script({ iterations: 1500 }), from }, Grain.iteration)];
  const within = frames.findIndex(({ best }) => best.length <= fleet);
  expect(within).toBeGreaterThan(0);
  const later = frames.slice(within + 1);
  expect(later.filter(({ event, current }) => event?.type === 'dropped' || current.length > fleet)).toEqual([]);
});

test('it resumes from a checkpoint with the same events', () => {
  holds(
    fc.property(anyInstance({ least: 4, most: 20 }), anyCost, (given, cost) => {
      let now = 0;
      const run = new Run(byDistance(given, cost), script({ iterations: 600 }), () => (now += 20));
      const frameAt = (step) => {
        run.advance({ to: 'step', step });
        const { current, best, event } = run.frame();
        return { current, best, event };
      };
      const steps = [250, 500, 800, 1100, 1400, 1600];
      const forwards = steps.map(frameAt);
      expect(steps.toReversed().map(frameAt)).toEqual(forwards.toReversed());
    }),
    10,
  );
});

test('regions of a large instance may open routes', () => {
  const instance = byDistance(randomInstance({ requests: 120, window: 60 }));
  const frames = [...framesOf(instance, script({ iterations: 1200, annealing: 0.1 }), Grain.restart)];
  expect(frames.some(({ event }) => event?.type === 'regionThawed')).toBe(true);
  expect(checkSolution(instance, frames.at(-1).best).violations).toEqual([]);
});

test('a merge takes more routes where they are cheaper and the fleet has them', () => {
  const one = [{ vehicle: 0, stops: [1, 3, 4, 2] }];
  const two = [
    { vehicle: 0, stops: [1, 2] },
    { vehicle: 1, stops: [3, 4] },
  ];
  const merged = (...terms) => mergeBetterParts(one, two, compileProblem(byDistance(zigzag, ...terms)));
  expect([merged(0), merged(21), merged(0, 1)]).toEqual([two, null, null]);
});
