import { afterEach, expect, test, vi } from 'vitest';
import { Run } from '../run/run';
import { SpareWorkers } from './spare-workers';
import { warmUp } from './warm-up';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('spare workers are reused, dropped when they crash, and closed when idle', () => {
  vi.useFakeTimers();
  const started = [];
  const spares = new SpareWorkers((crash) => started[started.push({ crash, close: vi.fn() }) - 1]);
  spares.prepare(3);
  started[0].crash();
  const [busy, returned] = [spares.take(), spares.take()];
  expect([busy, returned]).toEqual(started.slice(1));
  spares.giveBack(returned);
  spares.prepare(1);
  vi.runAllTimers();
  expect(started.map(({ close }) => close.mock.calls.length)).toEqual([0, 0, 1]);
  expect(spares.take()).toBe(started[3]);
});

test('a warm-up searches until it is stopped', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const advance = vi.spyOn(Run.prototype, 'advance');
  const stop = warmUp();
  vi.advanceTimersToNextTimer();
  expect(advance.mock.contexts[0].step).toBeGreaterThan(0);
  stop();
  expect(vi.getTimerCount()).toBe(0);
});
