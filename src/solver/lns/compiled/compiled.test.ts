import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import storedPlain from '../../../documents/fixtures/script-v1-scan.json';
import { Run } from '../../../run/run';
import { scriptFromJson, scriptToJson } from '../../../run/script-json';
import { solve } from '../../../run/solve';
import { scriptWith } from '../../../testing/events';
import { anyInstance, holds, instanceOf, randomInstance } from '../../../testing/instances';
import { compileProblem } from '../../problem';
import { createRandom } from '../../random';
import { inboundOf } from '../scans/inbound';
import { QuickPlacer } from '../scans/quick-placer';
import { Tour, UNROUTED } from '../tours/tour';
import { CompiledPlacer } from './compiled-placer';
import { CompiledTours } from './compiled-tour';
import { loadKernel } from './kernel';

const script = (settings = {}) => scriptWith({ iterations: 200, ...settings }, { algorithm: 'lns' });

const oneMatrix = (instance) =>
  instance.matrices
    ? { ...instance, matrices: { distance: instance.matrices.time, time: instance.matrices.time } }
    : instance;

test('it finds places as cheap as the plain scan does, and makes the same tours', () => {
  let found = 0;
  holds(
    fc.property(anyInstance({ least: 4, most: 25 }), fc.boolean(), (given, shared) => {
      const instance = shared ? oneMatrix(given) : given;
      const problem = compileProblem(instance);
      const kernel = loadKernel(problem);
      const maker = new CompiledTours(kernel);
      const [placer, plainPlacer] = [
        new CompiledPlacer(kernel, createRandom(1)),
        new QuickPlacer(problem, createRandom(1), inboundOf(problem)),
      ];
      const [whole, tour, plain] = [maker.make(0), maker.make(0), new Tour(problem, 0)];
      for (const { stops } of solve(instance, script({ iterations: 20, compiled: false })).solution) {
        whole.serve(stops);
        for (const request of problem.requests) {
          const slotOf = maker.slotOf.fill(0);
          slotOf[request] = slotOf[problem.partner[request]] = UNROUTED;
          tour.copyWithout(whole);
          plain.serve(stops.filter((stop) => slotOf[stop] === 0));
          expect([tour.snapshot(), tour.firstLate, tour.figures()]).toEqual([
            plain.snapshot(),
            plain.firstLate,
            plain.figures(),
          ]);
          if (plain.firstLate > 0) continue;
          placer.begin(request);
          placer.scan(tour, 0);
          plainPlacer.begin(request);
          plainPlacer.scan(plain, 0);
          if (problem.metric) expect(placer.cost).toBeCloseTo(plainPlacer.cost, 3);
          if (placer.slot < 0) continue;
          found++;
          const before = plain.distance;
          expect(tour.copyWith(tour, request, placer.pickupAfter, placer.deliveryAfter)).toBe(true);
          plain.serve(tour.snapshot().stops);
          expect(plain.firstFault()).toBe(0);
          expect(plain.distance - before).toBeCloseTo(placer.cost, 3);
          expect(tour.distance).toBeCloseTo(plain.distance, 3);
        }
      }
    }),
    60,
  );
  expect(found).toBeGreaterThan(500);
});

/** One vehicle serves both requests only if it may reach the last stop at 0.1 + 0.2 + 0.3 + 100. */
const tight = (late) =>
  instanceOf([
    [
      { x: 0.1, late: 0.1 },
      { x: 0.3, late: 0.3, service: 100 },
    ],
    [
      { x: 0.5, early: 50 },
      { x: 0.6, late },
    ],
  ]);

test('rounding neither misses a route that just fits, nor lets one through that is just late', () => {
  expect(solve(tight(100.6), script()).verdict).toMatchObject({ feasible: true, vehicles: 1 });
  expect(solve(tight(100.6 - 3e-6), script()).verdict).toMatchObject({ feasible: true, vehicles: 2 });
});

test('the same holds for loads', () => {
  const loaded = (load) =>
    instanceOf(
      [0.1, 0.2, load].map((demand) => [{ x: 1, late: 2 }, { x: 2, early: 9 }, demand]),
      { capacity: 100.3 },
    );
  expect(solve(loaded(100), script()).verdict).toMatchObject({ feasible: true, vehicles: 1 });
  expect(solve(loaded(100 + 3e-6), script()).verdict).toMatchObject({ feasible: true, vehicles: 2 });
});

test('it holds far-off places, late clocks and open windows, and leaves what it cannot hold to the plain scan', () => {
  const base = randomInstance({ requests: 12 });
  const altered = (change) => ({ ...base, stops: base.stops.map((stop) => ({ ...stop, ...change(stop) })) });
  const far = altered(({ x, early, late }) => ({ x: x + 5e6, early: early + 1.7e9, late: late + 1.7e9 }));
  const open = altered(() => ({ late: 1e15 }));
  const ages = altered(({ early, late }) => ({ early: 1e7 * early, late: 1e7 * late }));
  expect([far, open, ages].map((instance) => loadKernel(compileProblem(instance)) !== null)).toEqual([
    true,
    true,
    false,
  ]);
  for (const instance of [far, open, ages]) {
    const [compiled, plain] = [true, false].map(
      (on) => solve(instance, script({ compiled: on, iterations: 3000 })).verdict,
    );
    expect(compiled).toMatchObject({ feasible: true, vehicles: plain.vehicles });
    expect(compiled.distance).toBeLessThan(1.02 * plain.distance);
  }
});

test('forbidden legs in a matrix of times stay forbidden', () => {
  holds(
    fc.property(fc.nat(), (seed) => {
      const instance = randomInstance({ seed, requests: 12, window: 600, matrix: true });
      const { size, partner } = compileProblem(instance);
      for (let from = 1; from < size; from++)
        for (let to = 1; to < size; to++)
          if (partner[from] !== to && (from + 2 * to) % 3 === 0) instance.matrices.time[from * size + to] = 1e12;
      expect(solve(instance, script()).verdict.violations).toEqual([]);
    }),
    60,
  );
});

test('it can be switched in the middle of a run, which then replays', () => {
  const instance = randomInstance({ requests: 20 });
  const run = new Run(instance, script());
  for (const [step, compiled] of [
    [100, false],
    [301, true],
  ]) {
    run.advance({ to: 'step', step });
    run.retune({ ...run.frame().settings, compiled });
  }
  run.advance({ to: 'end' });
  const replay = solve(instance, run.frame().script);
  expect(replay.verdict.feasible).toBe(true);
  expect(replay.frame.current).toEqual(run.frame().current);
});

function withoutWebAssembly(work) {
  vi.stubGlobal('WebAssembly', undefined);
  try {
    return work();
  } finally {
    vi.unstubAllGlobals();
  }
}

test('a run made where WebAssembly is refused uses the plain scan, and replays with it anywhere', () => {
  const instance = randomInstance({ requests: 25 });
  const [plain, compiled] = [false, true].map((on) => solve(instance, script({ compiled: on })).frame);
  const refused = withoutWebAssembly(() => solve(instance, script())).frame;
  expect([plain, compiled, refused].map(({ script }) => script.scan)).toEqual([undefined, 'compiled', 'plain']);
  expect(compiled.current).not.toEqual(plain.current);
  expect(refused.current).toEqual(plain.current);
  expect(scriptToJson(refused.script)).toMatchObject({ scan: 'plain' });
  expect(solve(instance, scriptFromJson(storedPlain, instance)).frame.current).toEqual(plain.current);
});

test('a replay that cannot use the compiled scan that it was made with says so', () => {
  const instance = randomInstance({ requests: 8 });
  const made = solve(instance, script()).frame.script;
  expect(solve(instance, made).frame.lostScan).toBeUndefined();
  expect(withoutWebAssembly(() => solve(instance, script())).frame.lostScan).toBeUndefined();
  expect(withoutWebAssembly(() => solve(instance, made)).frame).toMatchObject({
    lostScan: true,
    script: { scan: 'plain' },
  });
});
