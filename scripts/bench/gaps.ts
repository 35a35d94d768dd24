// Holds the CSV of `pdptw-lab bench` against the best-known values. Usage: tsx scripts/bench/gaps.ts [--distance-only] CSV…
// `--distance-only` is for runs with `--objective distance`, and reads reference/li-lim-distance-only.csv in PDPTW_DATA.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import Papa from 'papaparse';
import { knownNamed } from '../../src/instances/catalogue';
import { describeGap } from '../../src/model/gap';
import { type Objective, VEHICLES_FIRST } from '../../src/model/objective';

interface Row {
  instance: string;
  seed: number;
  vehicles: number;
  distance: number;
  seconds: number;
  feasible: boolean;
}

const { values, positionals } = parseArgs({
  options: { 'distance-only': { type: 'boolean' } },
  allowPositionals: true,
});
const read = (path: string) =>
  Papa.parse<Row>(readFileSync(path, 'utf8').trim(), { header: true, dynamicTyping: true }).data;
const rows = positionals.flatMap(read);

function shortestKnown(): Row[] {
  if (!process.env.PDPTW_DATA) throw new Error('Set PDPTW_DATA to the folder of public data.');
  return read(`${process.env.PDPTW_DATA}/reference/li-lim-distance-only.csv`);
}

const shortest = values['distance-only'] && shortestKnown();
const objective: Objective = shortest ? { kind: 'distance', freeVehicles: Infinity, vehicleCost: 0 } : VEHICLES_FIRST;

function bestKnown({ instance, vehicles }: Row) {
  if (!shortest) return knownNamed(instance)?.best;
  const known = shortest.find((row) => row.instance === instance);
  // Vehicles do not count, so every run is level with its reference.
  return known && { vehicles, distance: known.distance };
}

for (const seed of new Set(rows.map((row) => row.seed))) {
  const runs = rows
    .filter((row) => row.seed === seed)
    .map((row) => {
      const best = bestKnown(row);
      if (!best) throw new Error(`${row.instance} has no best-known value.`);
      return { ...row, best, gap: describeGap(objective, row, best) };
    });
  type Run = (typeof runs)[number];
  const sum = (of: (run: Run) => number, among = runs) => among.reduce((total, run) => total + of(run), 0);
  const level = runs.filter((run) => run.vehicles === run.best.vehicles);
  const behind = runs.filter(({ gap }) => gap !== 'equal');
  const meanGap = sum((run) => (100 * (run.distance - run.best.distance)) / run.best.distance, level) / level.length;
  console.log(
    `seed ${seed}: ${runs.length} runs, ${sum((run) => Number(!run.feasible))} infeasible, ${sum((run) => run.seconds).toFixed(1)} s;`,
    `${sum((run) => run.vehicles)} vehicles${shortest ? '' : ` (best known ${sum((run) => run.best.vehicles)})`}, distance ${sum((run) => run.distance).toFixed(0)};`,
    `${runs.length - behind.length} best known; mean gap ${shortest ? `${meanGap.toFixed(3)}%` : `${meanGap.toFixed(2)}% on the ${level.length} at equal vehicles`}`,
  );
  console.log(`  ${behind.map(({ instance, gap }) => `${instance} ${gap}`).join(', ')}`);
}
