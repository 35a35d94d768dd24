// What no verdict covers is in the output of each command, also when the instance comes from JSON.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { plannedRuns } from '../experiments/definition';
import monday from '../formats/fixtures/instance-v1-caveats.json';
import { instanceFromJson } from '../formats/instance/json';
import { presetSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { runInProcess } from '../testing/command';
import { benchJson, benchText } from './bench-report';

const MONDAY = 'src/formats/fixtures/instance-v1-caveats.json';
const FIELDS = { leftOut: monday.leftOut, ...monday.caveats };
const TEXT =
  'without request C (line 4); ignoring the column “volume”; ignoring the battery; in doubt: The distances may be miles.';

const folder = mkdtempSync(join(tmpdir(), 'pdptw-caveats-'));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const routes = written('ann.sol', 'Route 1 : 1 3 2 4\n');

const printed = async (...words) => (await runInProcess(words)).stdout;

it.each(['check', 'grade'])('%s gives them in words and in JSON', async (command) => {
  expect(await printed(command, MONDAY, routes)).toContain(TEXT);
  expect(JSON.parse(await printed(command, MONDAY, routes, '--json'))).toMatchObject(FIELDS);
});

it('the list of grades has them in a column after the file', async () => {
  await printed('grade', MONDAY, routes, '--csv', join(folder, 'grades.csv'));
  const [header, row] = readFileSync(join(folder, 'grades.csv'), 'utf8').split('\n');
  expect([header.split(',').slice(-4, -2), row.split(',').at(-3)]).toEqual([['file', 'caveats'], TEXT]);
});

it('convert warns that Li & Lim’s layout drops them, and writes nothing but the figures', async () => {
  const unnamed = written('unnamed.json', JSON.stringify(monday).replace(/"name":"\w+",/g, ''));
  expect((await runInProcess(['convert', unnamed, join(folder, 'out.txt')])).stderr).toMatch(/^warning: .*the battery/);
  expect(readFileSync(join(folder, 'out.txt'), 'utf8')).toMatch(/^[\d\s-]+$/);
});

it('bench says which instance they are of, and adds nothing where there are none', () => {
  const noted = { name: 'Monday', instance: instanceFromJson(monday).instance };
  const plain = { name: 'Plain', instance: { ...noted.instance, caveats: undefined, leftOut: undefined } };
  const report = (write, instances) => {
    const settings = presetSettings(algorithmById('lns'));
    const definition = { kind: 'sweep', algorithm: 'lns', settings, seeds: 1, axes: [], parts: [], instances };
    const runs = plannedRuns(definition);
    return write(definition, runs, Array(runs.length).fill({ error: 'Stopped.' }));
  };
  const { runs, caveats } = report(benchJson, [plain, noted]);
  expect(runs.map((row) => Object.entries(row)[Object.keys(row).indexOf('objective') - 1])).toEqual([
    ['caveats', null],
    ['caveats', TEXT],
  ]);
  expect(caveats).toEqual([{ instance: 'Monday', ...FIELDS }]);
  expect(report(benchText, [plain, noted]).split('\n').slice(-2)).toEqual(['', `Caveats for Monday: ${TEXT}`]);
  expect(JSON.stringify(report(benchJson, [plain])) + report(benchText, [plain])).not.toMatch(/caveats/i);
});
