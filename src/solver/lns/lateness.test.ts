import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../../model/checker';
import { Run } from '../../run/run';
import { solve } from '../../run/solve';
import { framesOf, scriptWith } from '../../testing/events';
import { anyInstance, holds, randomInstance } from '../../testing/instances';
import { Grain } from '../events';
import { compileProblem } from '../problem';
import { createRandom } from '../random';
import { Engines } from './recreate/engine';
import { Tour } from './tours/tour';

const script = (settings = {}) =>
  scriptWith({ iterations: 400, annealing: 0.2, patience: 0.2, ...settings }, { algorithm: 'lns' });

/** Straight lines as a matrix, in which an extra stop never hastens a route. */
function asMatrix(instance) {
  const { distance } = compileProblem(instance);
  return { ...instance, matrices: { distance, time: distance } };
}

/** Its windows are all equally wide, and its day is short, so that time is what the vehicles lack. */
function town({ width = 80, ...recipe } = {}) {
  const instance = randomInstance({ requests: 24, grid: 20, ...recipe });
  const stops = instance.stops.map((stop, index) => {
    const early = instance.stops[Math.min(index, stop.partner)].early / 2 + (stop.kind === 'delivery' ? 55 : 15);
    return index === 0 ? { ...stop, late: 200 } : { ...stop, early, late: early + width, service: 8 };
  });
  return asMatrix({ ...instance, stops });
}

const lateStops = (instance, routes) =>
  checkSolution(instance, routes).violations.filter(({ kind }) => kind === 'late');

function cheapestByTrying(problem, allowedLateness, stops, request) {
  const [before, after] = [new Tour(problem, 0, allowedLateness), new Tour(problem, 0, allowedLateness)];
  before.serve(stops);
  let cheapest = Infinity;
  for (let i = 0; i <= stops.length; i++) {
    for (let j = i; j <= stops.length; j++) {
      after.serve(stops.toSpliced(j, 0, problem.partner[request]).toSpliced(i, 0, request));
      const cost = after.distance - before.distance + allowedLateness.prices[0] * (after.lateness - before.lateness);
      if (after.firstFault() === 0) cheapest = Math.min(cheapest, cost);
    }
  }
  return cheapest;
}

test.each([false, true])('a scan finds the place with the least detour and penalty (compiled: %s)', (compiled) => {
  let lateTours = 0;
  holds(
    fc.property(fc.nat(), fc.constantFrom(0.5, 4), (seed, price) => {
      const problem = compileProblem(town({ seed, requests: 14, width: 40 }));
      const allowedLateness = { most: 40.123, prices: Float64Array.of(price) };
      const { working, latePlacer: placer } = new Engines(problem).start(compiled, createRandom(1), allowedLateness);
      working.load([{ vehicle: 0, stops: [1, 2] }]);
      for (const request of problem.requests.slice(1)) {
        const cheapest = cheapestByTrying(problem, allowedLateness, working.routes()[0].stops, request);
        working.begin();
        placer.begin(request);
        placer.scan(working.tours[0], 0);
        expect(placer.cost).toBeCloseTo(cheapest, 2);
        if (placer.slot < 0) continue;
        expect(working.insert(request, 0, placer.pickupAfter, placer.deliveryAfter)).toBe(true);
        expect(working.distance - working.distanceBefore + working.latenessPenalty).toBeCloseTo(cheapest, 2);
        lateTours += working.lateTours;
      }
    }),
    40,
  );
  expect(lateTours).toBeGreaterThan(50);
});

test('a late solution says so, is never the best, and starts no annealing', () => {
  let late = 0;
  holds(
    fc.property(anyInstance({ least: 10, most: 20 }), fc.boolean(), fc.boolean(), (given, compiled, shortcuts) => {
      const instance = given.matrices ? given : asMatrix(given);
      const frames = [...framesOf(instance, script({ iterations: 200, compiled, shortcuts }), Grain.iteration)];
      for (const { event, current, best, complete } of frames) {
        const isLate = lateStops(instance, current).length > 0;
        late += Number(isLate);
        expect(isLate && complete).toBe(false);
        if (event?.line === 'accept') expect(/(is|are) late/.test(event.text)).toBe(isLate);
        if (best) expect(checkSolution(instance, best).violations).toEqual([]);
      }
      expect(frames.at(-1).best).not.toBeNull();
      for (const { event, complete } of frames) if (event?.type === 'heated') expect(complete).toBe(true);
    }),
    20,
  );
  expect(late).toBeGreaterThan(100);
});

test('a rewind to late routes goes on with the same prices', () => {
  const instance = town();
  let now = 0;
  const run = new Run(instance, script({ iterations: 1500, annealing: 1, fleetShare: 0 }), () => (now += 20));
  const frameAt = (step) => {
    run.advance({ to: 'step', step });
    const { current, event } = run.frame();
    return { current, event };
  };
  const steps = Array.from({ length: 14 }, (_, k) => 300 * (k + 1));
  const forwards = steps.map(frameAt);
  expect(forwards.filter(({ current }) => lateStops(instance, current).length > 0).length).toBeGreaterThan(2);
  expect(steps.toReversed().map(frameAt)).toEqual(forwards.toReversed());
});

test('a fleet phase saves a vehicle by way of late routes', () => {
  const large = town({ requests: 90 });
  const busy = { ...large, stops: large.stops.map((stop) => ({ ...stop, early: 0 })) };
  const frames = [...framesOf(busy, script({ iterations: 600, patience: 7, fleetShare: 1 }), Grain.iteration)];
  const savings = frames.filter(({ event }, k) => event?.fleet && / late/.test(frames[k - 1].event.text));
  expect(savings.length).toBeGreaterThan(0);
});

test('no route runs late on a plane, or where the windows are narrow', () => {
  const isEverLate = (instance) =>
    [...framesOf(instance, script(), Grain.iteration)].some(({ current }) => lateStops(instance, current).length > 0);
  expect([town(), town({ width: 5 }), { ...town(), matrices: undefined }].map(isEverLate)).toEqual([
    true,
    false,
    false,
  ]);
});

test('switching the engine while routes are late replays', () => {
  const instance = town();
  const run = new Run(instance, script({ fleetShare: 0, annealing: 1 }));
  do run.advance({ to: 'grain', grain: Grain.iteration });
  while (lateStops(instance, run.frame().current).length === 0 && !run.frame().ending);
  expect(run.frame().ending).toBeNull();
  run.retune({ ...run.frame().settings, compiled: false });
  run.advance({ to: 'end' });
  const replay = solve(instance, run.frame().script);
  expect(replay.verdict.feasible).toBe(true);
  expect(replay.frame.current).toEqual(run.frame().current);
});

test('a step names the latest route, and how late it is', () => {
  const instance = town();
  const frames = [...framesOf(instance, script({ iterations: 200 }), Grain.iteration)].filter(
    ({ event }) => event?.late,
  );
  expect(frames.length).toBeGreaterThan(0);
  for (const { event, current } of frames) {
    const latenessOf = (routes) => Math.max(...lateStops(instance, routes).map(({ amount }) => amount));
    expect(event.late.lateness).toBeCloseTo(latenessOf(current), 3);
    expect(latenessOf(current.filter(({ vehicle }) => vehicle === event.vehicle))).toBe(latenessOf(current));
  }
});
