import { expect, test } from 'vitest';
import { withObjective } from '../model/objective';
import { experimentWith } from '../testing/experiment-results';
import { randomInstance } from '../testing/instances';
import { describeEvidence } from './comparison';
import { toldApart } from './namesakes';
import { instanceRows } from './paper-tables';
import { rankVariants } from './ranking';
import { rankingTable } from './result-tables';
import { resultRows, solvedRuns } from './results';

const paper = { ...randomInstance(), fleet: 12 };
const byDistance = (vehicleCost) => withObjective(paper, 'distance', vehicleCost);

/** Each setting is given as [vehicles, distance], and the number of seeds may follow. */
function ranked(instances, ...settings) {
  const design = {
    seeds: settings[2] ?? 8,
    axes: [{ key: 'k', values: [1, 2] }],
    instances: instances.map((instance, index) => ({ name: `i${index}`, instance })),
  };
  const coverage = experimentWith([], design, ({ variant, seed }) => ({
    vehicles: settings[variant][0],
    distance: settings[variant][1] + seed / 100,
  }));
  const solved = solvedRuns(coverage.runs, coverage.results);
  const ranking = rankVariants(coverage.definition, solved);
  const { comparison } = ranking.variants.find((variant) => variant.comparison);
  return {
    coverage,
    solved,
    ranks: ranking.variants.map(({ rank }) => rank),
    finding: comparison.finding,
    evidence: describeEvidence(comparison, ranking.terms).join('; '),
    text: JSON.stringify(rankingTable(coverage, ranking, [])),
  };
}

test('by distance, the shorter setting wins with more vehicles, and nothing speaks of vehicles first', () => {
  expect(ranked([paper], [9, 1000], [10, 800]).ranks).toEqual([1, 2]);
  const { ranks, finding, evidence, text } = ranked([byDistance()], [9, 1000], [10, 800]);
  expect([ranks, finding, evidence]).toEqual([[2, 1], 'worse', '+25.00% distance, p < 0.001']);
  expect(text).toContain('Objective: least distance.');
  expect(text).not.toMatch(/fewe(r|st) vehicles|equal fleets|0.05 vehicles/i);
});

test('by distance, equal costs are the same whatever their vehicles, once a rare bad run is ruled out', () => {
  expect(ranked([byDistance()], [9, 1000], [11, 1000])).toMatchObject({ ranks: [1, 1], finding: 'noise' });
  expect(ranked([byDistance()], [9, 1000], [11, 1000], 100).finding).toBe('same');
});

test('a cost for vehicles counts, and follows the released columns of the CSV', () => {
  const { ranks, evidence, coverage } = ranked([byDistance(300)], [9, 1000], [10, 800]);
  expect([ranks, evidence]).toEqual([[1, 2], '+2.70% cost, p < 0.001']);
  const [row] = resultRows(coverage.definition, coverage.runs, coverage.results);
  expect(row).toMatchObject({ objective: 'distance', cost: 3700.01 });
  expect(Object.keys(row).join()).toMatch(/,error,.*objective,cost/);
});

test('runs that need more than the fleet has come last', () => {
  const { ranks, evidence } = ranked([byDistance()], [12, 1000], [13, 800]);
  expect([ranks, evidence]).toEqual([[1, 2], '+1.00 over the fleet, p < 0.001']);
});

test('with two objectives, extra vehicles are measured only where they count', () => {
  const { evidence, text } = ranked([paper, byDistance()], [9, 800], [10, 1000]);
  expect(evidence).toBe('+1.00 vehicles, p < 0.001; +25.00% distance otherwise');
  expect(text).toContain('Objectives: fewest vehicles for i0; least distance for i1.');
});

test('the paper’s figures stand only beside runs under its order', () => {
  const known = { paper: { vehicles: 9 }, best: { vehicles: 9 } };
  const rows = instanceRows([{ known }, { known }], ranked([paper, byDistance()], [9, 800], [10, 700]).solved);
  expect(rows.map((row) => [row.ours.vehicles, row.paper, row.best])).toEqual([
    [9, known.paper, known.best],
    [10, undefined, undefined],
  ]);
});

test('one instance under several objectives is told apart by them', () => {
  const subjects = [paper, byDistance(), byDistance(50)].map((instance) => ({ name: 'a', instance }));
  expect(toldApart(subjects).map(({ name }) => name)).toEqual([
    'a (fewest vehicles)',
    'a (least distance)',
    'a (least distance plus 50 a vehicle)',
  ]);
});
