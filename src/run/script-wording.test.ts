import { expect, test } from 'vitest';
import { algorithmById } from '../solver/algorithms';
import { newScript } from './script';
import { describeChanges } from './script-wording';
import { presetSettings, withChanges } from './settings';

const algorithm = algorithmById('li-lim');
const settings = presetSettings(algorithm);
const move = { requests: [1], routes: [] };
const at = (step, changes, more = {}) => ({ step, settings: withChanges(algorithm, settings, changes), ...more });

test.each([
  [[], ''],
  [[at(40, {})], ''],
  [[at(1685, { k: 5 }, { move })], 'K = 5 from step 1,685; a move by hand at step 1,686'],
  [[at(4, {}, { move }), at(9, {}, { move })], '2 moves by hand at steps 5, 10'],
  [[at(4, { k: 5 }), at(9, {})], `K = 5 from step 4; K = ${settings.k} from step 9`],
  [[at(4, { t0: 7 })], 'T₀ = 7 from step 4'],
])('changes on the way are named with their steps: %#', (changes, words) => {
  expect(describeChanges({ ...newScript('li-lim', settings), changes })).toBe(words);
});
