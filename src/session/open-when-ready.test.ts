import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { openBrowser } from '../testing/browser';

const slowly = (tab, show) => tab.openWhenReady({ what: 'It', load: () => setImmediate('loaded'), show });

test('what is slow is shown if the user has waited, and else offered', async () => {
  const [tab, show] = [await openBrowser(), vi.fn()];
  await slowly(tab, show);
  expect(show.mock.calls).toEqual([['loaded']]);
  await Promise.all([slowly(tab, show), tab.player.step()]);
  expect(show).toHaveBeenCalledTimes(1);
  await tab.useNotices.getState().notices[0].action.run();
  expect(show).toHaveBeenCalledTimes(2);
});

test('a later opening cancels an earlier one without a word', async () => {
  const [tab, earlier, later] = [await openBrowser(), vi.fn(), vi.fn()];
  await Promise.all([slowly(tab, earlier), slowly(tab, later)]);
  expect([earlier.mock.calls.length, later.mock.calls.length, tab.useNotices.getState().notices]).toEqual([0, 1, []]);
});
