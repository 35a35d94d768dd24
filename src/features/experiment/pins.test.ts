import { expect, test } from 'vitest';
import { standingAmong } from '../../experiments/run-snapshot';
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

test('a run that is pinned twice at the same moment is pinned once', async () => {
  const tab = await openBrowser();
  await finishRun(tab, 5);
  await Promise.all([tab.pinWatchedRun(), tab.pinWatchedRun()]);
  expect(await seedsIn(tab)).toEqual([5]);
});

test('Undo brings a pin back under its letter', async () => {
  const tab = await openBrowser();
  for (const seed of [5, 6]) await pinSeed(tab, seed);
  for (const slot of [0, 1]) await tab.unpin(slot);
  await tab.useNotices.getState().notices.at(-1).action.run();
  expect(await tab.loadPins()).toMatchObject([{ slot: 1, script: { settings: { seed: 6 } } }]);
});

test('pins are rivals if their instances are the same, whatever they are called', async () => {
  const tab = await openBrowser();
  const { open } = tab.useSession.getState();
  const other = { ...open.instance, fleet: open.instance.fleet + 1 };
  for (const change of [{}, { instance: other }, { name: 'A copy' }]) {
    tab.openInstance({ ...open, source: { kind: 'file' }, ...change });
    await pinSeed(tab, 5);
  }
  const pins = await tab.loadPins();
  expect(pins.map((pin) => standingAmong(pins, pin))).toEqual(['tied for best', '–', 'tied for best']);
});
