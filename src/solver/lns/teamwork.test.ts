import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../../model/checker';
import { Run } from '../../run/run';
import { scriptFromJson, scriptToJson } from '../../run/script-json';
import { solve } from '../../run/solve';
import { framesOf, scriptWith } from '../../testing/events';
import { anyInstance, holds, instanceOf, randomInstance } from '../../testing/instances';
import { Grain } from '../events';
import { compileProblem } from '../problem';
import { mergeBetterParts } from './pool/merge';

const script = (settings = {}, from = undefined) =>
  scriptWith({ iterations: 400, annealing: 0.1, ...settings }, { algorithm: 'lns', from });
const route = (vehicle, ...stops) => ({ vehicle, stops });

test('a merge takes the better side of each part, and keeps its own vehicles', () => {
  const along = (y) => [
    [
      { x: 1, y },
      { x: 2, y },
    ],
    [
      { x: 3, y },
      { x: 4, y },
    ],
  ];
  const problem = compileProblem(instanceOf([...along(0), ...along(9)]));
  const mine = [route(4, 1, 2, 3, 4), route(7, 7, 5, 8, 6)];
  const theirs = [route(0, 5, 6, 7, 8), route(1, 3, 1, 4, 2)];
  const merged = mergeBetterParts(mine, theirs, problem);
  expect(merged).toEqual([route(4, 1, 2, 3, 4), route(7, 5, 6, 7, 8)]);
  expect(mergeBetterParts(merged, theirs, problem)).toBeNull();
});

test('a merge is feasible, and no worse than either solution', () => {
  holds(
    fc.property(anyInstance({ most: 25 }), (instance) => {
      const [mine, theirs] = [1, 2].map((seed) => solve(instance, script({ seed, iterations: 8 })));
      const merged = mergeBetterParts(mine.solution, theirs.solution, compileProblem(instance)) ?? mine.solution;
      const { violations, vehicles, distance } = checkSolution(instance, merged);
      expect(violations).toEqual([]);
      expect(new Set(merged.map(({ vehicle }) => vehicle)).size).toBe(vehicles);
      for (const { verdict } of [mine, theirs])
        expect(vehicles - verdict.vehicles || distance - verdict.distance).toBeLessThan(1e-4);
    }),
    60,
  );
});

const instance = randomInstance({ requests: 40, window: 60 });
const good = solve(instance, script({ iterations: 8000, annealing: 2 }));
const oneEach = compileProblem(instance).requests.map((pickup, vehicle) => route(vehicle, pickup, pickup + 1));

function offeredOnTheWay(solution, settings = {}, from = undefined) {
  const run = new Run(instance, script({ fleetShare: 0, ...settings }, from));
  run.advance({ to: 'step', step: 60 });
  run.offer(solution);
  run.advance({ to: 'end' });
  return run;
}

test('a smaller fleet is taken in within a cooling, and a stored run replays that without the other worker', () => {
  const frame = offeredOnTheWay(good.solution, { annealing: 100, ruin: 1 }, oneEach).frame();
  expect(frame.best.length).toBeLessThanOrEqual(good.verdict.vehicles);
  const stored = scriptFromJson(JSON.parse(JSON.stringify(scriptToJson(frame.script))), instance);
  const frames = [...framesOf(instance, stored, Grain.restart)];
  expect(frames.map(({ event }) => event?.type).join(' ')).toMatch(/^constructed heated received heated/);
  expect(frames[2].event.text).toMatch(/^Another core has found better routes/);
  expect(frames.at(-1)).toMatchObject({ step: frame.step, best: frame.best });
});

test('shorter routes are taken in when the next cooling begins', () => {
  const rough = solve(instance, script({ iterations: 4000, fleetShare: 1, patience: 100, fleetHeat: 100 })).solution;
  const shorter = solve(instance, script({ iterations: 4000, fleetShare: 0 }, rough));
  expect(shorter.verdict.vehicles).toBe(rough.length);
  const frame = offeredOnTheWay(shorter.solution, {}, rough).frame();
  const [, , taken, next] = framesOf(instance, frame.script, Grain.restart);
  expect([taken.event.type, next.event.type, next.event.round]).toEqual(['received', 'heated', 2]);
  expect(checkSolution(instance, taken.best).distance).toBeLessThan(shorter.verdict.distance + 1e-6);
});

test('an offer that is no better, or comes with teamwork off, leaves no trace', () => {
  const alone = solve(instance, script({ fleetShare: 0 })).frame;
  for (const run of [offeredOnTheWay(oneEach), offeredOnTheWay(good.solution, { teamwork: false })])
    expect(run.frame()).toMatchObject({ step: alone.step, best: alone.best, script: { received: [] } });
});

test('a change of parameters forgets what was taken in after it', () => {
  const { script: recorded } = offeredOnTheWay(good.solution).frame();
  expect(recorded.received).not.toEqual([]);
  const run = new Run(instance, recorded);
  run.advance({ to: 'step', step: 50 });
  run.retune({ ...recorded.settings, blink: 0 });
  expect(run.frame().script.received).toEqual([]);
});
