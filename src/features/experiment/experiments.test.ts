import { expect, test, vi } from 'vitest';
import { solvedRuns } from '../../experiments/results';
import { openBrowser, openTab } from '../../testing/browser';

const shownIn = (tab, kind) => tab.useExperiments.getState().shown[kind];
const endedIn = (tab, kind) => shownIn(tab, kind).results.filter(Boolean).length;
const setInWatch = ({ player }, changes) => player.setSettings({ ...player.state.settings, ...changes });

async function quickTab() {
  const tab = await openBrowser();
  tab.openInstance(await tab.loadBundled('first-steps'));
  setInWatch(tab, { k: 2, msni: 1 });
  return tab;
}

function add(tab, kind, seeds = 1) {
  const design = tab.designOf(kind, tab.useExperimentForm.getState(), tab.ownMethod());
  const { choices: _, ...definition } = { ...design, seeds, axes: [] };
  const { name, instance } = tab.useSession.getState().open;
  return tab.addExperiment({ ...definition, instances: [{ name, instance }] });
}

async function lookAtRunWithoutAnnealing(tab) {
  await tab.resume(add(tab, 'ablation'));
  const { definition, runs, results } = shownIn(tab, 'ablation');
  const run = solvedRuns(runs, results).find(({ script }) => script.settings.t0 === 0);
  tab.openRun(definition.instances[0], 'A run', run);
  expect(tab.userConfig().settings.t0).toBe(0);
  return run;
}

async function reload(tab) {
  await tab.saveNow();
  return openTab();
}

function withLocalStorage() {
  const items = new Map();
  vi.stubGlobal('localStorage', { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) });
}

test('looking at a run leaves the base of the next experiment alone, also after a reload', async () => {
  withLocalStorage();
  const tab = await quickTab();
  const own = tab.userConfig();
  await lookAtRunWithoutAnnealing(tab);
  await lookAtRunWithoutAnnealing(tab);
  expect(tab.ownMethod()).toEqual(own);
  const next = await reload(tab);
  expect(next.userConfig().settings.t0).toBe(0);
  expect(next.ownMethod()).toEqual(own);
  expect(next.describeKept(next.ownMethod())).toBe('as before you opened a run');
  setInWatch(next, { k: 3 });
  expect(next.describeKept(next.ownMethod())).toBe('as before you opened a run, but with K = 3 from Watch');
  expect(next.ownMethod().settings).toEqual({ ...own.settings, k: 3 });
  next.takeBaseFromWatch();
  expect(next.ownMethod()).toEqual(next.userConfig());
});

test('looking at a run on another instance leaves the instance of the next experiment alone', async () => {
  withLocalStorage();
  const tab = await quickTab();
  await tab.resume(add(tab, 'sweep'));
  const { definition, results } = shownIn(tab, 'sweep');
  const mine = { ...(await tab.loadBundled('long-day')), name: 'Mine', source: { kind: 'file' } };
  tab.openInstance(mine);
  tab.openRun(definition.instances[0], 'A run', results[0]);
  const next = await reload(tab);
  expect(await next.ON_SCREEN.load()).toMatchObject({ name: 'Mine', instance: { stops: mine.instance.stops } });
  next.openInstance(await next.loadBundled('market-town'));
  expect((await next.ON_SCREEN.load()).name).toBe('Market town');
});

test('a copy of an instance runs once, and a namesake is told apart', async () => {
  const tab = await openBrowser();
  const [small, large] = await Promise.all(['first-steps', 'long-day'].map(tab.loadBundled));
  const choices = [{ ...small, name: 'orders' }, small, { ...large, name: 'orders' }].map((open) => ({
    load: () => open,
  }));
  const loaded = await tab.loadInstances(choices, () => {}, new AbortController().signal);
  expect(loaded.map(({ name }) => name)).toEqual(
    [small, large].map(({ instance }) => `orders (${(instance.stops.length - 1) / 2} requests)`),
  );
});

test('an experiment waits for those before it, and stops none', async () => {
  const tab = await quickTab();
  const started = [add(tab, 'sweep', 3), add(tab, 'ablation'), add(tab, 'sweep', 2)];
  const ends = [];
  await Promise.all(started.map((each) => tab.resume(each).then(() => ends.push(each))));
  expect(ends).toEqual(started);
  expect(shownIn(tab, 'sweep').entry).toBe(started[2].entry);
  for (const { entry, runs } of started) {
    await tab.showSaved(entry);
    expect(endedIn(tab, entry.kind)).toBe(runs.length);
  }
});

test('cancelling one that waits leaves the running one alone, and a second Resume does nothing', async () => {
  const tab = await quickTab();
  const [sweep, ablation] = [add(tab, 'sweep', 3), add(tab, 'ablation')];
  const ending = Promise.all([sweep, sweep, ablation].map(tab.resume));
  expect(tab.useQueue.getState().tasks).toHaveLength(2);
  tab.cancel(ablation.entry);
  await ending;
  expect([endedIn(tab, 'sweep'), endedIn(tab, 'ablation')]).toEqual([3, 0]);
});

test('Add seeds twice over adds them once', async () => {
  const tab = await quickTab();
  await tab.resume(add(tab, 'sweep', 2));
  const first = shownIn(tab, 'sweep');
  await Promise.all([tab.addSeeds(first), tab.addSeeds(first)]);
  expect(await tab.loadEntries()).toHaveLength(1);
  expect(endedIn(tab, 'sweep')).toBe(6);
  expect(tab.useNotices.getState().notices).toEqual([]);
});

test('Undo brings back a deleted experiment with its results, for good', async () => {
  const tab = await quickTab();
  await tab.resume(add(tab, 'sweep', 2));
  const { entry, results } = shownIn(tab, 'sweep');
  await tab.deleteExperiment(entry);
  expect(await tab.loadEntries()).toEqual([]);
  await tab.useNotices.getState().notices.at(-1).action.run();
  const next = await reload(tab);
  await next.restoreExperiments();
  expect(shownIn(next, 'sweep')).toMatchObject({ entry, results });
});

test('the typed values of a sweep outlast a reload', async () => {
  const typed = [{ key: 'k', text: '3, 7' }];
  (await quickTab()).setAxes('li-lim', typed);
  vi.resetModules();
  expect((await import('./form')).useExperimentForm.getState().axes).toEqual({ 'li-lim': typed });
});

test('added instances take the objective of the user’s own, also while another run is looked at', async () => {
  withLocalStorage();
  const tab = await quickTab();
  await tab.resume(add(tab, 'sweep'));
  const { definition, results } = shownIn(tab, 'sweep');
  const day = await tab.loadBundled('long-day');
  const choice = { objective: 'distance', vehicleCost: 5 };
  tab.openInstance({ ...day, instance: { ...day.instance, ...choice } });
  tab.openRun(definition.instances[0], 'A run', results[0]);
  const form = { ...tab.useExperimentForm.getState(), choices: [tab.ON_SCREEN, tab.exampleChoices[0]] };
  const loaded = await Promise.all(tab.designOf('sweep', form, tab.ownMethod()).choices.map((each) => each.load()));
  expect(loaded).toMatchObject([{ name: day.name, instance: choice }, { instance: choice }]);
});
