import { expect, test } from 'vitest';
import { openBrowser } from '../testing/browser';

const titlesIn = (tab) => tab.useNotices.getState().notices.map(({ title }) => title);
const undo = { label: 'Undo', run() {} };

test('a change of view takes away the notices about the last one, and no others', async () => {
  const tab = await openBrowser();
  tab.notify({ tone: 'error', title: 'Not pinned' });
  tab.reportFailure(new Error('refused'));
  tab.noteUserAction();
  tab.showView('watch');
  expect(titlesIn(tab)).toHaveLength(2);
  tab.notify({ tone: 'warning', title: 'Opened routes.txt' });
  tab.showView('inspect');
  expect(titlesIn(tab)).toEqual([expect.stringContaining('not being saved'), 'Opened routes.txt']);
  tab.noteUserAction();
  tab.showView('experiment');
  expect(titlesIn(tab)).toEqual([expect.stringContaining('not being saved')]);
});

test('only the latest Undo is offered, and opening the library leaves it', async () => {
  const tab = await openBrowser();
  tab.notify({ tone: 'info', title: 'A was deleted', action: undo });
  tab.notify({ tone: 'error', title: 'Not pinned' });
  tab.notify({ tone: 'info', title: 'B was deleted', action: undo });
  expect(titlesIn(tab)).toEqual(['Not pinned', 'B was deleted']);
  tab.dismissRemarks();
  expect(titlesIn(tab)).toEqual(['B was deleted']);
});
