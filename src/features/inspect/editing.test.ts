import { expect, test } from 'vitest';
import { requestsOf } from '../../model/instance';
import { openBrowser } from '../../testing/browser';

async function setUp() {
  const tab = await openBrowser();
  const { instance } = tab.player.state;
  const apart = requestsOf(instance).map((pickup, vehicle) => ({
    vehicle,
    stops: [pickup, instance.stops[pickup].partner],
  }));
  return { tab, apart, named: (label, solution) => tab.inspect(instance, label, solution) };
}

test('an edit of another solution keeps the edited one, and Undo puts that back', async () => {
  const { tab, apart, named } = await setUp();
  tab.commitEdit(named('A', apart), 'Drop a route', apart.slice(1));
  tab.commitEdit(named('Edited', apart.slice(1)), 'Drop a route', apart.slice(2));
  tab.commitEdit(named('B', apart.slice(5)), 'Drop a route', apart.slice(6));
  const kept = [{ label: 'A (edited)', solution: apart.slice(2) }];
  expect(tab.listedSolutions()).toEqual(kept);
  tab.undo();
  expect([tab.listedSolutions(), tab.useSolutions.getState().edits.at(-1).solution]).toEqual([[], apart.slice(2)]);
  tab.redo();
  expect(tab.listedSolutions()).toEqual(kept);
});

test('a gain is an edit, unless the user has edited while it was sought', async () => {
  const { tab, apart, named } = await setUp();
  const base = named('Apart', apart);
  const improveBriefly = () => {
    const stop = tab.useImproving.subscribe(({ share, isStopping }) => share > 0 && !isStopping && tab.stopImproving());
    return tab.improve(base).finally(stop);
  };
  await improveBriefly();
  expect(tab.useSolutions.getState()).toMatchObject({ edits: [{ origin: 'Apart' }], opened: [] });
  tab.undo();
  const improving = improveBriefly();
  tab.commitEdit(base, 'Drop a route', apart.slice(1));
  await improving;
  expect(tab.useSolutions.getState()).toMatchObject({
    edits: [{ solution: apart.slice(1) }],
    opened: [{ label: 'Improved' }],
  });
});
