import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import recorded from '../../../documents/fixtures/lesson-v1-recorded.json';
import { finishRun, openBrowser, openTab } from '../../../testing/browser';

const titlesOf = ({ pages }) => pages.map(({ title }) => title);
const draftOf = (tab) => tab.useDraft.getState().draft;

async function withTwoPages() {
  const tab = await openBrowser();
  await finishRun(tab, 77);
  await tab.startNewLesson();
  for (const [index, step] of [20, 30].entries()) {
    await tab.player.seekStep(step);
    await tab.addPage();
    tab.changePage(index, { title: `At ${step}`, text: 'Step {step} of {1, 2}' });
  }
  return tab;
}

test('recorded pages keep their moments when they are moved, saved and read', async () => {
  const tab = await withTwoPages();
  tab.movePage(1, 0);
  const { id } = tab.useDraft.getState();
  await tab.closeLessonEditor();
  const next = await openTab(`#/watch?lesson=${id}`);
  const { pages } = next.useLesson.getState().lesson;
  expect(pages.map(({ text }) => text)).toEqual(['Step 30 of {1, 2}', 'Step 20 of {1, 2}']);
  expect(next.player.state.settings.seed).toBe(77);
});

test('looking at a page, and a preview, leave the author’s own run as it was', async () => {
  const tab = await withTwoPages();
  await tab.showPage(0);
  expect(tab.player.state.frame.step).toBe(20);
  await tab.previewLesson();
  tab.leaveLesson();
  await vi.waitFor(() => expect(tab.player.state.frame?.step).toBe(20));
  await tab.closeLessonEditor();
  expect([tab.player.state.frame.step, tab.useSession.getState().setAside]).toEqual([30, null]);
  expect(await tab.listProgress()).toEqual([]);
});

test('a page on another instance names it, and a deleted page comes back', async () => {
  const tab = await withTwoPages();
  tab.openInstance(await tab.loadBundled('first-steps'));
  await tab.addPage();
  expect(draftOf(tab).pages.map(({ instance }) => instance)).toEqual([undefined, undefined, 'first-steps']);
  tab.deletePage(0);
  tab.useNotices.getState().notices.at(-1).action.run();
  expect(titlesOf(draftOf(tab))).toEqual(['At 20', 'At 30', '']);
});

test('an unfinished question is saved, but is not handed out', async () => {
  const tab = await withTwoPages();
  tab.changePage(1, { question: { choices: ['', 'a', 'b'], answer: 0, because: '' } });
  await expect(tab.lessonSubject()).rejects.toThrow('Page 2, “At 30”: Mark the right choice.');
  tab.changePage(1, { question: { choices: ['', 'a', 'b'], answer: 3, because: '' } });
  expect((await tab.lessonSubject()).lesson.pages[1].question).toMatchObject({ choices: ['a', 'b'], answer: 2 });
});

test('a prediction is asked at its page’s moment, and its answer plays up to a later one', async () => {
  const tab = await withTwoPages();
  tab.changePage(0, { text: 'At {step}', question: { choices: ['a', 'b'], answer: 1, because: 'Now {step}' } });
  expect(draftOf(tab).pages.map(tab.isScreenAfter)).toEqual([true, false]);
  await tab.playAnswerUpToScreen(0);
  await tab.previewLesson();
  expect(tab.useLesson.getState().lesson.pages[0]).toMatchObject({
    text: 'At 20',
    question: { because: 'Now 30' },
    start: { step: 20 },
    end: { step: 30 },
  });
});

test('a mended lesson keeps a reader’s answer, which is not asked for again', async () => {
  const tab = await openBrowser();
  await tab.openLessonJson({ ...recorded, id: 'week-3' });
  await tab.openPage(1);
  await tab.playPage(1);
  await tab.openLessonJson({ ...recorded, id: 'week-3', summary: 'Mended' });
  await tab.openPage(1);
  expect(tab.useLesson.getState()).toMatchObject({ phase: 'told', guesses: { 1: 1 } });
  expect(await tab.listLessons()).toHaveLength(1);
});

test('a run with a time limit is refused as a page', async () => {
  const tab = await openBrowser();
  await tab.startNewLesson();
  tab.player.setSettings({ ...tab.player.state.settings, timeLimit: 5 });
  await expect(tab.addPage()).rejects.toThrow('cannot have a time limit');
});

test('two tabs that change one lesson keep both versions, and so does a project', async () => {
  const first = await withTwoPages();
  const { id } = first.useDraft.getState();
  await first.editLesson(id);
  const second = await openTab();
  await second.editLesson(id);
  for (const [tab, title] of [
    [second, 'Second'],
    [first, 'First'],
  ]) {
    tab.changeDraft({ title });
    await tab.closeLessonEditor();
  }
  const project = await first.gatherProject();
  const elsewhere = await openBrowser();
  for (const _ of [1, 2]) await elsewhere.importProject(project);
  expect((await elsewhere.listLessons()).map(({ lesson }) => lesson.title).sort()).toEqual(['First', 'Second']);
});

test('a reader’s place, first answer and best plan outlast the visit, and make the hand-in', async () => {
  const tab = await openBrowser();
  await tab.openLessonJson(recorded);
  await tab.openPage(1);
  await tab.playPage(1);
  await tab.playPage(2);
  await tab.openPage(2);
  for (const stop of [1, 4, 2, 5, 3, 6]) tab.takeStop(stop);
  tab.clearPlan();
  tab.takeStop(3);
  await tab.openPage(1);
  await tab.openPage(2);
  expect(tab.byHand().plan.routes).toMatchObject([{ stops: [3] }]);
  await vi.waitFor(async () => expect((await tab.listProgress())[0].page).toBe(2));

  const next = await openTab();
  await next.openLessonJson(recorded);
  expect(next.useNavigation.getState().view).toBe('by-hand');
  expect(next.byHand().plan.routes).toMatchObject([{ stops: [3] }]);
  expect(next.workToHandIn()).toMatchObject({
    quiz: { answers: [{ page: 2, choice: 1, isRight: false }] },
    plan: { solution: [{ stops: [1, 4, 2, 5, 3, 6] }] },
  });
});

test('a lesson link of version 1 opens, and in a frame it neither reads nor writes saved work', async () => {
  const code = readFileSync(new URL('../../../documents/fixtures/lesson-link-v1.txt', import.meta.url), 'utf8').trim();
  const own = await openBrowser();
  await finishRun(own, 77);
  await own.saveNow();
  const before = await own.listKeys('');
  const frame = await openTab(`#/watch?pages=${code}`, '?embed');
  expect(frame.useLesson.getState().lesson.pages[0].text).toBe('The distance is now 1,042.60.');
  expect(frame.userConfig().settings.seed).not.toBe(77);
  await frame.openPage(1);
  await frame.playPage(2);
  expect(await own.keysUnder('')).toEqual(before);
});
