import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { runInProcess } from '../testing/command';
import { bound, check, readInstance, solve } from '.';

const PATH = 'src/instances/examples/market-town.txt';
const bytes = readFileSync(PATH);
const town = readInstance(bytes, { name: 'market-town' });
const HEADER = 'order,pickup x,pickup y,delivery x,delivery y,load';
const orders = (...rows) => readInstance([HEADER, ...rows].join('\n'), { capacity: 10, depot: '0,0' });
const pair = orders('A,1,0,2,0,1', 'B,3,0,4,0,1');

test.each([
  ['li-lim', 'k', 1],
  ['lns', 'iterations', 200],
])('%s gives the object that the command line prints', async (algorithm, key, value) => {
  const flags = ['--algorithm', algorithm, '--set', `${key}=${value}`, '--seed', '3', '--vehicle-cost', '20', '--json'];
  const printed = JSON.parse((await runInProcess(['solve', PATH, ...flags])).stdout);
  const instance = readInstance(bytes.toString(), { name: 'market-town', vehicleCost: 20 });
  const result = await solve(instance, { algorithm, settings: { [key]: value }, seed: 3 });
  expect(result).toStrictEqual({ ...printed, seconds: result.seconds });
  for (const routes of [result, result.routes, JSON.stringify(result)])
    expect(result).toMatchObject(check(instance, routes));
});

test('a signal from a timer ends the search, which keeps its best', async () => {
  const stop = new AbortController();
  const seen = [];
  const onStep = (best) => seen.push(best) && setTimeout(() => stop.abort());
  const result = await solve(town, { algorithm: 'lns', timeLimit: 3600, signal: stop.signal, onStep });
  const { step, routes, cost } = seen.at(-1);
  expect(result).toMatchObject({ routes, cost, ending: `Interrupted at step ${step}.` });
});

test('an earlier result is a start, even for other orders', async () => {
  const { from, feasible } = await solve(orders('C,5,0,6,0,1', 'B,3,0,4,0,1'), { from: await solve(pair) });
  expect([feasible, from.goneStops, from.added.length, from.moved]).toEqual([true, 2, 1, []]);
});

test('a bound proves a small instance, and judges no infeasible routes', async () => {
  expect(await bound(pair)).toMatchObject({ optimal: true, vehicles: 1, distance: 8 });
  expect(await bound(pair, { routes: [[1]] })).toMatchObject({ optimal: false, feasible: false });
});

test('a zip, an ArrayBuffer and matrices are read', () => {
  expect(readInstance(zipSync({ 'town.txt': bytes }).buffer).stops).toEqual(town.stops);
  const matrix = [1, 7].map((leg) => strToU8(`0,${leg},${leg}\n${leg},0,${leg}\n${leg},${leg},0`));
  const roads = readInstance(`${HEADER}\nA,1,0,2,0,1`, { capacity: 10, depot: '0,0', matrix });
  expect(check(roads, [[0, 1, 2, 0]])).toMatchObject({ duration: 3, distance: 21 });
});

test.each([
  [() => readInstance(), "must be a file's contents"],
  [() => readInstance('lr104.txt'), 'not its name'],
  [() => readInstance(`${HEADER}\nA,1,0,2,0,1`), 'Add `capacity` and `depot`'],
  [() => readInstance(bytes, { objective: 'time' }), 'field objective is wrong'],
  [() => readInstance(bytes, { objective: 'vehicles', vehicleCost: 3 }), '`vehicleCost` is for `objective`'],
  [() => solve({ ...town }), 'what readInstance returned'],
  [() => solve(town, { timelimit: 1 }), 'no such field. The fields here are: algorithm'],
  [() => solve(town, { algorithm: 'ants' }), 'ants'],
  [() => solve(town, { settings: { heat: 1 } }), 'no parameter “heat”'],
  [() => solve(town, { seed: -1 }), 'Seed must be'],
  [() => solve(town, { signal: new AbortController() }), 'AbortSignal'],
  [() => solve(orders('A,1,0,2,0,11')), '`skipImpossible`'],
  [() => check(town), 'lists of stop ids'],
  [() => check(town, [1, 2]), 'lists of stop ids'],
  [() => check(town, [[1, 999]]), 'no stop 999'],
  [() => check(pair, [[1, 0, 2]]), 'midway'],
  [() => bound(pair, [[1, 2]]), 'Its fields are: routes'],
])('bad arguments are named: %#', async (call, words) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(words),
  });
});
