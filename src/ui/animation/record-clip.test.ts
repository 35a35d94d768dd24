import { expect, test, vi } from 'vitest';
import { Mark } from '../../solver/events';
import { openBrowser } from '../../testing/browser';

const SHORT = { 'li-lim': { k: 1, msni: 2 }, lns: { iterations: 300 } };

async function tabWith(algorithm = 'li-lim', hash = '') {
  const tab = { ...(await openBrowser(hash)), ...(await import('./screen')), ...(await import('./record-clip')) };
  if (hash) return tab;
  tab.chooseAlgorithm(algorithm);
  tab.player.setSettings({ ...tab.player.state.settings, ...SHORT[algorithm] });
  return tab;
}

function record(tab, label, signal = new AbortController().signal, onProgress = () => {}) {
  const screen = tab.readScreen();
  const stretch = tab.stretchesOf(screen.run).find((other) => other.label === label);
  return tab.recordClip(screen, stretch, 10, signal, onProgress);
}

test.each(Object.keys(SHORT))('%s: a clip has the steps of the screen, and leaves the run alone', async (algorithm) => {
  const tab = await tabWith(algorithm);
  await tab.player.runTo({ to: 'mark', marks: Mark.uphill });
  const seen = [];
  while (seen.length < 5) {
    await tab.player.step();
    seen.push(tab.player.state.frame);
  }
  const [before, looks] = [tab.player.state, tab.useRouteLooks.getState()];
  const shots = (await record(tab, 'The last few steps')).shots.slice(1);
  expect(shots.map(({ moment }) => moment.solution)).toEqual(seen.map(({ current }) => current));
  expect(shots.map(({ caption }) => caption.sentence)).toEqual(seen.map(({ event }) => event.text));
  expect(tab.player.state).toBe(before);
  expect(tab.useRouteLooks.getState()).toBe(looks);

  const building = (await record(tab, 'Building the first routes')).shots;
  expect(building[0].caption.sentence).toBe('16 requests to serve, and no routes yet.');
  expect(building.at(-1).frame.event.type).toBe('constructed');
});

test.each(Object.keys(SHORT))('%s: a whole run ends on its result', async (algorithm) => {
  const tab = await tabWith(algorithm);
  await tab.player.runTo({ to: 'end' });
  const { instance, frame } = tab.player.state;
  const { moment, caption } = (await record(tab, 'The whole run')).shots.at(-1);
  const { vehicles, distance } = tab.verdictOf(instance, frame.best);
  expect(moment.solution).toEqual(frame.best);
  expect(caption).toMatchObject({
    subject: 'best',
    sentence: expect.stringContaining(frame.ending),
    vehicles: `${vehicles} vehicles`,
  });
  expect(caption.distance.replace(',', '')).toBe(`distance ${distance.toFixed(2)}`);
});

test('the neighbourhood of each step is the one that the screen has there', async () => {
  const tab = await tabWith();
  await tab.player.runTo({ to: 'mark', marks: Mark.uphill });
  await tab.player.seekStep(tab.player.state.frame.step);
  const onScreen = await tab.surveyShown();
  for (const _ of [1, 2]) await tab.player.step();
  tab.enlarge('neighbourhood');
  const { neighbours } = await record(tab, 'The last few steps');
  expect(neighbours.at(-3).moves).toEqual(onScreen.moves);
});

const momentOf = ({ tick, current, best, event, memory, script }) => ({ tick, current, best, event, memory, script });

test.each(Object.keys(SHORT))('%s: after a clip, the run goes on as it would have without', async (algorithm) => {
  const play = async (look) => {
    const tab = await tabWith(algorithm);
    const { player } = tab;
    const commands = [
      () => player.runTo({ to: 'mark', marks: Mark.uphill }),
      () => player.step(0),
      () => player.stepBack(),
      () => player.surveyMoves(player.state.frame.best),
      () => player.setSettings({ ...player.state.settings, seed: 5 }),
      () => player.runTo({ to: 'end' }),
      () => player.seekStep(70),
      () => player.step(),
    ];
    const seen = [];
    for (const command of commands) {
      seen.push(await command());
      await player.pause();
      seen.push(momentOf(player.state.frame));
      await look(tab);
    }
    return seen;
  };
  const filmed = await play((tab) => record(tab, 'Building the first routes'));
  expect(filmed).toEqual(await play(() => {}));
});

test('a run whose time limit is still ticking is replayed to the moment on screen', async () => {
  const tab = await tabWith();
  tab.player.setSettings({ ...tab.player.state.settings, timeLimit: 100 });
  await tab.player.runTo({ to: 'mark', marks: Mark.uphill });
  const { shots } = await record(tab, 'The last few steps');
  expect(shots.at(-1).frame.current).toEqual(tab.player.state.frame.current);
});

test('a run that is playing plays on while its clip is made', async () => {
  const tab = await tabWith();
  await tab.player.step();
  tab.player.setSpeed(1);
  tab.player.play();
  const { shots } = await record(tab, 'The last few steps');
  expect([shots.at(-1).frame.step, tab.player.state.status]).toEqual([1, 'Running']);
  await tab.player.pause();
});

test('a lesson’s page is offered only once its question is answered', async () => {
  const tab = await tabWith(undefined, '#/watch?lesson=construction');
  expect(tab.stretchesOf(tab.readScreen().run)).toEqual([]);
  await tab.playPage(0);
  const { shots } = await record(tab, 'This page of the lesson');
  expect(shots.at(-1).caption.sentence).toBe(tab.player.state.frame.event.text);
});

test('cancelling stops the replay', async () => {
  const tab = await tabWith();
  await tab.player.runTo({ to: 'end' });
  const cancel = new AbortController();
  const onProgress = vi.fn(() => cancel.abort());
  await expect(record(tab, 'The whole run', cancel.signal, onProgress)).rejects.toThrow(/abort/);
  expect(onProgress).toHaveBeenCalledOnce();
});
