import { statSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { isDefinitionFile, readDefinition } from '../documents/experiment-file';
import {
  checkedAxes,
  type Definition,
  MOST_SEEDS,
  type PlannedRun,
  parseAxis,
  partsToAblate,
  plannedRuns,
} from '../experiments/definition';
import { toldApart } from '../experiments/namesakes';
import { describeProgress, secondsLeft } from '../experiments/progress';
import { isSolved, type RunResult, resultRows, solvedFrom } from '../experiments/results';
import { nameOfFile } from '../formats';
import { writeCsv } from '../formats/text/csv';
import { InputError } from '../model/input-error';
import { counted } from '../model/wording';
import { algorithmById } from '../solver/algorithms';
import { benchJson, benchText } from './bench-report';
import { OUT_OF_MEMORY } from './failures';
import { wholeNumber } from './figure-flags';
import { aboutFile } from './file-errors';
import { expandPatterns, loadInstances, readWith, servable } from './files';
import { assertWritable, writeText } from './output-files';
import { ExitCode, exitCodeOf, ProgressLine } from './report';
import { resultsFile } from './results-file';
import { addRunOptions, type RunOptions, scriptFrom, warnOfUnused } from './run-options';
import { threadPool } from './threads';

interface BenchOptions extends RunOptions {
  readonly seeds: number;
  readonly jobs: number;
  readonly sweep?: readonly string[];
  readonly ablation?: boolean;
  readonly shard?: { readonly part: number; readonly of: number };
  readonly csv?: string;
}

/** The options that leave an experiment's results as they are. */
const NEUTRAL_OPTIONS = ['jobs', 'shard', 'csv', 'json'];
const BAR_WIDTH = 24;

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description('solve many instances with many seeds, or run an experiment')
    .argument('<file...>', "the instances, or zips or folders of them; or one experiment's definition");
  addRunOptions(command)
    .option('--seeds <n>', 'how many seeds to run, counting up from --seed', wholeNumber(1, MOST_SEEDS), 1)
    .option('--sweep <key=values>', 'try each value, as t0=10,100; may be given twice', (axis, axes: string[] = []) => [
      ...axes,
      axis,
    ])
    .addOption(new Option('--ablation', 'switch off each part of the method in turn').conflicts('sweep'))
    .option('--jobs <n>', 'how many runs at once', wholeNumber(1, 256), 1)
    .option('--shard <i/n>', 'run only the i-th of n parts, counting from 1', parseShard)
    .option('--csv <file>', 'write a row per run')
    .action(async (paths, options) => bench(await expandPatterns(paths), options, command));
}

function parseShard(text: string): BenchOptions['shard'] {
  const [part, of] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (part >= 1 && part <= of) return { part, of };
  throw new InvalidArgumentError('It must be I/N with I from 1 to N, as 2/8.');
}

async function bench(paths: string[], options: BenchOptions, command: Command): Promise<void> {
  const definition = definitionInFile(paths, command) ?? definitionFromFlags(paths, options);
  const { part, of } = options.shard ?? { part: 1, of: 1 };
  const all = plannedRuns(definition);
  warnOfUnused(definition, options, definition.axes);
  const runs = all.filter(({ index }) => index % of === part - 1);
  if (options.csv) assertWritable(options.csv, paths);
  if (runs.length === 0) {
    console.error(`warning: Shard ${part}/${of} is empty, as there are only ${counted(all.length, 'run')}.`);
    const [blank] = resultRows(definition, all, [{ error: '' }]);
    if (options.csv) writeText(options.csv, `${Object.keys(blank).join(',')}\n`);
  }
  const { results, isWritten } = await runAll(definition, runs, options);
  console.log(
    options.json ? JSON.stringify(benchJson(definition, runs, results)) : benchText(definition, runs, results),
  );
  process.exitCode = exitCodeOf(results.every((result) => isSolved(result) && result.feasible));
  if (!isWritten) process.exitCode = ExitCode.badInput;
  const starved = results.filter((result) => !isSolved(result) && result.error === OUT_OF_MEMORY).length;
  if (starved > 0) throw new InputError(`${OUT_OF_MEMORY} ${counted(starved, 'run')} failed for lack of it.`);
}

function definitionInFile(paths: readonly string[], command: Command): Definition | null {
  const read = (bytes: Uint8Array) => ({ found: isDefinitionFile(bytes) && readDefinition(bytes), warnings: [] });
  const [definition] = paths
    .filter((path) => aboutFile(path, () => statSync(path).isFile()))
    .flatMap((path) => readWith(path, read).found || []);
  if (!definition) return null;
  if (paths.length > 1) throw new InputError("An experiment's definition holds its instances. Name no other file.");
  const clash = command.options.find(
    (option) =>
      command.getOptionValueSource(option.attributeName()) === 'cli' && !NEUTRAL_OPTIONS.includes(option.name()),
  );
  if (clash) throw new InputError(`${clash.long} cannot change an experiment's definition. Edit the file instead.`);
  return definition;
}

function definitionFromFlags(paths: readonly string[], options: BenchOptions): Definition {
  const { algorithm: id, settings } = scriptFrom(options);
  const algorithm = algorithmById(id);
  const axes = (options.sweep ?? []).map((text) => {
    const [, key, values] = /^([^=]*)=(.*)$/.exec(text) ?? [];
    if (!key) throw new InputError(`--sweep takes KEY=VALUE,VALUE…, not “${text}”.`);
    return parseAxis(algorithm, key, values);
  });
  return {
    kind: options.ablation ? 'ablation' : 'sweep',
    algorithm: id,
    settings,
    seeds: options.seeds,
    axes: checkedAxes(axes),
    parts: options.ablation ? partsToAblate(algorithm, settings) : [],
    instances: toldApart(
      paths
        .flatMap((path) => loadInstances(path, options))
        .map((file) => ({ name: nameOfFile(file.path), instance: servable(file) })),
    ),
  };
}

async function runAll(definition: Definition, runs: readonly PlannedRun[], options: BenchOptions) {
  const progress = new ProgressLine();
  const results: RunResult[] = [];
  const seconds: number[] = [];
  const csv = options.csv ? resultsFile(options.csv, () => writeCsv(resultRows(definition, runs, results))) : null;
  let done = 0;
  const showProgress = () => {
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / runs.length)).padEnd(BAR_WIDTH, '.');
    const left = secondsLeft(seconds, runs.length - done, options.jobs);
    progress.show(`[${bar}] ${describeProgress(done, runs.length, left)}`);
  };
  const record = (run: PlannedRun, result: RunResult) => {
    results[run.index] = result;
    done++;
    if (isSolved(result)) seconds.push(result.seconds);
    csv?.changed();
    showProgress();
  };
  await threadPool(
    runs.map((run) => ({ run, script: run.script, instance: definition.instances[run.instance].instance })),
    {
      lanes: options.jobs,
      onProgress: () => {
        csv?.writeIfDue();
        showProgress();
      },
      onOutcome: ({ run }, outcome) => record(run, solvedFrom(outcome)),
      onFailure: ({ run }, error) => record(run, { error }),
    },
  );
  progress.clear();
  return { results, isWritten: (await csv?.close()) ?? true };
}
