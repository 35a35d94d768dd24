import { expect, test } from 'vitest';
import handIn from '../../documents/fixtures/hand-in-v1.json';
import stored from '../../documents/fixtures/stored-hand-ins-v1.json';
import { openBrowser, openTab } from '../../testing/browser';

const file = (path, text) => ({ path, blob: new Blob([text]) });
const sentBy = (name) => file(`${name}.json`, JSON.stringify({ ...handIn, name }));
const namesIn = (tab) => tab.useGrading.getState().grading?.grades.entries.map(({ name, rank }) => [name, rank]);

test('the list outlasts a reload, takes in late files, and is gone once it is cleared', async () => {
  await (await openBrowser()).gradeFiles([sentBy('A'), file('B.txt', 'Route 1 : 2 5 3 1 6 4')]);
  const next = await openTab();
  await next.gradeFiles([sentBy('C')]);
  expect(namesIn(next)).toEqual([
    ['B', 1],
    ['A', 2],
    ['C', 2],
  ]);
  await next.clearGrading();
  const last = await openTab();
  await last.restoreGrading();
  expect(namesIn(last)).toBeUndefined();
});

test('a stored list of version 1 is graded again', async () => {
  const tab = await openBrowser();
  const submissions = stored.submissions.map((each) =>
    each.bytes ? { ...each, bytes: Uint8Array.from(each.bytes) } : each,
  );
  await tab.writeRecord({ key: 'hand-ins', version: 1 }, { ...stored, submissions });
  await tab.restoreGrading();
  expect(namesIn(tab)).toEqual([
    ['plain', 1],
    ['Student 1', 2],
    ['cut', undefined],
  ]);
});
