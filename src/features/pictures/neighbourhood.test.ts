import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Mark } from '../../solver/events';
import { openBrowser } from '../../testing/browser';

async function pausedInWalk() {
  const tab = await openBrowser();
  tab.player.setSettings({ ...tab.player.state.settings, k: 1, msni: 1 });
  await tab.player.runTo({ to: 'mark', marks: Mark.uphill });
  return tab;
}

async function endOf({ player }) {
  await player.runTo({ to: 'end' });
  const { tick, best, memory } = player.state.frame;
  return { tick, best, memory };
}

test('the move that is marked is the one that the search takes, and looking changes nothing', async () => {
  const unwatched = await endOf(await pausedInWalk());
  const tab = await pausedInWalk();
  const stop = tab.followNeighbours();
  const next = await vi.waitUntil(() => tab.useNeighbours.getState().neighbours?.next, { timeout: 20_000 });
  stop();
  await tab.player.step(1);
  expect(tab.player.state.frame.event.change.after).toEqual(next.routes);
  expect(await endOf(tab)).toEqual(unwatched);
});

test('a run file with a taken move and its pictures opens on both', async () => {
  const tab = await openBrowser();
  await tab.openRunJson(JSON.parse(readFileSync('src/documents/fixtures/run-v1-move.json', 'utf8')));
  await vi.waitUntil(() => tab.useReplay.getState().replay === null, { timeout: 20_000 });
  expect(tab.player.state.frame.event.type).toBe('taken');
  expect(tab.usePictures.getState()).toMatchObject({ stage: 'neighbourhood', dock: 'timetable' });
  expect(tab.useNotices.getState().notices).toEqual([]);
});
