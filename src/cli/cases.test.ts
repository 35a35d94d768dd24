// Files as they come from the field, each with its right result in `cases.json`, put through the commands.

import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runInProcess } from '../testing/command';
import { expandPatterns } from './files';

const FOLDER = 'src/formats/fixtures/cases';
const FILES = readdirSync(FOLDER);
const FLEET = ['--capacity', '10', '--depot', '50,50,08:00,17:00'];
const scratch = mkdtempSync(join(tmpdir(), 'pdptw-cases-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (...args) => runInProcess(args.map((arg) => (FILES.includes(arg) ? join(FOLDER, arg) : arg)));

const near = (value) =>
  value === null ? expect.anything() : typeof value === 'number' ? expect.closeTo(value, 2) : value;

it.each(Object.entries(JSON.parse(readFileSync(join(FOLDER, 'cases.json'), 'utf8'))))('%s', async (_, right) => {
  const { stdout, stderr, exit } = await run(...right.run);
  expect(exit, stderr).toBe(right.exit ?? 0);
  if (right.says) expect(stdout + stderr).toMatch(new RegExp(right.says, 'i'));
  if (right.never) expect(stdout + stderr).not.toMatch(new RegExp(right.never, 'i'));
  for (const [key, value] of Object.entries(right.json ?? {})) expect(JSON.parse(stdout)[key]).toEqual(near(value));
  if (!right.requests) return;
  const { stops } = JSON.parse(stdout);
  const figures = ({ x, y, early, late }) => [x, y, early, late];
  const requests = stops
    .filter(({ kind }) => kind === 'pickup')
    .map((stop) => [...figures(stop), ...figures(stops.find(({ id }) => id === stop.partner)), stop.demand]);
  expect(requests).toEqual(right.requests.map((request) => request.map(near)));
  if (right.service) for (const { service } of stops.slice(1)) expect(service).toBeCloseTo(right.service);
});

it('solve gives a table its names and clock times back, and check reads both of its outputs', async () => {
  const [csv, log] = [join(scratch, 'day.csv'), join(scratch, 'day.txt')];
  const { stdout, stderr } = await run('solve', 'table-clean.csv', ...FLEET, '--schedule', csv);
  expect(stderr).toContain('3 requests, with windows from 08:30 to 11:30 and loads from 3 to 5.');
  expect(stdout).toMatch(/^Feasible: .*\d\nRoute 1 : .*\nRoute 2 : .*\n\nVehicle 1\n/);
  expect(stdout).toMatch(/08:30 +pickup +A +window 08:30 to 08:45 +load 4/);
  writeFileSync(log, stdout);
  for (const path of [csv, log])
    expect((await run('check', 'table-clean.csv', path, ...FLEET)).stdout.trim()).toBe(stdout.split('\n')[0]);
});

it('the verdict names an unused column until the user settles it', async () => {
  const solve = (...flags) => run('solve', 'table-unused-times.csv', ...FLEET, ...flags);
  expect(JSON.parse((await solve('--json')).stdout).warnings[0]).toMatch(/“t_a”, “t_b” look like times/);
  const { stdout } = await solve('--column', 'ignore=t_a', '--column', 'delivery.late=T_B');
  expect(stdout.split('\n')[0]).not.toMatch(/t_[ab]/);
});

it('a request that is left out is named with the result, also after converting', async () => {
  expect((await run('solve', 'table-one-impossible.csv', ...FLEET)).stderr).toMatch(
    /\(D\) .* 08:10.*--skip-impossible/s,
  );
  const json = join(scratch, 'rest.json');
  await run('convert', 'table-one-impossible.csv', json, ...FLEET, '--skip-impossible');
  for (const path of [json, 'src/formats/fixtures/instance-v1-left-out.json'])
    expect((await run('solve', path)).stdout).toMatch(/^Feasible.*; without request 4→8 \(D\)\n/);
});

it('an error about columns suggests the flags', async () => {
  expect((await run('convert', 'table-named-by-flags.csv')).stderr).toMatch(/“a1”.*--column x=HEADING/s);
  expect((await run('convert', 'table-clean.csv', '--column', 'x=east')).stderr).toMatch(/no column “east”/);
});

it('takes a depot and a pattern as Windows passes them', async () => {
  const convert = async (...depot) =>
    (await run('convert', 'table-clean.csv', '--to', 'json', ...FLEET.slice(0, 3), ...depot)).stdout;
  const right = await convert(FLEET[3]);
  expect([await convert('50 50 08:00 17:00'), await convert('50', '50', '08:00', '17:00')]).toEqual([right, right]);
  expect(await expandPatterns(['src\\formats\\fixtures\\cases\\detour-*.csv'])).toEqual([
    `${FOLDER}/detour-minutes.csv`,
    `${FOLDER}/detour-stops.csv`,
  ]);
  await expect(expandPatterns([join(scratch, '*.none')])).rejects.toThrow(/No file matches/);
});
