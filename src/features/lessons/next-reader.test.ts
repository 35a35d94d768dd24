import { expect, test, vi } from 'vitest';
import restarted from '../../documents/fixtures/progress-v1-restarted.json';
import released from '../../documents/fixtures/released/class.json';
import { mergeProgress, parseProgress } from '../../documents/stored-lessons';
import { openBrowser, openTab } from '../../testing/browser';

const WHOLE = [1, 4, 2, 5, 3, 6];
const CHALLENGE = '#/by-hand?challenge=share-the-ride';

function handedIn(tab) {
  const { quiz, plan } = tab.workToHandIn();
  return [quiz?.answers.map(({ choice }) => choice), plan.solution?.map(({ stops }) => stops)];
}
const undo = (tab) => tab.useNotices.getState().notices.at(-1).action.run();
const place = (tab) => [tab.useLesson.getState().index, tab.useLesson.getState().phase];

async function withLessonDone(hash = '') {
  const tab = await openBrowser(hash);
  await tab.openLessonJson(released.lesson);
  await tab.playPage(2);
  await tab.openPage(2);
  for (const stop of WHOLE) tab.takeStop(stop);
  await tab.saveNow();
  return tab;
}

test.each([
  ['another instance', ''],
  ['the same challenge', CHALLENGE],
])('after Start again nothing of the last student is left, with %s behind the lesson', async (_, hash) => {
  const tab = await withLessonDone(hash);
  tab.clearPlan();
  await tab.startAgain();
  await tab.openPage(2);
  tab.undoChoice();
  expect(handedIn(tab)).toEqual([[undefined, undefined], undefined]);
  await tab.saveNow();

  const next = await openTab(hash);
  await next.openLessonJson(released.lesson);
  await next.openPage(2);
  next.takeStop(3);
  await next.saveNow();
  expect(handedIn(next)).toEqual([[undefined, undefined], [[3]]]);
});

test('Start again can be undone', async () => {
  const tab = await withLessonDone();
  await tab.startAgain();
  await undo(tab);
  expect([handedIn(tab), tab.byHand().plan.routes]).toMatchObject([[[2, undefined], [WHOLE]], [{ stops: WHOLE }]]);
});

test('a tab that was left open brings nothing back after Start again in another', async () => {
  const stale = await withLessonDone();
  const tab = await openTab();
  await tab.openLessonJson(released.lesson);
  await tab.startAgain();
  await vi.waitFor(async () => expect((await tab.listProgress())[0].answers).toEqual({}));
  stale.clearPlan();
  await vi.waitFor(() => expect(handedIn(stale)).toEqual([[undefined, undefined], undefined]));
});

test('stored progress that was started again takes nothing from older progress', () => {
  expect(mergeProgress(parseProgress(released.progress), parseProgress(restarted))).toEqual(restarted);
});

test('a lesson neither takes nor changes the user’s own plan for its challenge', async () => {
  const tab = await openBrowser(CHALLENGE);
  tab.takeStop(2);
  await tab.openLessonJson(released.lesson);
  await tab.openPage(2);
  tab.takeStop(3);
  expect(handedIn(tab)[1]).toEqual([[3]]);
  await tab.startAgain();
  tab.leaveLesson();
  expect(handedIn(tab)[1]).toEqual([[2]]);
});

test('outside a lesson the best plan can be forgotten, with an undo', async () => {
  const tab = await openBrowser(CHALLENGE);
  for (const stop of WHOLE) tab.takeStop(stop);
  tab.clearPlan();
  tab.forgetPlans();
  tab.undoChoice();
  expect(handedIn(tab)[1]).toBeUndefined();
  await undo(tab);
  expect(handedIn(tab)[1]).toEqual([WHOLE]);
});

test('going forward skips an open question, and Play does not answer it', async () => {
  const tab = await openBrowser();
  await tab.openLessonJson({ ...released.lesson, pages: released.lesson.pages.slice(0, 2) });
  await tab.goForward();
  expect(place(tab)).toEqual([1, 'asking']);
  await tab.goForward();
  await tab.playPage();
  expect(place(tab)).toEqual([1, 'asking']);
});

test('a rehearsed answer is not shown when presenting, and stands afterwards', async () => {
  const tab = await openBrowser();
  await tab.openLessonJson(released.lesson);
  for (const page of [1, 0]) await tab.openPage(page).then(() => tab.playPage(2));
  tab.setPresenting(true);
  expect(place(tab)).toEqual([0, 'asking']);
  await tab.openPage(1);
  expect(place(tab)).toEqual([1, 'asking']);
  await tab.goForward();
  expect([place(tab), tab.useLesson.getState().guesses]).toEqual([[1, 'told'], {}]);
  tab.setPresenting(false);
  expect(tab.useLesson.getState().guesses).toEqual({ 1: 2 });
});

test.each([
  ['its next change', (tab) => tab.clearPlan()],
  ['being looked at', (tab) => tab.catchUp()],
])('a tab that was left open drops its routes at %s', async (_, wake) => {
  const stale = await withLessonDone();
  const tab = await openTab();
  await tab.openLessonJson(released.lesson);
  await tab.startAgain();
  await tab.playPage(1);
  await vi.waitFor(async () => expect(Object.values((await tab.listProgress())[0].answers)).toEqual([1]));
  await wake(stale);
  await vi.waitFor(() => expect(handedIn(stale)[0]).toEqual([1, undefined]));
  await stale.openPage(2);
  stale.takeStop(3);
  expect(handedIn(stale)).toEqual([[1, undefined], [[3]]]);
});

test('rehearsed routes are not shown when presenting, and are back afterwards', async () => {
  const tab = await withLessonDone();
  tab.setPresenting(true);
  await tab.openPage(0);
  await tab.openPage(2);
  expect(tab.byHand()).toMatchObject({ plan: { routes: [] }, earlierBest: null, past: [] });
  tab.takeStop(3);
  tab.setPresenting(false);
  expect([handedIn(tab)[1], tab.byHand().plan.routes]).toMatchObject([[WHOLE], [{ stops: WHOLE }]]);
});
