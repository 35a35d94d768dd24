import { expect, test, vi } from 'vitest';
import { decodeRun } from '../documents/link-code';
import { finishRun, openBrowser, openTab } from '../testing/browser';
import { dataBytes, describeWithData } from '../testing/public-data';

const CHOICE = { objective: 'distance', vehicleCost: 25 };
const openIn = (tab) => tab.useSession.getState().open;
const labelsIn = (tab) => tab.listedSolutions().map(({ label }) => label);
const stopsOf = (solution) => solution.map(({ stops }) => stops);

test('the solutions come along, each run stays with its objective, and changing back brings it back', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  const first = tab.player.state.frame;
  tab.keepSolution('Mine', first.current);
  await tab.changeObjective(CHOICE);
  expect(tab.player.state.instance).toMatchObject(CHOICE);
  expect(tab.player.state.status).toBe('Ready');
  expect(labelsIn(tab)).toEqual(['Mine', 'Best for fewest vehicles']);
  expect(tab.useSolutions.getState().earlierRuns).toEqual([]);
  await finishRun(tab, 2);
  const second = tab.player.state.frame;

  await tab.changeObjective({});
  expect(openIn(tab).instance).not.toHaveProperty('objective');
  expect(tab.player.state.frame.step).toBe(first.step);
  expect(stopsOf(tab.player.state.frame.best)).toEqual(stopsOf(first.best));
  expect(labelsIn(tab)).toEqual(['Mine', 'Best for least distance plus 25 a vehicle']);

  await tab.changeObjective(CHOICE);
  expect(tab.player.state.frame.step).toBe(second.step);
  await tab.saveNow();
  expect(openIn(await openTab()).instance).toMatchObject(CHOICE);
});

test('only the records with the objective have the version that an older build leaves alone', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  await tab.pinWatchedRun();
  await tab.changeObjective(CHOICE);
  await finishRun(tab);
  await tab.pinWatchedRun();
  await tab.saveNow();
  const works = await tab.listWork();
  expect(works.map(({ objective }) => objective)).toEqual(['distance', undefined]);
  const versionsOf = (...keys) => Promise.all(keys.map(async (key) => (await tab.getStored(key)).version));
  expect(await versionsOf(`work/${works[0].id}`, `instance/${works[0].id}`, 'pin/1')).toEqual([2, 2, 2]);
  expect(await versionsOf(`work/${works[1].id}`, `instance/${works[1].id}`, 'pin/0')).toEqual([1, 1, 1]);
});

test('an example under another objective goes by name in a link', async () => {
  const sender = await openBrowser();
  await sender.changeObjective(CHOICE);
  const { address } = await sender.linkToRun();
  expect(decodeRun(address.split('run=')[1]).instance).toEqual({ of: openIn(sender).source.id, ...CHOICE });
  const tab = await openBrowser(new URL(address).hash);
  await vi.waitFor(() => expect(openIn(tab).instance).toMatchObject(CHOICE), 20_000);
});

test('a draft that changes only the objective keeps the solutions', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  const { name, instance, source } = openIn(tab);
  tab.editInstance(`${name} (edited)`, instance);
  tab.editor.change((before) => ({ ...before, ...CHOICE }));
  await tab.applyDraft();
  expect(openIn(tab)).toMatchObject({ source, instance: CHOICE });
  expect(labelsIn(tab)).toEqual(['Best for fewest vehicles']);
  expect(tab.useEditor.getState().draft).toBeNull();
});

test('a finished plan stays the plan when a lesser one comes along', async () => {
  const tab = await openBrowser('#/by-hand?challenge=share-the-ride');
  const whole = [1, 4, 2, 5, 3, 6];
  await tab.changeObjective(CHOICE);
  for (const stop of whole) tab.takeStop(stop);
  tab.openChallenge('a-full-van');
  tab.openChallenge('share-the-ride');
  await tab.saveNow();
  tab.takeStop(1);
  await tab.changeObjective(CHOICE);
  expect(stopsOf(tab.byHand().plan.routes)).toEqual([whole]);
  expect(labelsIn(tab)).toEqual(['Made by hand', 'Made by hand (2)']);
});

test('a cost that was only tried leaves no saved work, and one that was worked on does', async () => {
  const tab = await openBrowser('#/by-hand?challenge=share-the-ride');
  for (const vehicleCost of [10, 20, 30, 40]) {
    await tab.changeObjective({ ...CHOICE, vehicleCost });
    if (vehicleCost === 20) tab.takeStop(1);
  }
  const { works } = await tab.takeInventory();
  expect(works.flatMap(({ vehicleCost }) => vehicleCost ?? []).sort()).toEqual([20, 40]);
});

test('picking an instance offers the objective that it drops, until other work opens', async () => {
  const tab = await openBrowser();
  const offer = () => tab.useNotices.getState().notices.find(({ action }) => action?.label === 'Keep my objective');
  const example = await tab.loadBundled('first-steps');
  tab.openChosen(example);
  expect(offer()).toBeUndefined();
  await tab.changeObjective(CHOICE);
  tab.openChosen(example);
  expect(offer().detail).toContain('plus 25 a vehicle');
  await offer().action.run();
  expect(openIn(tab).instance).toMatchObject(CHOICE);
  expect(offer()).toBeUndefined();
});

describeWithData('a best-known value', () => {
  test.each(['li-lim/lc101.txt', 'road/bar-n100-1.txt'])('of %s shows only under the paper’s order', async (path) => {
    const before = await openBrowser();
    await before.openFiles([new File([dataBytes(path)], 'mine.txt')]);
    const { name, distance } = openIn(before).bestKnown;
    await before.changeObjective(CHOICE);
    await before.saveNow();
    expect(openIn(before).bestKnown).toBeUndefined();
    const tab = await openTab();
    expect(openIn(tab).bestKnown).toBeUndefined();
    const reference = await tab.referByName(openIn(tab));
    expect(reference).toEqual({ of: expect.stringContaining(`catalogue:${name}`), ...CHOICE });
    const shared = await tab.resolveShared(reference);
    expect([shared.instance.objective, shared.bestKnown]).toEqual(['distance', undefined]);
    await tab.changeObjective({});
    expect(openIn(tab).bestKnown).toMatchObject({ name, distance });
  });
});
