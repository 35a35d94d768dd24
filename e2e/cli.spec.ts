import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { COMMAND, serveBuild } from '../scripts/serve-build';
import { commandJson, examplePath, expect, test } from './lab';

const town = examplePath('market-town');
const run = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', timeout: 60_000 });

function scratch(name, text) {
  const path = test.info().outputPath(name);
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

test('solve writes a solution that check scores the same', () => {
  const out = scratch('town.sol');
  const { feasible, vehicles, distance, duration, waiting, routes } = commandJson(
    'solve',
    town,
    '--set',
    'K=2',
    '--out',
    out,
  );
  expect(feasible).toBe(true);
  expect(readFileSync(out, 'utf8')).toContain(`Route 1 : ${routes[0].join(' ')}\n`);
  expect(commandJson('check', town, out)).toMatchObject({ feasible, vehicles, distance, duration, waiting, routes });
});

test('output that cannot be written is one line and exit 2', () => {
  const readOnly = openSync(scratch('kept.txt', 'kept'), 'r');
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, 'convert', town, '--to', 'json'], {
    stdio: ['ignore', readOnly, 'pipe'],
    encoding: 'utf8',
  });
  closeSync(readOnly);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: Standard output: .*\n$/)]);
});

test('check exits 1 and names the violations', () => {
  const { status, stdout } = run('check', town, scratch('bad.sol', 'Route 1 : 17 1\n'));
  expect(status).toBe(1);
  expect(stdout).toMatch(/Infeasible.*Stop 2 is never visited/s);
});

test('a result that needs more than the fleet is reported, with exit 1', () => {
  const { status, stdout } = run(
    'solve',
    scratch('small-fleet.txt', readFileSync(town, 'utf8').replace(/^\d+/, '1')),
    '--set',
    'k=1',
  );
  expect([status, stdout]).toEqual([1, expect.stringContaining('Over the fleet')]);
});

test('a time limit ends a run and says so', () => {
  expect(commandJson('solve', examplePath('rush-hour'), '--set', 'k=1000', '--time-limit', '0.2').ending).toMatch(
    /time limit of 0.2 s/,
  );
});

test('bad input and bad usage exit 2 with the cause', () => {
  const cases = [
    [['solve', 'missing.txt'], /missing.txt: There is no such file/],
    [['solve', scratch('cut.txt', '2 10 1\n0 0 0 0 0 99 0 0 0\n1 5 5 4 0 50 1 0 2\n')], /Line 3: .*there is no stop 2/],
    [['solve', town, '--preset', 'best'], /Choose from: tuned, printed/],
    [['solve', town, '--set', 'delta=7'], /from 0.5 to 1/],
    [['solve', town, '--out', town], /would be overwritten/],
    [['solve'], /missing required argument/],
    [['slove', town], /no command “slove”/],
    [['bench', town, '--jobs', '0'], /whole number/],
  ];
  for (const [args, cause] of cases) {
    const { status, stdout, stderr } = run(...args);
    expect([args, status, stdout, stderr]).toEqual([args, 2, '', expect.stringMatching(cause)]);
  }
});

test('bench gives the results of solve, on any number of threads', () => {
  const csv = scratch('runs.csv');
  const { runs } = commandJson(
    'bench',
    town,
    examplePath('long-day'),
    '--set',
    'k=1',
    '--seeds',
    '2',
    '--jobs',
    '2',
    '--csv',
    csv,
  );
  const { distance, steps } = commandJson('solve', examplePath('long-day'), '--set', 'k=1', '--seed', '2');
  expect(runs[3]).toMatchObject({ instance: 'long-day', seed: 2, distance, steps });
  const [header, ...rows] = readFileSync(csv, 'utf8').trim().split('\n');
  expect(header.split(',')).toEqual(expect.arrayContaining(['instance', 'seed', 'vehicles', 'distance']));
  expect(rows).toHaveLength(4);
});

test('the server gives the build and the data folder alone, and explains a busy port', async ({ request }) => {
  mkdirSync(scratch('data'));
  scratch('data/shared.txt', 'shared');
  scratch('private.txt', 'private');
  const { url, stop } = await serveBuild('--data', scratch('data'));
  try {
    expect(await (await request.get(`${url}data/shared.txt`)).text()).toBe('shared');
    for (const path of ['data/..%2Fprivate.txt', '..%2Fcli%2Fmain.js', 'package.json']) {
      expect((await request.get(url + path)).status()).toBe(404);
    }
    const second = run('--port', new URL(url).port);
    expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('is in use')]);
  } finally {
    stop();
  }
});
