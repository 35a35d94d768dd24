import { expect, test, vi } from 'vitest';
import { finishRun, openBrowser, openTab } from '../../testing/browser';

const ROUTE = [{ vehicle: 0, stops: [1, 2] }];

async function withOwnRun() {
  const tab = await openBrowser();
  await finishRun(tab, 77);
  await tab.player.seekStep(20);
  tab.select({ stop: 3 });
  tab.showView('inspect');
  return tab;
}

test('leaving lessons brings back exactly what was there', async () => {
  const tab = await withOwnRun();
  const { open, run, solutions, looks } = tab.workOnScreen();
  await tab.openLessonById('temperature');
  await tab.openLessonById('construction');
  expect(tab.player.state.settings.seed).not.toBe(77);
  tab.leaveLesson();
  expect(tab.workOnScreen()).toEqual({ open, run: { ...run, pace: Infinity }, solutions, looks });
  expect([tab.useLesson.getState().lesson, tab.useDisplay.getState().hidden]).toEqual([null, []]);
});

test('a lesson’s run is never saved, and the user’s is there behind a lesson in the address', async () => {
  const tab = await withOwnRun();
  await tab.openLessonById('temperature', 4);
  await tab.saveNow();
  const next = await openTab('#/watch?lesson=temperature');
  expect(next.userConfig().settings.seed).toBe(77);
  next.leaveLesson();
  expect(next.player.state.frame.step).toBe(20);
});

test('an instance opened during a lesson ends it, and gets the user’s parameters', async () => {
  const tab = await withOwnRun();
  const { settings } = tab.player.state;
  await tab.openLessonById('operators');
  tab.openInstance(await tab.loadBundled('long-day'));
  expect([tab.useLesson.getState().lesson, tab.player.state.settings]).toEqual([null, settings]);
});

test.each([
  ['temperature', 'market-town'],
  ['construction', 'first-steps'],
])('a solution opened during the lesson %s is kept with %s', async (lesson, example) => {
  const tab = await withOwnRun();
  await tab.openLessonById(lesson);
  tab.keepSolution('mine', ROUTE);
  tab.leaveLesson();
  tab.openInstance(await tab.loadBundled(example));
  await tab.saveNow();
  expect(tab.useSolutions.getState().opened).toEqual([{ label: 'mine', solution: ROUTE }]);
});

test('a lesson is searched in a worker of its own, which a later opening ends', async () => {
  const tab = await openBrowser();
  const terminate = vi.fn();
  const busy = Object.assign(new EventTarget(), { postMessage: vi.fn(), terminate });
  const Real = Worker;
  vi.stubGlobal('Worker', function BusyWorker() {
    vi.stubGlobal('Worker', Real);
    return busy;
  });
  const first = tab.openLessonById('temperature');
  await vi.waitFor(() => expect(busy.postMessage.mock.calls[0][0].path).toEqual(['rehearse']));
  await tab.openLessonById('construction');
  await first;
  expect(terminate).toHaveBeenCalledOnce();
  expect([tab.useLesson.getState().lesson.id, tab.useNotices.getState().notices]).toEqual(['construction', []]);
});

test('what a reader changes on a page stays until the page is turned', async () => {
  const tab = await openBrowser();
  await tab.openLessonById('temperature');
  await tab.returnToPage();
  const pictures = tab.usePictures.getState();
  tab.enlarge('timetable');
  tab.togglePanel('dock');
  tab.select({ stop: 2 });
  await tab.player.step();
  expect([tab.usePictures.getState().stage, tab.useFocus.getState().selected]).toEqual(['timetable', { stop: 2 }]);
  tab.togglePanel('parameters');
  expect(tab.usePictures.getState().staging).toBeNull();
  await tab.returnToPage();
  expect([tab.usePictures.getState(), tab.useFocus.getState().selected]).toEqual([pictures, null]);
});

test('every page of a lesson comes on screen with its own pictures, zoom and address', async () => {
  const tab = await openBrowser();
  await tab.openLessonById('temperature');
  const { pages } = tab.useLesson.getState().lesson;
  for (let index = pages.length - 1; index >= 0; index--) {
    if (!pages[index].question) continue;
    await tab.openPage(index);
    const { looks, span = 'whole' } = pages[index];
    expect(tab.usePictures.getState()).toMatchObject({ stage: looks.asking.stage, span, staging: { isAsking: true } });
    expect(location.hash).toBe(tab.lessonAddress('temperature', index));
  }
});
