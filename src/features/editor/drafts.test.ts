import { expect, test } from 'vitest';
import { openBrowser, openTab } from '../../testing/browser';

const setCapacity = (tab, capacity) => tab.editor.change((instance) => ({ ...instance, capacity }));
const capacities = async (tab) => (await tab.takeInventory()).drafts.map(({ instance }) => instance.capacity).sort();

async function twoTabsOnOneDraft() {
  const first = await openBrowser();
  first.editor.startDraft('Monday', first.BLANK);
  first.editor.addRequest();
  await first.editor.saveDrafts();
  const second = await openTab();
  await second.editor.openDraft(first.useEditor.getState().id);
  return [first, second];
}

test('two tabs that change one draft keep both versions, and each remembers its own', async () => {
  const [first, second] = await twoTabsOnOneDraft();
  setCapacity(first, 11);
  await first.editor.saveDrafts();
  for (const capacity of [12, 13]) {
    setCapacity(second, capacity);
    await Promise.resolve();
  }
  expect(await capacities(second)).toEqual([11, 13]);
  expect(second.useNotices.getState().notices).toMatchObject([{ title: expect.stringContaining('another tab') }]);
  expect(second.recall('draft')).toBe(second.useEditor.getState().id);
  for (const [tab, capacity] of [
    [first, 11],
    [second, 13],
  ]) {
    await tab.editor.openDraft(tab.useEditor.getState().id);
    // With no history, an undo takes nothing.
    tab.editor.undo();
    expect(tab.useEditor.getState().draft.instance).toMatchObject({ capacity, stops: { length: 3 } });
  }
});

test('using a draft in one tab leaves what another has made of it', async () => {
  const [first, second] = await twoTabsOnOneDraft();
  setCapacity(first, 11);
  await first.editor.saveDrafts();
  await second.applyDraft();
  expect(await capacities(second)).toEqual([11]);
  await first.applyDraft();
  expect(await capacities(first)).toEqual([]);
});

test('leaving the editor for another view says where the draft is', async () => {
  const tab = await openBrowser();
  tab.editor.startDraft('Monday', tab.BLANK);
  tab.showView('inspect');
  expect(tab.useNotices.getState().notices).toMatchObject([{ title: 'The draft is kept' }]);
});
