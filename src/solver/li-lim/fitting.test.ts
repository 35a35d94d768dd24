import { expect, test } from 'vitest';
import { plannedRuns } from '../../experiments/definition';
import { fittedSettings, presetOf, presetSettings, withSetting } from '../../run/settings';
import { solve } from '../../run/solve';
import { scriptWith } from '../../testing/events';
import { randomInstance } from '../../testing/instances';
import { typicalDistanceOf } from '../scale';
import { liLim } from '.';

const instance = randomInstance({ requests: 14, grid: 70, window: 200 });
const tuned = presetSettings(liLim);

function scaled(factor) {
  const keys = ['x', 'y', 'early', 'late', 'service'];
  const stops = instance.stops.map((stop) => ({
    ...stop,
    ...Object.fromEntries(keys.map((key) => [key, stop[key] * factor])),
  }));
  return { ...instance, stops };
}

const t0Of = (settings) => fittedSettings(liLim, settings, scaled(1000)).t0;

test.each([1e-5, 0.01, 1000, 1e6])('the default search takes the same steps in units %d times as large', (factor) => {
  const [plain, other] = [instance, scaled(factor)].map((each) => solve(each, scriptWith({ k: 2 })));
  const course = ({ frame, solution }) => [frame.step, solution.map(({ stops }) => stops)];
  expect(course(other)).toEqual(course(plain));
});

test('a T₀ that the user gives is taken as it is, even the one that the preset holds', () => {
  expect(t0Of(tuned)).toBe(100_000);
  expect(t0Of(withSetting(liLim, tuned, 't0', '100'))).toBe(100);
  expect(t0Of({ ...tuned, t0: 7 })).toBe(7);
  expect(t0Of(presetSettings(liLim, 'printed'))).toBe(50);
  const axes = [{ key: 't0', values: [10, 100] }];
  const sweep = {
    kind: 'sweep',
    algorithm: 'li-lim',
    settings: tuned,
    seeds: 1,
    instances: [{ instance: randomInstance({ requests: 2 }) }],
    axes,
  };
  expect(plannedRuns(sweep).map(({ script }) => t0Of(script.settings))).toEqual([10, 100]);
});

test('fitting T₀ again leads back to the preset', () => {
  expect(presetOf(liLim, withSetting(liLim, withSetting(liLim, tuned, 't0', '7'), 'fitT0', 'on'))).toBe('tuned');
});

test('forbidden legs and stops in one place do not upset the typical distance', () => {
  const size = instance.stops.length;
  const distance = Float64Array.from({ length: size * size }, (_, cell) => (cell % 5 === 0 ? 1e8 : 30));
  expect(typicalDistanceOf({ ...instance, matrices: { distance, time: distance } })).toBe(30);
  expect(typicalDistanceOf(scaled(0))).toBe(1);
});
