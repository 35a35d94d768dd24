import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runInProcess } from '../testing/command';

const CASES = 'src/formats/fixtures/cases';
const [BELOW_ZERO, ROUTES] = ['json', 'sol'].map((ending) => `${CASES}/matrix-below-zero.${ending}`);
const scratch = mkdtempSync(join(tmpdir(), 'pdptw-bound-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function written(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

const bound = (...args) => runInProcess(['bound', ...args]);
const boundJson = async (...args) => JSON.parse((await bound(...args, '--json')).stdout);

it('claims nothing where a distance is negative', async () => {
  const out = join(scratch, 'best.sol');
  const { stdout, stderr, exit } = await bound(BELOW_ZERO, ROUTES, '--out', out);
  expect([exit, stderr]).toEqual([0, expect.stringContaining('2 negative values')]);
  expect(stdout).toMatch(/^Feasible: .*with negative legs.*\nNothing can be proved.*\n$/);
  expect(readFileSync(out, 'utf8')).not.toContain('Optimal');
  const json = await boundJson(BELOW_ZERO, ROUTES);
  expect(json).toMatchObject({ distance: -1, optimal: false, vehiclesAtLeast: 0, better: null });
  expect(json.distanceAtLeast).toBeLessThanOrEqual(-46);
});

it('claims nothing where a time is negative, unless on the diagonal', async () => {
  const instance = JSON.parse(readFileSync(BELOW_ZERO, 'utf8'));
  const isOptimalWith = async (from, to) => {
    const time = instance.time.with(from, instance.time[from].with(to, -1));
    return (await boundJson(written('a.json', JSON.stringify({ ...instance, distance: instance.time, time })))).optimal;
  };
  expect([await isOptimalWith(1, 2), await isOptimalWith(1, 1)]).toEqual([false, true]);
});

it('proves a plan that needs a detour', async () => {
  const json = await boundJson(
    `${CASES}/detour-stops.csv`,
    '--matrix',
    `${CASES}/detour-minutes.csv`,
    '--capacity',
    '9',
  );
  expect(json).toMatchObject({ feasible: true, vehicles: 1, distance: 50, optimal: true });
});

it('gives the caveats with its claim, and with its refusal', async () => {
  const monday = 'src/formats/fixtures/instance-v1-caveats.json';
  expect((await bound(monday)).stdout).toMatch(/^Optimal\..* Caveats: without request C.*ignoring the battery/m);
  for (const routes of [[], [written('late.sol', 'Route 1 : 3 1 2 4\n')]])
    expect(await boundJson(monday, ...routes)).toMatchObject({ ignoredRules: ['the battery'] });
});

it('proves the least cost under the objective of distance, unless a leg is negative', async () => {
  const flags = ['--objective', 'distance', '--vehicle-cost', '7'];
  const json = await boundJson(
    `${CASES}/detour-stops.csv`,
    '--matrix',
    `${CASES}/detour-minutes.csv`,
    '--capacity',
    '9',
    ...flags,
  );
  expect(json).toMatchObject({ objective: 'distance', cost: 57, costAtLeast: expect.closeTo(57), optimal: true });
  expect(await boundJson(BELOW_ZERO, ROUTES, '--objective', 'distance')).toMatchObject({ optimal: false });
});
