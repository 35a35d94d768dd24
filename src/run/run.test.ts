import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defaultExample } from '../instances/examples';
import { algorithms } from '../solver/algorithms';
import { Grain, Mark } from '../solver/events';
import { framesOf, scriptWith } from '../testing/events';
import { holds, randomInstance } from '../testing/instances';
import { Run } from './run';

const instance = randomInstance({ seed: 3, requests: 10 });
const SHORT = { 'li-lim': { k: 2, msni: 3, walk: 6, draws: 25 }, lns: { iterations: 300 } };
const END = { to: 'end' };

/** A clock that moves on at each look, so that slices and checkpoints fall the same way every time. */
function tickingClock(milliseconds = 3) {
  let time = 0;
  return () => {
    time += milliseconds;
    return time;
  };
}

/** All that is on screen, without what depends on the way there. */
const momentOf = ({ seconds, curves, recentCurves: _recent, script, ...moment }) => moment;

function reach(run, goal, slice = 5) {
  while (!run.advance(goal, slice));
  return run.frame();
}

describe.each([
  ...algorithms.map(({ id }) => [id, {}]),
  ['li-lim', { acceptance: 'late', listLength: 7, cooling: 'logarithmic' }],
])('%s %j', (algorithm, choices) => {
  const script = scriptWith({ ...SHORT[algorithm], ...choices }, { algorithm });
  const unbroken = [...framesOf(instance, script, Grain.draw)];
  const last = unbroken.at(-1);
  const anyGoal = fc.oneof(
    fc.record({ to: fc.constant('tick'), tick: fc.integer({ min: 1, max: last.tick }) }),
    fc.record({ to: fc.constant('step'), step: fc.integer({ min: 1, max: last.step }) }),
    fc.record({ to: fc.constant('grain'), grain: fc.constantFrom(...Object.values(Grain)) }),
    fc.record({ to: fc.constant('mark'), marks: fc.constantFrom(...Object.values(Mark)) }),
    fc.constant(END),
  );

  test('any mix of playing, stepping and seeking shows the moments of an unbroken run', () => {
    holds(
      fc.property(fc.array(fc.tuple(anyGoal, fc.integer({ min: 0, max: 40 })), { maxLength: 12 }), (goals) => {
        const run = new Run(instance, script, tickingClock());
        for (const [goal, slice] of goals) {
          const frame = reach(run, goal, slice);
          if ('tick' in goal || 'step' in goal) expect(frame[goal.to]).toBe(goal[goal.to]);
          expect(momentOf(frame)).toEqual(momentOf(frame.ending ? last : unbroken[frame.tick - 1]));
        }
        const end = reach(run, END);
        expect(momentOf(end)).toEqual(momentOf(last));
        expect(end.curves).toEqual(last.curves);
      }),
      60,
    );
  });

  test('a run that was changed on the way is repeated by its script', () => {
    const anyChange = fc.record({
      seed: fc.nat(5),
      ...(choices.acceptance && {
        acceptance: fc.constantFrom('metropolis', 'threshold', 'late'),
        cooling: fc.constantFrom('geometric', 'linear', 'logarithmic'),
        listLength: fc.integer({ min: 1, max: 9 }),
      }),
    });
    holds(
      fc.property(fc.array(fc.tuple(anyGoal, anyChange, fc.boolean()), { minLength: 1, maxLength: 5 }), (plan) => {
        const run = new Run(instance, script, tickingClock());
        for (const [goal, change, breakOff] of plan) {
          if (breakOff) run.advance(goal, 0);
          else reach(run, goal);
          run.retune({ ...script.settings, ...change });
        }
        const end = reach(run, END);
        expect(momentOf(reach(new Run(instance, end.script), END, Infinity))).toEqual(momentOf(end));
      }),
      60,
    );
  });

  test('a run cut by its time limit records the step, and a replay on a faster machine ends there', () => {
    const limited = scriptWith({ timeLimit: 0.5, ...(algorithm === 'li-lim' && { k: 1000 }) }, { algorithm });
    const end = reach(new Run(instance, limited, tickingClock(5)), END);
    expect(end.ending).toMatch(/The time/);
    // The limit may strike inside a scan, whose tries are counted although it leads to no step.
    const { tick, step, best, ending } = end;
    expect(reach(new Run(instance, end.script, tickingClock(0.001)), END)).toMatchObject({ tick, step, best, ending });
  });
});

describe('changing parameters', () => {
  const town = defaultExample.build();
  const script = scriptWith({ k: 2 });

  test('a change leaves the past alone and acts from the step on screen', () => {
    const run = new Run(town, script, tickingClock());
    reach(run, END);
    const before = reach(run, { to: 'step', step: 120 });
    run.retune({ ...script.settings, t0: 7 });
    expect(run.frame()).toMatchObject({ step: 120, temperature: 7, current: before.current, curves: { steps: 120 } });
    expect(run.frame().script.changes).toEqual([
      { tick: before.tick, step: 120, settings: { ...script.settings, t0: 7 } },
    ]);
    expect(reach(run, { to: 'step', step: 119 }).settings.t0).toBe(script.settings.t0);
    expect(reach(run, { to: 'step', step: 121 }).temperature).toBeLessThanOrEqual(7);
  });

  test('a change made in the middle of a long scan still acts from the step on screen', () => {
    const large = randomInstance({ requests: 120, window: 900 });
    const run = new Run(large, script, tickingClock(10));
    do run.advance(END, 0);
    while (run.frame().event || !run.frame().best);
    const { tick } = run.frame();
    run.retune({ ...script.settings, seed: 9, exchange: false });
    const later = reach(run, { to: 'tick', tick: tick + 60 }, Infinity);
    expect(later.script.changes[0].tick).toBe(tick);
    expect(momentOf(reach(new Run(large, later.script), { to: 'tick', tick: tick + 60 }, Infinity))).toEqual(
      momentOf(later),
    );
  });
});

test('a run that ended within its time limit is not cut by a slower replay', () => {
  const end = reach(new Run(instance, scriptWith({ k: 2, timeLimit: 1 }), tickingClock(0.001)), END);
  expect(reach(new Run(instance, end.script, tickingClock(500)), END)).toMatchObject({
    tick: end.tick,
    ending: end.ending,
  });
});

test('a time limit never leaves a run without a solution', () => {
  const end = reach(new Run(instance, scriptWith({ timeLimit: 1e-9 }), tickingClock()), END);
  expect(end.best.flatMap(({ stops }) => stops)).toHaveLength(20);
});

test('stepping back by a grain retraces stepping forward by it', () => {
  const frames = [...framesOf(instance, scriptWith(SHORT['li-lim']), Grain.iteration)].slice(0, -1);
  expect(frames.map(({ earlierTicks }) => earlierTicks[Grain.iteration])).toEqual([
    0,
    ...frames.slice(0, -1).map(({ tick }) => tick),
  ]);
});
