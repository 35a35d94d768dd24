// What was ignored, and a table's own words, on each way by which an instance is kept or handed on.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDefinition, writeDefinition } from '../documents/experiment-file';
import { decodeRun } from '../documents/link-code';
import { readProject, writeProject } from '../documents/project-file';
import { withoutRequest, withStop } from '../features/editor/changes';
import monday from '../formats/fixtures/instance-v1-caveats.json';
import { instanceFromJson, instanceToJson } from '../formats/instance/json';
import { withoutOtherColumns } from '../model/leave-out';
import { openBrowser, openTab } from '../testing/browser';

const { instance } = instanceFromJson(monday);
const { caveats, leftOut } = monday;
const ROUTE = [{ vehicle: 0, stops: [1, 3] }];

const fixture = (name) => readFileSync(`src/documents/fixtures/${name}`);
const onScreen = (tab) => tab.useSession.getState().open.instance;
const labelled = (label) => ({ ...instance, stops: instance.stops.map((stop) => ({ ...stop, order: label(stop) })) });

async function open(tab, table = instance) {
  tab.openInstance({ name: 'Monday', instance: table, source: { kind: 'file' } });
  await tab.saveNow();
  return tab;
}

test('instance JSON keeps everything', () => {
  expect(instance).toMatchObject({ caveats, leftOut, otherColumns: ['volume', 'phone'] });
  expect(instanceToJson(instance, 'Monday')).toEqual(monday);
});

test('a stored link opens with the caveats and the labels', async () => {
  const tab = await openBrowser();
  const run = decodeRun(String(fixture('link-v1-caveats.txt')));
  expect((await tab.resolveInstance(run.instance)).instance).toEqual(withoutOtherColumns(instance));
});

test('a stored project opens whole, after a reload too, and is written whole', async () => {
  await (await openBrowser()).importProject(readProject(fixture('project-v1-caveats.json')));
  const tab = await openTab();
  expect(onScreen(tab)).toEqual(instance);
  expect(readProject(Buffer.from(writeProject(await tab.gatherProject()))).instances[0].instance).toEqual(instance);
});

test('what is handed to others has the caveats and the labels, but not the other columns', async () => {
  const tab = await open(await openBrowser());
  const design = { ...tab.userConfig(), kind: 'sweep', seeds: 1, axes: [], parts: [] };
  const definition = writeDefinition({ ...design, instances: [{ name: 'Monday', instance }] });
  const run = tab.runOnScreen();
  expect(JSON.stringify(run) + definition).not.toMatch(/phone|555/);
  for (const shared of [run.instance, readDefinition(Buffer.from(definition)).instances[0].instance])
    expect(shared).toMatchObject({ caveats, leftOut, stops: { 1: { order: 'A-17' } } });
});

test('a lesson on the user’s table is still on their own instance', async () => {
  const tab = await open(await openBrowser());
  const own = tab.useSession.getState().open;
  expect(tab.preferOwn(await tab.resolveInstance(tab.referTo(own)))).toBe(own);
});

test('edits keep the caveats', () => {
  expect(withoutRequest(withStop(instance, 1, { demand: 2 }), 2)).toMatchObject({ caveats, leftOut });
});

test.each([
  ['no labels', () => undefined],
  ['other labels', ({ order }) => order && `old ${order}`],
])('a table that was saved with %s has its new ones after a reload', async (_, label) => {
  await open(await openBrowser(), labelled(label));
  await open(await openTab());
  const tab = await openTab();
  expect(onScreen(tab)).toEqual(instance);
  expect(await tab.listWork()).toHaveLength(1);
});

test('a copy without labels does not erase them, and a project brings them', async () => {
  const unlabelled = labelled(() => undefined);
  await (await open(await openBrowser(), unlabelled)).importProject(readProject(fixture('project-v1-caveats.json')));
  await open(await openTab(), unlabelled);
  expect(onScreen(await openTab())).toEqual(instance);
});

test('a table takes over the solutions that were saved for it without its notes', async () => {
  const before = await open(await openBrowser(), { ...withoutOtherColumns(instance), caveats: undefined });
  before.keepSolution('mine', ROUTE);
  await before.saveNow();
  expect((await open(await openTab())).listedSolutions()).toMatchObject([{ label: 'mine', solution: ROUTE }]);
});
