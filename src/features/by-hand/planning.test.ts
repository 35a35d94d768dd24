import { expect, test, vi } from 'vitest';
import { finishRun, openBrowser, openTab } from '../../testing/browser';

const FIRST = '#/by-hand?challenge=share-the-ride';
const WHOLE = [1, 4, 2, 5, 3, 6];

const routesIn = (tab) => tab.byHand().plan.routes.map(({ stops }) => stops);

async function withPlan(stops) {
  const tab = await openBrowser(FIRST);
  for (const stop of stops) tab.takeStop(stop);
  await tab.saveNow();
  return tab;
}

test('half a plan survives a reload, and Undo goes on from it', async () => {
  await withPlan([1, 4, 0, 2]);
  const tab = await openTab(FIRST);
  expect([routesIn(tab), tab.byHand().plan.vehicle]).toEqual([[[1, 4], [2]], 1]);
  tab.undoChoice();
  tab.undoChoice();
  expect(routesIn(tab)).toEqual([[1]]);
  tab.redoChoice();
  expect(routesIn(tab)).toEqual([[1, 4]]);
});

test('each challenge keeps its own plan and history, and leaves the address when other work opens', async () => {
  const tab = await withPlan([1, 4]);
  tab.openChallenge('a-full-van');
  tab.undoChoice();
  expect([routesIn(tab), location.hash]).toEqual([[], '#/by-hand?challenge=a-full-van']);
  tab.openChallenge('share-the-ride');
  await tab.saveNow();
  expect(routesIn(tab)).toEqual([[1, 4]]);
  tab.openInstance(await tab.loadBundled('long-day'));
  expect(location.hash).toBe('#/by-hand');
});

test('starting again keeps the best finished plan', async () => {
  const first = await withPlan(WHOLE);
  first.clearPlan();
  for (const stop of [1, 4, 0, 2, 5, 3, 6]) first.takeStop(stop);
  first.clearPlan();
  await first.saveNow();
  const tab = await openTab(FIRST);
  expect([routesIn(tab), tab.byHand().earlierBest]).toEqual([[], [{ vehicle: 0, stops: WHOLE }]]);
});

test('a plan leaves the run and the other solutions alone, and a challenge leaves earlier work saved', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  tab.keepSolution('mine', [{ vehicle: 0, stops: [1, 2] }]);
  const { frame } = tab.player.state;
  tab.tryOwnInstance();
  tab.takeStop(tab.player.state.instance.stops.findIndex(({ kind }) => kind === 'pickup'));
  expect(tab.player.state.frame).toBe(frame);
  tab.followChallengeAddress('');
  await tab.saveNow();
  expect(location.hash).toBe(FIRST);
  const { moment, inspect } = (await tab.listWork()).find(({ name }) => name === 'Market town');
  expect([moment.step, inspect.opened.map(({ label }) => label)]).toEqual([frame.step, ['mine', 'Made by hand']]);
});

test('the search goes on from the plan, which stays as it was', async () => {
  const tab = await withPlan(WHOLE);
  const { routes } = tab.byHand().plan;
  vi.spyOn(tab.player, 'play').mockResolvedValue();
  tab.searchFromPlan();
  await tab.player.runTo({ to: 'end' });
  const { instance, script, frame } = tab.player.state;
  expect([script.from, tab.byHand().plan.routes, location.hash]).toEqual([routes, routes, '#/watch']);
  expect(tab.beats(instance, frame.best, routes)).toBe(true);
});

test('an unknown challenge is named, and changes nothing', async () => {
  const tab = await openBrowser('#/by-hand?challenge=nope');
  expect(tab.useNotices.getState().notices[0].detail).toContain('There is no challenge “nope”');
  expect(tab.useSession.getState().hasWork).toBe(false);
});
