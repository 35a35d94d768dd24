import { expect, test } from 'vitest';
import { finishRun, openBrowser, openTab } from '../../testing/browser';

const seedsIn = async (tab) => (await tab.loadPins()).map(({ script }) => script.settings.seed);

async function pinSeed(tab, seed) {
  await finishRun(tab, seed);
  await tab.pinWatchedRun();
}

test('two tabs that pin at the same moment get a slot each', async () => {
  const tabs = [await openBrowser(), await openTab()];
  await Promise.all(tabs.map((tab, index) => finishRun(tab, 5 + index)));
  await Promise.all(tabs.map((tab) => tab.pinWatchedRun()));
  expect((await seedsIn(tabs[0])).toSorted()).toEqual([5, 6]);
});

test('unpinning leaves alone a pin that another tab has since put in the slot', async () => {
  const [first, second] = [await openBrowser(), await openTab()];
  await pinSeed(first, 5);
  await second.loadPins();
  await second.unpin(0);
  await pinSeed(second, 6);
  await first.unpin(0);
  expect(await seedsIn(first)).toEqual([6]);
});

test('a run is pinned once', async () => {
  const tab = await openBrowser();
  await pinSeed(tab, 5);
  await tab.pinWatchedRun();
  expect(await seedsIn(tab)).toEqual([5]);
});
