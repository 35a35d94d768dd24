import { expect, test } from 'vitest';
import { helpOf, parametersOf, presetSettings } from '../../run/settings';
import { algorithmById, algorithms } from '../../solver/algorithms';
import { formLayout } from './form-layout';

const liLim = algorithmById('li-lim');
const shown = (changes, preset?, edited?) =>
  formLayout(liLim, { ...presetSettings(liLim, preset), ...changes }, edited).flatMap(({ keys }) => keys);

test.each(algorithms)('no preset of $id shows an advanced parameter', (algorithm) => {
  for (const preset of Object.keys(algorithm.presets)) {
    const keys = formLayout(algorithm, presetSettings(algorithm, preset)).flatMap((section) => section.keys);
    expect(keys.filter((key) => parametersOf(algorithm)[key].isAdvanced)).toEqual([]);
    expect(keys).toContain('seed');
  }
});

test('an advanced parameter shows while it is unusual for the nearest preset, or has just been edited', () => {
  expect(shown({ draws: 20 })).toContain('draws');
  expect(shown({ scatter: 1 })).toContain('scatter');
  expect(shown({ scatter: 1 }, 'printed')).not.toContain('scatter');
  expect(shown({}, 'tuned', 'draws')).toContain('draws');
});

test('the list length shows only with late acceptance', () => {
  expect(shown({ listLength: 5 })).not.toContain('listLength');
  expect(shown({ acceptance: 'late' })).toContain('listLength');
});

test('help follows the choices', () => {
  const help = (changes, key) => helpOf(liLim, { ...presetSettings(liLim), ...changes }, key);
  expect(help({}, 'delta')).toMatch(/multiplies the temperature/);
  expect(help({ cooling: 'linear' }, 'delta')).toMatch(/a tenth of T₀/);
  expect(help({ cooling: 'linear' }, 'cooling')).toMatch(/same amount/);
  expect(help({ acceptance: 'late' }, 'reheat')).toMatch(/the list/);
});
