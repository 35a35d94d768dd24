import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runInProcess } from '../testing/command';

const scratch = mkdtempSync(join(tmpdir(), 'pdptw-from-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function written(name, ...lines) {
  writeFileSync(join(scratch, name), lines.join('\n'));
  return join(scratch, name);
}

const HEADER = 'order,pickup x,pickup y,delivery x,delivery y,load';
const FLAGS = ['--capacity', '10', '--depot', '0,0', '--json'];

test.each(['li-lim', 'lns'])('%s goes on from yesterday’s plan with today’s orders', async (algorithm) => {
  const yesterday = written('mon.csv', HEADER, 'A,1,0,2,0,1', 'B,3,0,4,0,1', 'C,5,0,6,0,1');
  const today = written('tue.csv', HEADER, 'D,0,5,0,6,1', 'C,5,0,6,0,1', 'A,1,0,2,0,1');
  const plan = written('mon.json', (await runInProcess(['solve', yesterday, ...FLAGS])).stdout);
  const how = ['--algorithm', algorithm, '--time-limit', '0.1', '--from', plan];
  const { stdout, stderr, exit } = await runInProcess(['solve', today, ...FLAGS, ...how]);
  const { from, stopsByOrder, distance } = JSON.parse(stdout);
  expect(stderr).toContain('Mended: dropped 2 stops that are gone, inserted 1 missing request.');
  expect([exit, from.added]).toEqual([0, [stopsByOrder.find(({ order }) => order === 'D').pickup]]);
  expect(distance).toBeLessThanOrEqual(from.distance);
});

test('a few unknown ids are stops that are gone, and many are another instance’s', async () => {
  const rows = [
    '0 0 0 0 0 100 0 0 0',
    '1 1 0 1 0 100 0 0 2',
    '2 2 0 -1 0 100 0 1 0',
    '3 3 0 1 0 100 0 0 4',
    '4 4 0 -1 0 100 0 3 0',
  ];
  const instance = written('two.txt', '5 10 1', ...rows);
  const from = (routes) => runInProcess(['solve', instance, '--from', written('old.sol', `Route 1 : ${routes}`)]);
  expect((await from('1 17 2 18 3 4')).stderr).toContain('distance 8.00. Mended: dropped 2 stops that are gone.');
  expect((await from('1 2 3 4')).stderr).toContain('distance 8.00, as given.');
  expect(await from('1 17 18 19 20 21')).toMatchObject({ exit: 2, stderr: expect.stringContaining('no stop') });
});
