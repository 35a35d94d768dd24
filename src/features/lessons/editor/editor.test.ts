import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import recorded from '../../../documents/fixtures/lesson-v1-recorded.json';
import { lessonFromJson } from '../../../documents/lesson-file';
import { challenges } from '../../../instances/challenges';
import { finishRun, openBrowser, openTab } from '../../../testing/browser';

const titlesOf = ({ pages }) => pages.map(({ title }) => title);
const editedIn = (tab) => tab.useLessonEditor.getState().edited;
const undoOffer = (tab) => tab.useNotices.getState().notices.find(({ action }) => action?.label === 'Undo')?.action;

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
  const { id } = tab.useLessonEditor.getState();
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
  expect([tab.player.state.status, tab.useSession.getState().setAside]).toEqual(['Finished', null]);
  expect(await tab.listProgress()).toEqual([]);
});

test('a page on another instance names it, and a deleted page comes back', async () => {
  const tab = await withTwoPages();
  tab.openInstance(await tab.loadBundled('first-steps'));
  await tab.addPage();
  expect(editedIn(tab).pages.map(({ instance }) => instance)).toEqual([undefined, undefined, 'first-steps']);
  tab.deletePage(0);
  tab.useNotices.getState().notices.at(-1).action.run();
  expect(titlesOf(editedIn(tab))).toEqual(['At 20', 'At 30', '']);
});

test('whatever an author plays or opens, their own run is there afterwards and after a reload', async () => {
  const tab = await openBrowser();
  await finishRun(tab, 77);
  const runOf = ({ player }) => [player.state.script, player.state.frame.tick, player.state.status];
  const own = runOf(tab);
  await tab.startNewLesson();
  await tab.player.seekStep(5);
  tab.player.setSettings({ ...tab.player.state.settings, seed: 5 });
  tab.openInstance({ ...(await tab.loadBundled('first-steps')), name: 'Mine', source: { kind: 'file' } });
  await tab.addPage();
  tab.openInstance(await tab.loadBundled('market-town'));
  await tab.player.seekStep(3);
  expect((await tab.takeInventory()).works.map(({ name }) => name).sort()).toEqual(['Market town', 'Mine']);
  expect(runOf(await openTab())).toEqual(own);
  await tab.closeLessonEditor();
  expect(runOf(tab)).toEqual(own);
});

test('each removal is undone by itself, after its page has been moved and rewritten', async () => {
  const tab = await withTwoPages();
  tab.changePage(0, { question: { choices: ['a', 'b', 'c'], answer: 2, because: 'So' } });
  const [before] = editedIn(tab).pages;
  tab.removeChoice(0, 1);
  tab.changePage(0, { question: { ...editedIn(tab).pages[0].question, choices: ['A', 'c'] } });
  tab.removeQuestion(0);
  tab.openInstance(await tab.loadBundled('first-steps'));
  await tab.retakePage(0);
  tab.movePage(0, 1);
  tab.changePage(1, { text: 'Later' });
  tab.deletePage(1);
  while (undoOffer(tab)) await undoOffer(tab).run();
  const question = { ...before.question, choices: ['A', 'b', 'c'] };
  expect(editedIn(tab).pages[1]).toEqual({ ...before, text: 'Later', question });
});

test('an undo that would replace a newer question can be undone too', async () => {
  const tab = await withTwoPages();
  const ask = (ask) => tab.changePage(0, { question: { ask, choices: ['a', 'b'], answer: 1, because: '' } });
  ask('Old');
  tab.removeQuestion(0);
  ask('New');
  for (const expected of ['Old', 'New']) {
    await undoOffer(tab).run();
    expect(editedIn(tab).pages[0].question.ask).toBe(expected);
  }
  tab.removeQuestion(0);
  await tab.closeLessonEditor();
  expect(undoOffer(tab)).toBeUndefined();
});

test('a deleted challenge comes back on its own instance, in place of a later one', async () => {
  const tab = await openBrowser();
  const [first, second] = challenges.map(tab.fromExample);
  await tab.startNewLesson();
  tab.addChallenge(first);
  tab.deletePage(0);
  await tab.addPage();
  tab.addChallenge(second);
  for (const { name } of [first, second]) {
    await undoOffer(tab).run();
    const reader = await tab.prepareLesson(lessonFromJson(await (await tab.lessonSubject()).content()));
    expect(reader.instances.filter((_, at) => reader.pages[at].challenge)).toMatchObject([{ name }]);
  }
});

test('a lesson that would not open is not handed out', async () => {
  const tab = await openBrowser();
  await tab.startNewLesson();
  tab.addChallenge(tab.fromExample(challenges[0]));
  tab.changeLesson({ pages: [...editedIn(tab).pages, ...editedIn(tab).pages] });
  await expect(tab.lessonSubject()).rejects.toThrow('one challenge at most');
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
  expect(editedIn(tab).pages.map(tab.isScreenAfter)).toEqual([true, false]);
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
  const { id } = first.useLessonEditor.getState();
  await first.editLesson(id);
  const second = await openTab();
  await second.editLesson(id);
  for (const [tab, title] of [
    [second, 'Second'],
    [first, 'First'],
  ]) {
    tab.changeLesson({ title });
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

test('a challenge’s text says what its instance counts', async () => {
  const tab = await openBrowser();
  await tab.startNewLesson();
  const open = await tab.loadBundled('first-steps');
  tab.addChallenge({ ...open, source: { kind: 'file' }, instance: { ...open.instance, objective: 'distance' } });
  expect(tab.useLessonEditor.getState().edited.pages[0].text).toMatch(/Only the distance counts/);
});
