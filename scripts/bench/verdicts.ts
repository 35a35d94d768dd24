// How often experiments on settings that are all alike report a difference, and how often settings that differ
// are called the same. Usage: tsx scripts/bench/verdicts.ts [CSV]
// With the CSV of `pdptw-lab bench FILE --seeds N`, results are also drawn from those real runs.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { pick } from '../../src/solver/random';
import { type Draw, FLAWS, falseAlarmRate, falseSameRate, SHAPES } from '../../src/testing/false-alarms';

const TRIALS = 2000;
const DESIGNS = [
  { settings: 2, seeds: 5 },
  { settings: 2, seeds: 20 },
  { settings: 3, seeds: 10 },
  { settings: 5, seeds: 5 },
  { settings: 5, seeds: 3, instances: 6 },
  { settings: 16, seeds: 10 },
  { settings: 9, seeds: 6, isAblation: true },
  { settings: 2, seeds: 5, looks: 4 },
  { settings: 2, seeds: 8, looks: 4 },
  { settings: 2, seeds: 1, looks: 8 },
  { settings: 3, seeds: 10, looks: 4 },
  { settings: 5, seeds: 5, looks: 4 },
  { settings: 9, seeds: 6, isAblation: true, looks: 4 },
];
const SAME_DESIGNS = [
  { settings: 2, seeds: 5 },
  { settings: 2, seeds: 100 },
  { settings: 2, seeds: 5, looks: 7 },
  { settings: 3, seeds: 160 },
];

const shapes = { ...SHAPES };
for (const path of process.argv.slice(2)) {
  const options = { header: true, dynamicTyping: true };
  const { data } = Papa.parse<{ vehicles: number; distance: number }>(readFileSync(path, 'utf8').trim(), options);
  const scores = data.map(({ vehicles, distance }) => ({ excess: vehicles, cost: distance }));
  shapes[path] = (random) => pick(random, scores);
}

function report(design: object, draws: Record<string, Draw>, rateOf: (draw: Draw) => number): void {
  const rates = Object.entries(draws).map(([name, draw]) => `${name} ${(100 * rateOf(draw)).toFixed(1)}%`);
  console.log(`${JSON.stringify(design)}: ${rates.join(', ')}`);
}

console.log('Falsely the same');
for (const design of SAME_DESIGNS) report(design, FLAWS, (flaw) => falseSameRate(flaw, design, TRIALS));
console.log('False alarms');
for (const design of DESIGNS) report(design, shapes, (draw) => falseAlarmRate({ ...design, draw }, TRIALS));
