import { IDBObjectStore } from 'fake-indexeddb';
import { expect, test, vi } from 'vitest';
import recorded from '../../documents/fixtures/lesson-v1-recorded.json';
import { finishRun, openBrowser } from '../../testing/browser';

const undoOffer = (tab) => tab.useNotices.getState().notices.find(({ action }) => action?.label === 'Undo');
const openExample = async (tab, id) => tab.openInstance(await tab.loadBundled(id));
const everything = async (tab) => tab.copyRecords(await tab.listKeys(''));

/** Market town is saved with this seed, and is not on screen. */
async function leaveWork(tab, seed) {
  await openExample(tab, 'market-town');
  await finishRun(tab, seed);
  await openExample(tab, 'first-steps');
  return (await tab.takeInventory()).works.find(({ name }) => name === 'Market town');
}

test('one deletion after another is undone, and storage is as it was', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  await tab.pinWatchedRun();
  const { script, instance } = tab.player.state;
  const design = { ...script, kind: 'sweep', seeds: 2, axes: [], parts: [], instances: [{ name: 'Town', instance }] };
  await tab.resume(tab.addExperiment(design));
  await tab.openLessonJson(recorded);
  await tab.openPage(1);
  await tab.playPage(1);
  const work = await leaveWork(tab, 3);
  tab.editor.startDraft('Monday', tab.BLANK);
  await tab.readAndWrite('', () => ({ 'aside/work/1': 'not a record' }));
  const { drafts } = await tab.takeInventory();
  const withoutPins = async () => (await everything(tab)).filter(({ key }) => !key.startsWith('pin/'));
  const [before, pins] = [await withoutPins(), await tab.loadPins()];

  await tab.deleteWork(work.id, work.name);
  await tab.editor.deleteDraft(drafts[0].id, 'Monday');
  await tab.deleteLesson((await tab.listLessons())[0].id, 'Sent');
  await tab.deleteExperiment((await tab.loadEntries())[0]);
  await tab.unpin(0);
  await tab.deleteWithUndo('The record', ['aside/work/1']);
  expect((await tab.listKeys('')).map((key) => key.split('/')[0])).toEqual(['instance', 'last', 'work']);
  expect(undoOffer(tab).detail).toBe('5 earlier changes can be undone too.');

  while (undoOffer(tab)) await undoOffer(tab).action.run();
  expect(await withoutPins()).toEqual(before);
  expect(await tab.loadPins()).toEqual(pins);
});

test('an undo replaces neither later work on the instance nor a later pin', async () => {
  const tab = await openBrowser();
  await tab.deleteWork((await leaveWork(tab, 3)).id, 'Market town');
  const undoWork = undoOffer(tab).action.run;
  await leaveWork(tab, 4);
  await undoWork();
  const towns = (await tab.listWork()).filter(({ name }) => name === 'Market town');
  expect(towns.map(({ settings }) => settings.seed).sort()).toEqual([3, 4]);

  await finishRun(tab, 5);
  await tab.pinWatchedRun();
  await tab.unpin(0);
  const undoPin = undoOffer(tab).action.run;
  await finishRun(tab, 6);
  await tab.pinWatchedRun();
  await undoPin();
  expect((await tab.loadPins()).map(({ script }) => script.settings.seed)).toEqual([6, 5]);
});

test('work comes back with its instance, even if that has gone since', async () => {
  const tab = await openBrowser();
  const { id, ...work } = await leaveWork(tab, 3);
  const second = tab.secondVersionOf(id);
  await tab.writeRecord(tab.workRecord(second), work);
  await tab.deleteWork(id, work.name);
  await tab.deleteRecords(tab.workRecord(second).key, tab.instanceRecord(id).key);
  await undoOffer(tab).action.run();
  await tab.openSaved(id);
  expect(tab.player.state.settings.seed).toBe(3);
});

test('what is undone into a full storage stays in memory', async () => {
  const tab = await openBrowser();
  const { id, name } = await leaveWork(tab, 3);
  await tab.deleteWork(id, name);
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No room.', 'QuotaExceededError');
  });
  await undoOffer(tab).action.run();
  full.mockRestore();
  expect((await tab.takeInventory()).works).toContainEqual(expect.objectContaining({ id, isUnsaved: true }));
});
