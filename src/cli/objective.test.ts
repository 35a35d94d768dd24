import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runInProcess } from '../testing/command';

const INSTANCE = 'src/instances/examples/first-steps.txt';
const SHORT = ['--set', 'k=1', '--set', 'msni=1'];

test('solve names the objective and the cost only where they are not the paper’s', async () => {
  expect((await runInProcess(['solve', INSTANCE, ...SHORT])).stdout).not.toContain('cost');
  const args = ['solve', INSTANCE, ...SHORT, '--vehicle-cost', '25'];
  const json = JSON.parse((await runInProcess([...args, '--json'])).stdout);
  expect(json).toMatchObject({ objective: 'distance', cost: json.distance + 25 * json.vehicles, unserved: [] });
  const { stdout } = await runInProcess(args);
  expect(stdout).toContain(`; cost ${json.cost.toFixed(2)}, for least distance plus 25 a vehicle\n`);
});

test('check lists the stops that no route serves', async () => {
  const path = join(mkdtempSync(join(tmpdir(), 'pdptw-')), 'part.sol');
  writeFileSync(path, 'Route 1 : 1 6\nRoute 2 : 2 7\nRoute 3 : 3 8\nRoute 4 : 4 9\n');
  const { stdout, exit } = await runInProcess(['check', INSTANCE, path, '--json']);
  const json = JSON.parse(stdout);
  expect(json).toMatchObject({ objective: 'vehicles', cost: json.distance, unserved: [5, 10] });
  expect(exit).toBe(1);
});

test('convert keeps the objective in JSON, and refuses a layout with no place for it', async () => {
  const convert = (to) => runInProcess(['convert', INSTANCE, '--objective', 'distance', '--to', to]);
  expect(JSON.parse((await convert('json')).stdout)).toMatchObject({ version: 2, objective: 'distance' });
  expect(await convert('li-lim')).toMatchObject({
    exit: 2,
    stdout: '',
    stderr: expect.stringContaining('the objective'),
  });
});
