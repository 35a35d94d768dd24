import { afterEach, expect, test, vi } from 'vitest';
import { writeText } from './output-files';
import { resultsFile } from './results-file';

vi.mock('./output-files', () => ({ writeText: vi.fn() }));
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

/** A disk on which `runs.csv` is locked for so many milliseconds. */
function diskLockedFor(milliseconds) {
  vi.useFakeTimers();
  const freeAt = Date.now() + milliseconds;
  const disk = new Map();
  writeText.mockImplementation((path, text) => {
    if (path === 'runs.csv' && Date.now() < freeAt) throw new Error('runs.csv: It is busy.');
    disk.set(path, text);
  });
  return { disk, messages: vi.spyOn(console, 'error').mockReturnValue().mock.calls };
}

async function writeAndClose() {
  const file = resultsFile('runs.csv', () => 'rows');
  file.changed();
  const closing = file.close();
  await vi.runAllTimersAsync();
  return closing;
}

test('a file that is briefly locked gets every row, with one warning', async () => {
  const { disk, messages } = diskLockedFor(3000);
  expect(await writeAndClose()).toBe(true);
  expect([...disk]).toEqual([['runs.csv', 'rows']]);
  expect(messages).toEqual([[expect.stringMatching(/^warning: runs.csv: It is busy/)]]);
});

test('if it stays locked, the rows go to a file beside it, which is named', async () => {
  const { disk, messages } = diskLockedFor(Infinity);
  expect(await writeAndClose()).toBe(false);
  expect([...disk]).toEqual([[expect.stringMatching(/^runs-\d+\.csv$/), 'rows']]);
  expect(messages.at(-1)[0]).toContain([...disk.keys()][0]);
});
