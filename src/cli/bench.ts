import type { Command } from 'commander';
import { nameOfFile } from '../formats';
import { writeCsv } from '../formats/csv';
import { compareObjectives, type Objective, sumObjectives } from '../model/objective';
import { counted } from '../model/wording';
import { assertWritable, loadInstances, servable, writeText } from './files';
import { exitCodeOf, ProgressLine } from './report';
import { addRunOptions, type RunOptions, scriptFrom, wholeNumber } from './run-options';
import { solveAll } from './threads';

interface BenchOptions extends RunOptions {
  readonly seeds: number;
  readonly jobs: number;
  readonly csv?: string;
}

type Row = Objective & { instance: string; seed: number; feasible: boolean; steps: number; seconds: number };

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description('solve many instances with many seeds')
    .argument('<file...>', 'the instances, or zips or folders of them');
  addRunOptions(command)
    .option('--seeds <n>', 'how many seeds to run, counting up from --seed', wholeNumber(1, 10_000), 1)
    .option('--jobs <n>', 'how many runs at once', wholeNumber(1, 256), 1)
    .option('--csv <file>', 'write a row per run')
    .action(bench);
}

async function bench(paths: string[], options: BenchOptions): Promise<void> {
  const base = scriptFrom(options);
  const seeds = Array.from({ length: options.seeds }, (_, offset) => base.settings.seed + offset);
  const files = paths.flatMap((path) => loadInstances(path, options));
  const jobs = files.flatMap((file) => {
    const instance = servable(file);
    return seeds.map((seed) => ({ instance, script: { ...base, settings: { ...base.settings, seed } } }));
  });
  if (options.csv) assertWritable(options.csv, paths);

  const progress = new ProgressLine();
  const rows: Row[] = [];
  await solveAll(jobs, options.jobs, (index, { verdict: { violations: _violations, ...figures }, frame }) => {
    const instance = nameOfFile(files[Math.floor(index / seeds.length)].path);
    const { seed, ...settings } = frame.settings;
    const row = {
      instance,
      seed,
      ...figures,
      steps: frame.step,
      seconds: frame.seconds,
      algorithm: base.algorithm,
      ...settings,
    };
    rows[index] = row;
    const done = rows.filter(Boolean);
    // Written after every run, so that an interrupted benchmark keeps what it has.
    if (options.csv) writeText(options.csv, writeCsv(done));
    progress.show(`${done.length} of ${counted(jobs.length, 'run')} done`);
  });
  progress.clear();

  const totals = seeds.map((seed) => ({ seed, ...total(rows.filter((row) => row.seed === seed)) }));
  const best = sumObjectives(
    files.map((_, file) => rows.slice(file * seeds.length, (file + 1) * seeds.length).toSorted(compareObjectives)[0]),
  );
  if (options.json) console.log(JSON.stringify({ runs: rows, totals, best }));
  else {
    const width = Math.max(12, ...rows.map((row) => row.instance.length)) + 2;
    const line = (
      name: string,
      seed: number | string,
      { vehicles, distance, seconds }: Objective & { seconds?: number },
      note = '',
    ) =>
      console.log(
        `${name.padEnd(width)}${String(seed).padStart(5)}${String(vehicles).padStart(10)}${distance.toFixed(2).padStart(13)}${(seconds?.toFixed(2) ?? '').padStart(10)}${note}`.trimEnd(),
      );
    console.log(`${'instance'.padEnd(width)} seed  vehicles     distance   seconds`);
    for (const row of rows) line(row.instance, row.seed, row, row.feasible ? '' : '  infeasible');
    for (const sum of totals) line('total', sum.seed, sum);
    if (seeds.length > 1) line('best of seeds', '', best);
  }
  process.exitCode = exitCodeOf(rows.every((row) => row.feasible));
}

function total(rows: readonly Row[]) {
  return { ...sumObjectives(rows), seconds: rows.reduce((sum, row) => sum + row.seconds, 0) };
}
