import { expect, test } from 'vitest';
import { algorithmById, algorithms } from '../solver/algorithms';
import { searches } from '../solver/algorithms/searches';
import { checkedSettings, presetOf, presetSettings, withSetting } from './settings';

const liLim = algorithmById('li-lim');
const set = (key, text) => withSetting(liLim, presetSettings(liLim), key, text);

test('every preset is in range, and is recognised', () => {
  for (const algorithm of algorithms) {
    for (const preset of Object.keys(algorithm.presets)) {
      const settings = presetSettings(algorithm, preset);
      expect(checkedSettings(algorithm, settings)).toEqual(settings);
      expect(presetOf(algorithm, { ...settings, seed: 5 })).toBe(preset);
    }
  }
});

test.each(algorithms)('the search of $id agrees with its declaration', (algorithm) => {
  const { usualSettings, costOf, usesPairMoves } = searches[algorithm.id];
  expect(presetOf(algorithm, usualSettings)).toBe(algorithm.defaultPreset);
  expect([costOf, usesPairMoves]).toEqual([algorithm.costOf, algorithm.usesPairMoves]);
});

test('keys and values are read as people type them', () => {
  expect(set('MSNI', ' 3 ').msni).toBe(3);
  expect(set('time-limit', '1,5').timeLimit).toBe(1.5);
  expect(set('delta', '0,999').delta).toBe(0.999);
  expect([set('t0', '1,000').t0, set('delta', '95%').delta, set('timeLimit', '2 min').timeLimit]).toEqual([
    1000, 0.95, 120,
  ]);
  expect(set('Cooling', ' Linear ').cooling).toBe('linear');
  expect(set('tabu', 'Off').tabu).toBe(false);
});

test.each([
  ['k', '2.5', /whole number from 1 to 1000/],
  ['delta', '', /from 0.5 to 1/],
  ['t0', '1,00,0', /not “1,00,0”/],
  ['tabu', 'maybe', /on or off/],
  ['cooling', 'fast', /Cooling must be geometric, linear or logarithmic, not “fast”/],
  ['acceptance', 'constructor', /metropolis, threshold or late/],
  ['constructor', '1', /no parameter “constructor”/],
])('%s=%s is refused with the cause', (key, text, message) => {
  expect(() => set(key, text)).toThrow(message);
});
