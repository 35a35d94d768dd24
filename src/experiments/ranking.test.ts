import { expect, test } from 'vitest';
import { benchmarks } from '../instances/catalogue';
import { examples } from '../instances/examples';
import { VEHICLES_FIRST } from '../model/objective';
import { classRows, instanceRows, totalRow } from './paper-tables';
import { conclusionOf, describeSummary, isTiedFirst, rankVariants } from './ranking';
import { solvedRun } from './results';

const instances = examples.slice(0, 2).map(({ label, build }) => ({ name: label, instance: build() }));
const definition = {
  kind: 'sweep',
  algorithm: 'li-lim',
  settings: { seed: 0 },
  axes: [{ key: 'k', values: [1, 2] }],
  parts: [],
  instances,
};

/** A run per seed, each written as "vehicles/distance". */
function runsOf(text, variant = 0, instance = 0) {
  return text.split(' ').map((result, seed) => {
    const [vehicles, distance] = result.split('/').map(Number);
    return solvedRun(
      { variant, instance, seed, objective: VEHICLES_FIRST },
      { vehicles, distance, duration: 0, waiting: 0, seconds: 1 },
    );
  });
}

test('fewer vehicles rank first, and a mean distance never mixes fleets', () => {
  const ranking = rankVariants(definition, [...runsOf('10/800 10/800 10/800'), ...runsOf('9/1000 9/1010 10/700', 1)]);
  expect(ranking.variants.map(({ rank }) => rank)).toEqual([2, 1]);
  expect(describeSummary(ranking.reference, ranking)).toEqual({
    vehicles: '9.33',
    cost: '1,005.00',
    note: '2 of 3 with 9',
  });
  expect(conclusionOf(definition, ranking)).toBe('K = 2 ranks first. Against it, 1 setting needs more seeds to tell.');
});

test('a setting that wins by running longer is said to', () => {
  const slow = runsOf('9/1000 9/1000 9/1000', 1).map((run) => ({ ...run, seconds: 10 }));
  const ranking = rankVariants(definition, [...runsOf('9/1001 9/1000 9/1000'), ...slow]);
  expect(conclusionOf(definition, ranking)).toMatch(/^K = 2 ranks first, but takes 10 times as long as K = 1\./);
});

test('a large instance weighs no more than a small one', () => {
  const runs = [runsOf('2/110'), runsOf('2/100', 1), runsOf('50/10000', 0, 1), runsOf('50/10100', 1, 1)];
  const ranking = rankVariants(definition, runs.flat());
  expect(ranking.variants.map((variant) => describeSummary(variant, ranking).cost)).toEqual(['+5.00%', '+0.50%']);
});

test("the paper's own rows give its class mean, but only once the class is whole", () => {
  const subjects = benchmarks
    .filter((each) => each.class === 'LR1' && each.paper)
    .map((known) => ({ name: known.name, known }));
  const solved = subjects.flatMap(({ known }, instance) => [
    { ...known.paper, objective: VEHICLES_FIRST, instance, vehicles: 99, distance: 1 },
    { ...known.paper, objective: VEHICLES_FIRST, instance },
  ]);
  const [{ name, ours, paper }, ...others] = classRows(instanceRows(subjects, solved), benchmarks);
  expect([name, others]).toEqual(['LR1', []]);
  expect(ours.vehicles).toBeCloseTo(paper.vehicles, 2);
  expect(ours.distance).toBeCloseTo(paper.distance, 1);
  const partial = instanceRows(subjects, solved.slice(0, 4));
  expect(classRows(partial, benchmarks)[0].ours).toBeNull();
  expect(totalRow(partial)).toMatchObject({ name: 'Total of 2', paper: { vehicles: 36 } });
});

test('no tie ranks first', () => {
  const ranking = rankVariants(definition, [...runsOf('9/1000 9/1100 9/1200'), ...runsOf('9/1200 9/1100 9/1000', 1)]);
  expect(conclusionOf(definition, ranking)).toBe(
    'Tied for first: K = 1; K = 2. Against K = 1: 1 setting needs more seeds to tell.',
  );
  expect(ranking.variants.map((variant) => isTiedFirst(definition, ranking, variant))).toEqual([true, true]);
});

test.each([{ earlierSeeds: 5 }, {}])('added seeds that are cancelled take no finding away: %j', (known) => {
  const first = [...runsOf('9/1000 9/1001 9/1002 9/1003 9/1004'), ...runsOf('10/900 10/901 10/902 10/903 10/904', 1)];
  const before = rankVariants({ ...definition, seeds: 5 }, first);
  const more = { ...definition, seeds: 10, looks: 2, ...known };
  const after = rankVariants(more, [...first, { ...first[0], seed: 5, vehicles: 20 }]);
  expect(before.variants[1].comparison.finding).toBe('worse');
  expect(after.variants.map(({ comparison }) => comparison)).toEqual(
    before.variants.map(({ comparison }) => comparison),
  );
  expect(after.variants[0].runs).toHaveLength(6);
  expect(conclusionOf(more, after)).toMatch(/1 setting is worse\. This rests on the first 5 seeds/);
});

test('an instance that is listed twice is no more evidence than once', () => {
  const twice = { ...definition, instances: [instances[0], { ...instances[0], name: 'A copy' }] };
  const runs = [0, 1].flatMap((at) => [...runsOf('9/1 9/2 9/3', 0, at), ...runsOf('10/1 10/2 10/3', 1, at)]);
  expect(rankVariants(twice, runs).variants[1].comparison).toMatchObject({ pairs: 3, finding: 'noise' });
});
