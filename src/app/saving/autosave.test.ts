import { IDBObjectStore } from 'fake-indexeddb';
import { expect, test, vi } from 'vitest';
import { readProject, writeProject } from '../../documents/project-file';
import { finishRun, openBrowser, openTab } from '../../testing/browser';

const ROUTE = [{ vehicle: 0, stops: [1, 2] }];
const labelsIn = (tab) => tab.listedSolutions().map(({ label }) => label);
const openExample = async (tab, id) => tab.openInstance(await tab.loadBundled(id));

function fillStorage() {
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No room.', 'QuotaExceededError');
  });
}

test('the example of a fresh visit is nobody’s work, and is not saved', async () => {
  const tab = await openBrowser();
  expect((await tab.takeInventory()).works).toEqual([]);
});

test('a new tab comes back to the run and the solutions', async () => {
  const tab = await openBrowser();
  await finishRun(tab, 4);
  tab.keepSolution('mine', ROUTE);
  await tab.saveNow();
  const next = await openTab();
  expect(next.player.state).toMatchObject({ status: 'Finished', frame: { best: tab.player.state.frame.best } });
  expect(labelsIn(next)).toEqual(['mine']);
});

test('work is saved even if the user moves on before storage has answered', async () => {
  const tab = await openBrowser();
  const [first, second] = await Promise.all(['first-steps', 'long-day'].map(tab.loadBundled));
  tab.openInstance(first);
  tab.keepSolution('mine', ROUTE);
  tab.openInstance(second);
  tab.openInstance(first);
  await tab.saveNow();
  expect(labelsIn(tab)).toEqual(['mine']);
});

test('the best of earlier runs is listed once the run on screen has nothing as good', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  const { best } = tab.player.state.frame;
  expect(labelsIn(tab)).toEqual([]);
  tab.player.reset();
  expect(tab.listedSolutions()).toEqual([{ label: 'Best of earlier runs', solution: best }]);
});

test('a project file holds all that a full storage would not take, and adds it to another browser once', async () => {
  const tab = await openBrowser();
  const full = fillStorage();
  await finishRun(tab);
  await tab.pinWatchedRun();
  const { script, instance } = tab.player.state;
  const design = { ...script, kind: 'sweep', seeds: 2, axes: [], parts: [], instances: [{ name: 'Town', instance }] };
  await tab.resume(tab.addExperiment(design));
  await openExample(tab, 'first-steps');
  const project = readProject(Buffer.from(writeProject(await tab.gatherProject())));
  full.mockRestore();

  const other = await openBrowser();
  for (let time = 0; time < 2; time++) await other.importProject(project);
  await other.restoreExperiments();
  expect((await other.listWork()).map(({ name }) => name).sort()).toEqual(['First steps', 'Market town']);
  expect(await other.loadPins()).toHaveLength(1);
  expect(other.useExperiments.getState()).toMatchObject({
    entries: [{ title: 'Seeds on Town' }],
    shown: { sweep: { results: [{ feasible: true }, { feasible: true }] } },
  });
});

test('what found no room is stored once something is deleted', async () => {
  const tab = await openBrowser();
  const full = fillStorage();
  await openExample(tab, 'first-steps');
  expect((await tab.takeInventory()).works).toMatchObject([{ isUnsaved: true }]);
  full.mockRestore();
  await tab.deleteRecords('draft/old');
  const next = await openTab();
  await next.openSaved((await next.listWork())[0].id);
  expect(next.useSession.getState().open.name).toBe('First steps');
});
