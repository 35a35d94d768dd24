import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../testing/instances';
import { exposuresOf, FRAME_MS, HOLD_MS, LENGTHS, planStoryboard, suggestedLength } from './storyboard';

const stepsOf = ({ cues }) => cues.map(({ step }) => step);

test('any stretch plays in order from end to end, fills its length, and rests on its last picture', () => {
  const count = fc.oneof(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 1e7 }));
  holds(
    fc.property(
      fc.nat(60),
      count,
      fc.constantFrom(...LENGTHS),
      fc.nat(600),
      fc.boolean(),
      (from, steps, seconds, built, isDense) => {
        const storyboard = planStoryboard({ from, to: from + steps }, seconds, built, isDense);
        const shown = stepsOf(storyboard);
        expect([shown[0], shown.at(-1)]).toEqual([from, from + steps]);
        expect(shown.every((step, index) => index === 0 || step > shown[index - 1])).toBe(true);
        const exposures = exposuresOf(storyboard);
        expect(exposures.reduce((sum, { duration }) => sum + duration, 0)).toBe(1000 * seconds);
        const [last, { start, duration }] = [exposures.at(-1), storyboard.cues.at(-1)];
        expect(last.time).toBeGreaterThanOrEqual(start + duration);
        expect(last.duration).toBeGreaterThan(0.8 * HOLD_MS);
      },
    ),
    500,
  );
});

test('few steps are explained, more are played quickly, and many are a time-lapse', () => {
  const kindOf = (to, isDense) => planStoryboard({ from: 0, to }, 10, 17, isDense).kind;
  expect([5, 50, 500].map((to) => kindOf(to))).toEqual(['explained', 'quick', 'time-lapse']);
  expect(kindOf(50, true)).toBe('time-lapse');
  expect(stepsOf(planStoryboard({ from: 7, to: 10 }, 10, 17))).toEqual([7, 8, 9, 10]);
});

test('a time-lapse of a long run still shows the construction and the early gains', () => {
  const steps = stepsOf(planStoryboard({ from: 0, to: 1e6 }, 10, 50));
  expect(steps.slice(0, 5)).toEqual([0, 13, 25, 38, 50]);
  expect(steps.filter((step) => step > 50 && step < 1e5).length).toBeGreaterThan(6);
});

test('a move gets a frame for every instant of its transition, and a rest only one', () => {
  const durations = exposuresOf(planStoryboard({ from: 0, to: 1 }, 5, 17)).map(({ duration }) => duration);
  expect(durations).toEqual([600, ...Array(18).fill(FRAME_MS), 3680]);
});

test('the suggested length leaves time to read, where that is possible', () => {
  expect([1, 5, 12, 40].map((to) => suggestedLength({ from: 0, to }))).toEqual([5, 10, 20, 10]);
});
