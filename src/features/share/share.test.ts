import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { decodeRun, encodeRun } from '../../documents/link-code';
import { createRandom, randomIndex } from '../../solver/random';
import { finishRun, openBrowser, openTab } from '../../testing/browser';
import { randomInstance } from '../../testing/instances';

const RUN = decodeRun(readFileSync('src/documents/fixtures/link-v1-routes.txt', 'utf8'));
const runIn = ({ address }) => decodeRun(address.split('run=')[1]);
const titlesIn = (tab) => tab.useNotices.getState().notices.map(({ title }) => title);

test('a link carries the routes on screen', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  const { current, best } = tab.player.state.frame;
  expect(runIn(await tab.linkToRun()).routes).toEqual({ current, best });
});

test('saved work that comes back does not hold up the link in the address', async () => {
  const earlier = await openBrowser();
  await finishRun(earlier, 77);
  await earlier.saveNow();
  const tab = await openTab(`#/watch?run=${encodeRun(RUN)}`);
  await vi.waitFor(() => expect(tab.player.state.frame?.current).toEqual(RUN.routes.current), 20_000);
  expect([tab.player.state.settings.seed === 77, titlesIn(tab)]).toEqual([
    false,
    ['Your own run is kept under Earlier runs'],
  ]);
});

test('a link that the routes would overfill is made without them', async () => {
  const tab = await openBrowser();
  const instance = randomInstance({ requests: 900 });
  tab.openInstance({ name: 'Large', instance, source: { kind: 'catalogue', name: 'large' } });
  // Large random numbers do not compress, so fewer stops fill the link.
  const random = createRandom(1);
  const current = instance.stops.slice(1).map(({ id }) => ({ vehicle: randomIndex(random, 2 ** 50), stops: [id] }));
  tab.player.store.setState({ frame: { tick: 1, step: 1, current, best: null, curves: { steps: 1 } } });
  const link = await tab.linkToRun();
  expect([link.lacksRoutes, runIn(link).routes, runIn(link).step]).toEqual([true, undefined, 1]);
});

test('a link whose search has changed still gives the sender’s routes', async () => {
  const tab = await openBrowser(
    `#/watch?run=${encodeRun({ ...RUN, script: { ...RUN.script, settings: { seed: 2 } } })}`,
  );
  await vi.waitFor(() => expect(titlesIn(tab)).toEqual(['This replay differs from the run that was shared']), 20_000);
  expect(tab.listedSolutions().map(({ solution }) => solution)).toEqual([RUN.routes.best, RUN.routes.current]);
});

test('a link whose search is unknown opens on its routes', async () => {
  const tab = await openBrowser(`#/watch?run=${encodeRun({ ...RUN, script: { algorithm: 'ants', settings: {} } })}`);
  expect([tab.useNavigation.getState().view, tab.useSolutions.getState().shown]).toEqual([
    'inspect',
    'opened:Shared: current routes',
  ]);
  expect(titlesIn(tab)).toEqual(['The shared routes are shown, but their search cannot be repeated']);
});

test('links keep the query that names the page, and not its token', async () => {
  const tab = await openBrowser();
  location.href = 'https://course.example/pluginfile.php?file=/12/lab.html&token=s3cr3t#/watch';
  expect((await tab.runSubject()).link).toContain('/pluginfile.php?file=/12/lab.html#/watch?run=');
});
