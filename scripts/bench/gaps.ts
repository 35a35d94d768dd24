// Holds the CSV of `pdptw-lab bench` against the best-known values. Usage: tsx scripts/bench/gaps.ts CSV…
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { knownNamed } from '../../src/instances/catalogue';
import { describeGap } from '../../src/model/gap';
import { VEHICLES_FIRST } from '../../src/model/objective';

interface Row {
  instance: string;
  seed: number;
  vehicles: number;
  distance: number;
  seconds: number;
  feasible: boolean;
}

const rows = process.argv
  .slice(2)
  .flatMap((path) => Papa.parse<Row>(readFileSync(path, 'utf8').trim(), { header: true, dynamicTyping: true }).data);

for (const seed of new Set(rows.map((row) => row.seed))) {
  const runs = rows
    .filter((row) => row.seed === seed)
    .map((row) => {
      const best = knownNamed(row.instance)?.best;
      if (!best) throw new Error(`${row.instance} has no best-known value.`);
      return { ...row, best, gap: describeGap(VEHICLES_FIRST, row, best) };
    });
  type Run = (typeof runs)[number];
  const sum = (of: (run: Run) => number, among = runs) => among.reduce((total, run) => total + of(run), 0);
  const level = runs.filter((run) => run.vehicles === run.best.vehicles);
  const behind = runs.filter(({ gap }) => gap !== 'equal');
  const meanGap = sum((run) => (100 * (run.distance - run.best.distance)) / run.best.distance, level) / level.length;
  console.log(
    `seed ${seed}: ${runs.length} runs, ${sum((run) => Number(!run.feasible))} infeasible, ${sum((run) => run.seconds).toFixed(1)} s;`,
    `${sum((run) => run.vehicles)} vehicles (best known ${sum((run) => run.best.vehicles)}), distance ${sum((run) => run.distance).toFixed(0)};`,
    `${runs.length - behind.length} best known; mean gap ${meanGap.toFixed(2)}% on the ${level.length} at equal vehicles`,
  );
  console.log(`  ${behind.map(({ instance, gap }) => `${instance} ${gap}`).join(', ')}`);
}
