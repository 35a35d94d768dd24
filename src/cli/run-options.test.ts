import { expect, test, vi } from 'vitest';
import { scriptFrom, warnOfUnused } from './run-options';

test.each([
  [['acceptance=late', 't0=5'], ['t0: No effect with late acceptance.']],
  [['listLength=5'], ['listLength: No effect without late acceptance.']],
  [['acceptance=late', 'listLength=5'], []],
])('--set %j warns of what is set in vain', (set, warnings) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const options = { algorithm: 'li-lim', set };
  warnOfUnused(scriptFrom(options), options);
  expect(error.mock.calls.flat()).toEqual(warnings);
  error.mockRestore();
});
