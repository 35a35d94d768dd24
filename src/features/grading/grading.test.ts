import { expect, test } from 'vitest';
import handIn from '../../documents/fixtures/hand-in-v1.json';
import mendedHandIn from '../../documents/fixtures/hand-in-v1-ids.json';
import released from '../../documents/fixtures/released/class.json';
import stored from '../../documents/fixtures/stored-hand-ins-v1.json';
import withChoice from '../../documents/fixtures/stored-hand-ins-v1-chosen.json';
import withSenders from '../../documents/fixtures/stored-hand-ins-v1-senders.json';
import { lessonFromJson } from '../../documents/lesson-file';
import { withObjective } from '../../model/objective';
import { openBrowser, openTab } from '../../testing/browser';

const file = (path, text) => ({ path, blob: new Blob([text]) });
const sentBy = (name) => file(`${name}.json`, JSON.stringify({ ...handIn, name }));
const gradesIn = (tab) => tab.useGrading.getState().grading.grades;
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

test('a stored list keeps its senders and its key', async () => {
  const tab = await openBrowser();
  await tab.writeRecord({ key: 'hand-ins', version: 1 }, withSenders);
  await tab.restoreGrading();
  expect([namesIn(tab), gradesIn(tab).questions[0].answer]).toEqual([[['Student Two', 1]], 'A']);
});

test('a late file from a mended copy joins the list, which follows the teacher’s corrected key', async () => {
  await (await openBrowser()).gradeFiles([file('a.json', JSON.stringify(released.handIn))]);
  const tab = await openTab();
  const lesson = lessonFromJson(released.lesson);
  await tab.writeRecord(tab.lessonRecord(lesson.id), { savedAt: 1, isReceived: false, lesson });
  await tab.gradeFiles([file('b.json', JSON.stringify(mendedHandIn))]);
  expect(gradesIn(tab).questions[1]).toMatchObject({ answered: 2, answer: 'B' });
  await tab.editLesson(lesson.id);
  tab.changePage(1, { question: { ...tab.useLessonEditor.getState().edited.pages[1].question, answer: 1 } });
  await tab.closeLessonEditor();
  await tab.restoreGrading();
  expect(gradesIn(tab)).toMatchObject({
    key: { source: 'your lesson in this browser' },
    questions: [{ right: 2 }, { answer: 'A', wrong: { B: 1 } }],
  });
});

test('removing a row, clearing the list and replacing it can each be undone, for good', async () => {
  const tab = await openBrowser();
  await tab.gradeFiles([sentBy('A'), sentBy('B')]);
  await tab.removeEntry(gradesIn(tab).entries[0]);
  expect(namesIn(tab)).toEqual([['B', 1]]);
  tab.useGrading.setState({ isShown: false });
  await tab.gradeFiles([file('other.json', JSON.stringify(mendedHandIn))]);
  expect(namesIn(tab)).toEqual([['Student 2', 1]]);
  await tab.clearGrading();
  for (const _ of [1, 2, 3]) await tab.undoListChange();
  const next = await openTab();
  await next.restoreGrading();
  expect(namesIn(next)).toEqual([
    ['A', 1],
    ['B', 1],
  ]);
});

test('the attempt that the teacher chose counts, after a reload and a later attempt too', async () => {
  const tab = await openBrowser();
  await tab.writeRecord({ key: 'hand-ins', version: 1 }, withChoice);
  await tab.restoreGrading();
  expect(gradesIn(tab).entries[0]).toMatchObject({ path: 'a.json', rank: 1 });
  await tab.chooseAttempt(gradesIn(tab).entries[1]);
  const next = await openTab();
  await next.gradeFiles([file('c.json', JSON.stringify({ ...handIn, savedAt: 1800000000000 }))]);
  expect(gradesIn(next).entries[0]).toMatchObject({
    path: 'b.json',
    notes: ['It has no routes.', 'Of 2 attempts, this one counts, as you chose.', 'Another has valid routes.'],
  });
});

test('a removed row stays out when its file comes again, until it is taken in', async () => {
  const tab = await openBrowser();
  await tab.gradeFiles([sentBy('A'), sentBy('B')]);
  await tab.removeEntry(gradesIn(tab).entries[0]);
  const next = await openTab();
  await next.gradeFiles([sentBy('A'), sentBy('B')]);
  const { what, leftOut } = next.useGrading.getState().changes.at(-1);
  expect([namesIn(next), what]).toEqual([[['B', 1]], 'Added none of 2 files. What you removed stays out: A.']);
  await next.takeIn(leftOut);
  expect(namesIn(next)).toHaveLength(2);
});

test('a file that is added after clearing is what Undo names', async () => {
  const tab = await openBrowser();
  await tab.gradeFiles([sentBy('A')]);
  await tab.clearGrading();
  await tab.gradeFiles([sentBy('B')]);
  expect(tab.useGrading.getState().changes.map(({ what }) => what)).toEqual(['The list was cleared.', 'Added 1 file.']);
});

test.each([1, 3])('of two saved versions the first is the key, whichever was saved last: %i', async (savedAt) => {
  const tab = await openBrowser();
  const lesson = lessonFromJson(released.lesson);
  const other = structuredClone(lesson);
  other.pages[1].question.answer = 1;
  await tab.writeRecord(tab.lessonRecord(lesson.id), { savedAt: 2, isReceived: false, lesson });
  await tab.writeRecord(tab.lessonRecord('own-a'), { savedAt, isReceived: false, lesson: other });
  await tab.gradeFiles([file('a.json', JSON.stringify(released.handIn))]);
  expect(gradesIn(tab).key).toMatchObject({
    source: 'version 1 of your lesson in this browser',
    overruled: ['version 2 of your lesson in this browser'],
  });
});

test('the list follows the objective of the teacher’s copy, and keeps it', async () => {
  const tab = await openBrowser();
  await tab.gradeFiles([sentBy('A')]);
  const { open } = tab.useGrading.getState().grading;
  tab.openInstance({ ...open, instance: withObjective(open.instance, 'distance', 5) });
  await tab.restoreGrading();
  expect([gradesIn(tab).objective.vehicleCost, namesIn(tab)]).toEqual([5, [['A', 1]]]);
  const next = await openTab();
  await next.gradeFiles([sentBy('B')]);
  expect([gradesIn(next).objective.vehicleCost, namesIn(next)[1]]).toEqual([5, ['B', 1]]);
});
