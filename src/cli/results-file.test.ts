import { afterEach, expect, test, vi } from 'vitest';
import { writeText } from './files';
import { resultsFile } from './results-file';

vi.mock('./files', () => ({ writeText: vi.fn() }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('many quick results cost few writes, and an interruption loses none', () => {
  vi.useFakeTimers();
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  let rows = 0;
  const file = resultsFile('runs.csv', () => String(rows));
  const add = () => {
    rows++;
    file.changed();
  };
  while (rows < 100) add();
  vi.advanceTimersByTime(2000);
  file.writeIfDue();
  add();
  process.listeners('SIGINT').at(-1)('SIGINT');
  expect(writeText.mock.calls.map(([, text]) => text)).toEqual(['1', '100', '101']);
  expect(kill.mock.calls).toEqual([[process.pid, 'SIGINT']]);
});
