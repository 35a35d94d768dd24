import { afterEach, expect, test, vi } from 'vitest';
import { Bridge, WorkerClosed } from './bridge';

function silentWorker() {
  const worker = Object.assign(new EventTarget(), { postMessage() {}, terminate: vi.fn() });
  const onCrash = vi.fn();
  const bridge = new Bridge(worker, onCrash);
  return { worker, onCrash, bridge, answer: bridge.call((api) => api.anything()) };
}

afterEach(() => vi.useRealTimers());

test('closing rejects the calls under way and all later ones, and is no crash', async () => {
  const { bridge, answer, onCrash } = silentWorker();
  bridge.close();
  await expect(answer).rejects.toThrow(WorkerClosed);
  await expect(bridge.call((api) => api.anything())).rejects.toThrow(WorkerClosed);
  expect(onCrash).not.toHaveBeenCalled();
});

test('an error in the worker ends it and is reported once', async () => {
  const { worker, answer, onCrash } = silentWorker();
  for (const message of ['boom', 'again']) worker.dispatchEvent(Object.assign(new Event('error'), { message }));
  await expect(answer).rejects.toThrow('boom');
  expect([onCrash.mock.calls.length, worker.terminate.mock.calls.length]).toEqual([1, 1]);
});

test('a worker that goes silent counts as crashed', async () => {
  vi.useFakeTimers();
  const { answer } = silentWorker();
  vi.advanceTimersByTime(5000);
  await expect(answer).rejects.toThrow('stopped answering');
});
