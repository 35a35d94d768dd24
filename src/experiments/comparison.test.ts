import { expect, test } from 'vitest';
import { FLAWS, falseAlarmRate, falseSameRate, SHAPES } from '../testing/false-alarms';
import { compareSettings, describeEvidence, describeFinding, fewestSeeds } from './comparison';
import { anyDifference, rankSumTest } from './rank-tests';

/** A run per seed, each written as "vehicles/distance". */
const runsOf = (text) =>
  text.split(' ').map((result, seed) => {
    const [excess, cost] = result.split('/').map(Number);
    return { instance: 0, seed, excess, cost };
  });

const against = (texts, plan) => compareSettings(texts.map(runsOf), { reference: 0, isChosen: true, ...plan });
const PAPER = { kind: 'vehicles', cost: 'distance' };
const BASE = '9/1000 9/1001 9/1002 9/1003 9/1004';
const LARGER = '10/900 10/910 10/905 10/900 11/900';

test.each([
  ['Worse', LARGER, BASE],
  ['Better', '9/980 9/981 9/985 9/979 9/990', BASE],
  ['Practically the same', '9/1001 9/1002 '.repeat(50).trim(), '9/1000 '.repeat(100).trim()],
  ['Close so far', '9/1000.5 9/1000.5 9/1000.6 9/1000.4 9/1000.5', '9/1000 9/1000 9/1000 9/1000 9/1000'],
  ['Not enough seeds', '9/990 9/1020 9/1001 9/1030 9/985', BASE],
  ['Not enough seeds', '9/1000 10/900 11/900 11/900', BASE],
  ['Not enough seeds', '12/2000 12/2000', BASE],
  ['Not enough seeds', `${'9/900 '.repeat(11)}10/900`, '9/1000 '.repeat(12).trim()],
  ['Same results so far', BASE, BASE],
  ['Same results', `${BASE} `.repeat(20).trim(), `${BASE} `.repeat(20).trim()],
])('the finding is "%s" for %s against %s', (finding, runs, reference) => {
  expect(describeFinding(against([reference, runs])[1])).toBe(finding);
});

test('distances are compared only in the pairs with equal fleets, and that is said', () => {
  const [, comparison] = against(['9/1000 9/1000 9/1000 9/1000', '9/1010 9/1010 9/1010 10/1']);
  expect(describeEvidence(comparison, PAPER)).toEqual(['+0.25 vehicles, p = 0.036', '+1.00% at equal fleets']);
});

test('five seeds can tell the worst of five settings, but not of many, and not at a second look', () => {
  const finding = (count, plan) => against([...Array(count - 1).fill(BASE), LARGER], plan).at(-1).finding;
  expect([finding(5), finding(9), finding(5, { looks: 2 })]).toEqual(['worse', 'noise', 'noise']);
  expect([fewestSeeds(5, 1, true), fewestSeeds(9, 1, true), fewestSeeds(9, 56, true)]).toEqual([5, 7, 1]);
});

test('the rank tests give the textbook p-values', () => {
  const scores = (...distances) => distances.map((distance) => ({ excess: 1, cost: distance }));
  // Of the 252 ways to share out ten ranks, 4 at each end are as extreme.
  expect(rankSumTest([[scores(1, 2, 3, 4, 7), scores(5, 6, 8, 9, 10)]])).toEqual({ p: 8 / 252, side: -1 });
  // With one seed on each instance, it is the sign test.
  expect(rankSumTest(Array(6).fill([scores(2), scores(1)]))).toEqual({ p: 2 / 64, side: 1 });
  // H = 7.2, whose tail with two degrees of freedom is e^(−H/2). The allowance for ties comes on top.
  expect(anyDifference([[scores(1, 2, 3), scores(4, 5, 6), scores(7, 8, 9)]])).toBeCloseTo(1.25 * Math.exp(-3.6), 12);
});

test.each(Object.keys(SHAPES))(
  'with results of %s, at most one sweep in twenty on like settings finds a difference',
  (name) => {
    expect(falseAlarmRate({ draw: SHAPES[name], settings: 5, seeds: 5 }, 400)).toBeLessThanOrEqual(0.05);
  },
);

test('five pairs with equal fleets leave the vehicles open, and say so apart from the distance', () => {
  const [, close, identical] = against([BASE, '9/1001 9/1001 9/1003 9/1003 9/1005', BASE], { isChosen: false });
  expect([close.finding, identical.finding]).toEqual(['noise', 'noise']);
  expect(describeEvidence(close, PAPER)).toEqual([
    '0.00 vehicles (−0.65 to +0.65)',
    '+0.06% distance (−0.27 to +0.39)',
  ]);
  expect(describeEvidence(identical, PAPER)).toEqual([
    '0.00 vehicles (−0.65 to +0.65)',
    '0.00% distance (−0.33 to +0.33)',
  ]);
});

test.each(Object.keys(FLAWS))('a setting that trails by %s is seldom called the same, at any look', (name) => {
  expect(falseSameRate(FLAWS[name], { settings: 2, seeds: 5, looks: 6 }, 100)).toBeLessThanOrEqual(0.05);
  expect(falseSameRate(FLAWS[name], { settings: 2, seeds: 100 }, 200)).toBeLessThanOrEqual(0.05);
});

test('no look takes more than its share of false alarms, so that any number of looks stays within 5%', () => {
  const many = [`${BASE} `, `${LARGER} `].map((text) => text.repeat(8).trim());
  const raw = rankSumTest([many.map(runsOf)]).p;
  const shares = Array.from({ length: 12 }, (_, look) => raw / against(many, { looks: look + 1 })[1].p);
  expect(shares.reduce((total, share) => total + share)).toBeLessThanOrEqual(1);
});

test('looks at 8, 16, 32 and 64 seeds raise at most one false alarm in twenty', () => {
  expect(falseAlarmRate({ draw: SHAPES['one fleet'], settings: 2, seeds: 8, looks: 4 }, 1000)).toBeLessThanOrEqual(
    0.05,
  );
}, 30_000);
