import { describe, expect, test } from 'vitest';
import { TABLE_WRITERS } from '../formats/text/table-text';
import { benchmarks } from '../instances/catalogue';
import { experimentWith } from '../testing/experiment-results';
import { describeWithLatex, typeset } from '../testing/pdflatex';
import { runCaption } from './captions';
import { describeSeeds, warningsOf } from './coverage';
import { classRows, instanceRows, paperTable, totalRow } from './paper-tables';
import { rankVariants } from './ranking';
import { rankingTable, runTable } from './result-tables';
import { solvedRuns } from './results';

const solvedOf = ({ runs, results }) => solvedRuns(runs, results);
const axes = [{ key: 'k', values: [1, 2] }];

function paperTables(pattern, resultOf) {
  const known = benchmarks.filter(({ name, paper }) => paper && pattern.test(name));
  const names = known.map(({ name }) => name);
  const coverage = experimentWith(names, { kind: 'paper' }, resultOf);
  const subjects = known.map((each) => ({ name: each.name, known: each }));
  const rows = instanceRows(subjects, solvedOf(coverage));
  return [
    paperTable(coverage, [...rows, totalRow(rows) ?? []].flat(), false),
    paperTable(coverage, classRows(rows, benchmarks), true),
  ];
}

function ranked(coverage) {
  const records = coverage.definition.instances.map(() => ({ vehicles: 9, distance: 1000, label: 'Best known' }));
  return rankingTable(coverage, rankVariants(coverage.definition, solvedOf(coverage)), records);
}

test('a whole experiment has no warning, and one line of seeds', () => {
  const coverage = experimentWith(['a', 'b'], { axes });
  expect([warningsOf(coverage), describeSeeds(coverage)]).toEqual([[], 'Seeds 1 to 3.']);
});

test('the seeds named are those that gave a result', () => {
  const coverage = experimentWith(['a', 'b'], { axes }, ({ index }) => (index === 4 ? 'died' : index < 7 ? {} : null));
  expect(describeSeeds(coverage)).toBe(
    'Seeds 1 to 3 for K = 1 on a. Seeds 1, 3 for K = 2 on a. Seed 1 for K = 1 on b. No result for K = 2 on b.',
  );
  expect(warningsOf(coverage)).toEqual(['So far: 7 of 12 runs ended.', '1 run failed, and gave no result.']);
});

test.each([
  [0, 'Table 2: each instance'],
  [1, 'Table 2: each instance, ours from 1 seed'],
  [2, 'Table 2: each instance, our best of 2 seeds'],
  [4, 'Table 2: each instance, our best of 1 to 3 seeds'],
  [24, 'Table 2: each instance, our best of 3 seeds'],
])('the paper stopped after %i runs gives “%s”', (count, title) => {
  expect(paperTables(/^lc2/, ({ index }) => (index < count ? {} : null))[0].title).toBe(title);
});

test('a row of the paper says if it had fewer seeds, and an infeasible run never beats a feasible one', () => {
  const [{ cells, remarks }] = paperTables(/^lc2/, ({ index }) =>
    index > 3 ? null : index % 3 === 0 ? { feasible: false, vehicles: 1 } : {},
  );
  expect([cells[1][1], cells[2][1]]).toEqual(['10', '1']);
  expect([remarks[0], remarks[1], remarks.at(-1)]).toEqual([
    '',
    'Ours: 1 seed. Ours is infeasible.',
    'Ours: best of 1 to 3 seeds. Ours includes 1 infeasible result.',
  ]);
});

test('the caption of a pin says that its run is unfinished or infeasible', () => {
  const { definition, runs } = experimentWith(['a'], {});
  const pin = { slot: 1, subject: definition.instances[0], script: runs[0].script, solution: [], steps: 40 };
  expect(runCaption({ ...pin, goal: { to: 'tick' } })).toMatch(/^B: a, seed 1, 40 steps so far, infeasible\./);
  expect(runCaption({ ...pin, goal: { to: 'end' } })).not.toContain('so far');
  const changes = [{ tick: 9, step: 7, settings: { ...pin.script.settings, k: 77 }, move: { requests: [1] } }];
  expect(runCaption({ ...pin, goal: { to: 'end' }, script: { ...pin.script, changes } })).toMatch(
    /; then K = 77 from step 7; a move by hand at step 8\.$/,
  );
});

describe.each(Object.entries(TABLE_WRITERS))('a copy as %s', (_, write) => {
  test('says which seeds its findings rest on while added ones have yet to end', () => {
    const added = { axes, seeds: 10, looks: 2, earlierSeeds: 5 };
    const text = write(ranked(experimentWith(['a'], added, ({ seed }) => (seed <= 8 ? {} : null))));
    expect(text).toContain('rest on the first 5 seeds');
  });

  test.each([ranked, runTable])('of a stopped sweep says what qualifies it', (tableOf) => {
    const text = write(
      tableOf(experimentWith(['Monday'], { axes }, ({ index }) => index < 4 && { feasible: index > 0 })),
    );
    for (const words of ['So far: 4 of 6 runs', '1 run ended infeasible', 'Instance: Monday', 'Seed 1 for K = 2'])
      expect(text).toContain(words);
  });

  test('of Table 2 marks the misprint of lc203', () => {
    const text = write(paperTables(/^lc2/)[0]);
    expect(text).toMatch(/^(lc203,.*Misprint|\| lc203 ¹|lc203 \$\^\{1\}\$)/m);
    expect(text).toMatch(/our best of 3 seeds/);
    expect(text).toContain('Misprint, lc203: The distance of 585.56');
  });
});

test('in LaTeX, our figures stay beside the paper’s, and a finding beside its evidence', () => {
  expect(TABLE_WRITERS.LaTeX(paperTables(/./, () => ({ duration: 4640, waiting: 250 }))[0])).toMatch(
    /Ours\}.*The paper/,
  );
  const sweep = experimentWith(['a'], { axes, seeds: 8 }, ({ variant, seed }) => ({
    distance: 1000 + 50 * variant + seed,
  }));
  expect(TABLE_WRITERS.LaTeX(ranked(sweep))).toMatch(/Against.*Evidence/);
});

describeWithLatex('pdflatex', () => {
  const names = ['α-Ω Zürich 東京 🚚', 'orders_of_the_week_2026_10_09_final_(2)_#1&co'];
  const varied = ({ index, variant, seed }) => ({
    feasible: index !== 3,
    vehicles: 10 + ((variant * seed) % 3),
    distance: 12_345 + 100 * variant + seed,
  });
  const grid = [
    { key: 't0', values: [0.5, 5, 50, 5000] },
    { key: 'delta', values: [0.5, 0.9, 0.95, 0.999] },
  ];
  const parts = ['the tabu set', 'emptying a route', 'PD-Rearrange'].map((label) => ({ label, settings: {} }));
  const [instances, means] = paperTables(/./, ({ index }) => (index < 160 ? { vehicles: 9 + (index % 7) } : null));

  test.each([
    ['Table 2 of 56 instances', instances],
    ['Table 3', means],
    ['a sweep', ranked(experimentWith([names[0]], { axes, seeds: 12 }, varied))],
    ['a grid on two instances', ranked(experimentWith(names, { axes: grid, seeds: 8 }, varied))],
    ['an ablation', ranked(experimentWith(names, { kind: 'ablation', parts }, varied))],
    ['every run of a sweep', runTable(experimentWith(['lr104', 'lrc208'], { axes, seeds: 20 }))],
    ['every run of a grid', runTable(experimentWith(names, { axes: grid }, varied))],
  ])('sets %s within the page', { timeout: 60_000 }, (_, table) => {
    const { status, complaints, widths, heights } = typeset(TABLE_WRITERS.LaTeX(table));
    expect([status, complaints]).toEqual([0, []]);
    expect(widths.length).toBeGreaterThan(0);
    expect(Math.max(...widths)).toBeLessThanOrEqual(345.5);
    expect(Math.max(...heights)).toBeLessThan(450);
  });
});
