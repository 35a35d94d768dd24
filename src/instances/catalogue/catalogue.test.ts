import { expect, it } from 'vitest';
import { readInstance } from '../../formats';
import { writeLiLim } from '../../formats/instance/write-li-lim';
import { sumScores } from '../../model/objective';
import { instanceOf } from '../../testing/instances';
import { benchmark, dataBytes, describeWithData, referenceTable } from '../../testing/public-data';
import { INSTANCE_CLASSES } from '../classes';
import {
  BENCHMARK_SIZES,
  benchmarkNamed,
  benchmarks,
  creditOf,
  datedOf,
  knownNamed,
  recognise,
  recogniseBenchmark,
  searchBenchmarks,
} from '.';
import { fetchBenchmark, fetchPublishedSolution } from './download';
import { mirrorUrls } from './mirrors';
import { PAPER_CLASS_MEANS } from './paper';

const lc101 = benchmarkNamed('LC101');
const [jsdelivr, github] = mirrorUrls(lc101, 'txt');
const status = (code) => async () => new Response('', { status: code });
const hang = (_, { signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const serving = (files) => async (url) => new Response(files[url] ?? '', { status: files[url] ? 200 : 404 });

it('lists 354 instances by class and size', () => {
  expect(BENCHMARK_SIZES.map((size) => searchBenchmarks({ size }).length)).toEqual([56, 60, 60, 60, 60, 58]);
  expect(searchBenchmarks({ text: 'mixed long 200' }).map(({ name }) => name)).toContain('lrc2_2_1');
  expect(lc101).toMatchObject({ class: 'LC1', tasks: 106, best: { vehicles: 10, date: '2001-01-01' } });
});

it('dates a record by the day it was found, or else by its table, and names no finder that the table lacks', () => {
  const [old, recent] = ['bar-n100-1', 'bar-n100-6'].map((name) => knownNamed(name).best);
  expect(recent).toMatchObject({ vehicles: 3, distance: 784, foundBy: null, date: null });
  expect([lc101.best, old, recent].map(datedOf)).toEqual(['found 2001-01-01', 'found 2023-04-06', 'as of 2026-10-09']);
  expect(creditOf(old)).toBe('Found by R on 2023-04-06. Recorded by Sartori & Buriol, as of 2026-10-09.');
  expect(creditOf(recent)).toBe('Recorded by Sartori & Buriol, as of 2026-10-09. Its finder and day are not given.');
});

it.each(INSTANCE_CLASSES)("Table 3's means for %s are those of Table 2, or are noted as misprinted", (kind) => {
  const rows = searchBenchmarks({ class: kind, size: 100 }).map(({ paper }) => paper);
  const sum = sumScores(rows);
  const { vehicles, distance, misprint } = PAPER_CLASS_MEANS[kind];
  expect(sum.vehicles / rows.length).toBeCloseTo(vehicles, 1);
  if (misprint) expect(misprint).toContain((sum.distance / rows.length).toFixed(2));
  else expect(sum.distance / rows.length).toBeCloseTo(distance, 1);
});

it.each([
  ['404', status(404), /not found \(404\)/],
  ['429', status(429), /too many requests/],
  ['a time-out', hang, /timed out/],
  ['no network', () => Promise.reject(new TypeError('failed')), /no connection/],
  ['another file', async () => new Response(writeLiLim(instanceOf([[{}, {}]]))), /wrong hash/],
])('names %s for each source', async (_, fetch, cause) => {
  const { message } = await fetchBenchmark(lc101, { fetch, timeoutMs: 5 }).catch((error) => error);
  expect(message.split('\n')).toEqual(
    [/open it by hand/, cause, cause, cause].map((line) => expect.stringMatching(line)),
  );
});

it('asks no mirror unless a download is wanted', async () => {
  const asked = [];
  const fetch = (url) => asked.push(url) && status(404)();
  await expect(fetchBenchmark(lc101, { fetch, download: false })).rejects.toThrow(/data folder/);
  expect(asked.filter((url) => !url.startsWith('data/'))).toEqual([]);
});

describeWithData('with the public files', () => {
  it('holds the records of all 300 cities', () => {
    const table = Object.entries(referenceTable('road-records-2026-10.csv'));
    expect(table).toHaveLength(300);
    for (const [name, { vehicles, distance }] of table)
      expect(knownNamed(name).best).toMatchObject({ vehicles: Number(vehicles), distance: Number(distance) });
  });

  it('recognises every benchmark, and no edited one', () => {
    for (const entry of benchmarks) expect(recogniseBenchmark(benchmark(entry.name))).toBe(entry);
    const instance = benchmark('lc101');
    const stops = instance.stops.with(5, { ...instance.stops[5], late: 68 });
    for (const edit of [{ stops }, { capacity: 199 }, { fleet: 24 }])
      expect(recogniseBenchmark({ ...instance, ...edit })).toBeUndefined();
  });

  it.each([
    ['formats/lkh-lc101.pdptw', 'lc101'],
    ['formats/pyvrp-lrc206.vrp', 'lrc206'],
    ['road/bar-n100-1.txt', 'bar-n100-1'],
    ['formats/csv-nodes-LC1_2_1.csv', undefined],
  ])('knows %s as %s', (path, name) => {
    expect(recognise(readInstance(dataBytes(path), { capacity: 200 }))?.name).toBe(name);
  });

  it('prefers the data folder, and passes over a mirror with the wrong file', async () => {
    const right = dataBytes('li-lim/lc101.txt');
    const mirrors = { [jsdelivr]: dataBytes('li-lim/lc102.txt'), [github]: right };
    expect(await fetchBenchmark(lc101, { fetch: serving(mirrors) })).toMatchObject({
      url: github,
      instance: benchmark('lc101'),
    });
    const { url } = await fetchBenchmark(lc101, { fetch: serving({ ...mirrors, 'data/lc101.txt': right }) });
    expect(url).toBe('data/lc101.txt');
  });

  it('rescores a published solution, and refuses an infeasible one', async () => {
    const from = (body) => fetchPublishedSolution(lc101, benchmark('lc101'), { fetch: async () => new Response(body) });
    expect((await from(dataBytes('li-lim-solutions/lc101.sol'))).verdict.distance).toBeCloseTo(lc101.best.distance, 3);
    await expect(from('Route 1 : 1 2')).rejects.toThrow(/infeasible/);
  });
});
