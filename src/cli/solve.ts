import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Command } from 'commander';
import { nameOfFile } from '../formats';
import { hasLabels } from '../formats/solution/order-keys';
import { writeScheduleCsv } from '../formats/solution/schedule-csv';
import { routeIds, writeSolution } from '../formats/solution/write-solution';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { counted } from '../model/wording';
import { Run } from '../run/run';
import type { Script } from '../run/script';
import { fittedSettings } from '../run/settings';
import { type Outcome, outcomeOf } from '../run/solve';
import { algorithmById } from '../solver/algorithms';
import { bestKnownJson, printBestKnown } from './best-known';
import { wholeNumber } from './figure-flags';
import { loadReading, servable } from './files';
import { assertWritable, writeResults } from './output-files';
import { exitCodeOf, ProgressLine, readingJson, solutionJson, verdictText } from './report';
import { addRunOptions, type RunOptions, scriptFrom } from './run-options';
import { scheduleText } from './schedule-text';
import { solveOnThreads } from './threads';

const SLICE_MS = 200;

/** Without a byte-order mark, Excel garbles names that are not plain ASCII. */
const withMarkIfNeeded = (csv: string) => (/\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv);

export function addSolve(program: Command): void {
  const command = program.command('solve').description('solve an instance').argument('<file>', 'the instance');
  addRunOptions(command)
    .option('--jobs <n>', 'run this many consecutive seeds at once, and keep the best', wholeNumber(1, 256), 1)
    .option('--out <solution>', "write the solution in SINTEF's layout")
    .option('--schedule <file>', 'write a row per visit as CSV, with names and times')
    .action(solveFile);
}

async function solveFile(
  path: string,
  options: RunOptions & { jobs: number; out?: string; schedule?: string },
): Promise<void> {
  const script = scriptFrom(options);
  const loaded = loadReading(path, options);
  const instance = servable(loaded);
  for (const out of [options.out, options.schedule]) if (out) assertWritable(out, [path, ...(options.matrix ?? [])]);
  if (options.out && options.schedule && resolve(options.out) === resolve(options.schedule))
    throw new InputError('--out and --schedule need different files.');
  const { solution, verdict, frame } = await (options.jobs > 1
    ? solveOnThreads({ instance, script }, options.jobs)
    : solveWithProgress(instance, script));
  const { algorithm } = frame.script;
  const settings = fittedSettings(algorithmById(algorithm), frame.script.settings, instance);
  const name = nameOfFile(path);
  const isUsersOwn = !!loaded.table || hasLabels(instance);
  // A schedule goes by vehicle, and a dispatcher needs it to number the routes as their lines do.
  const days = isUsersOwn ? solution.map(({ stops }, vehicle) => ({ vehicle, stops })) : solution;
  const ending = frame.ending ?? `Interrupted at step ${frame.step}.`;
  if (options.json) {
    const run = { algorithm, seed: settings.seed, settings, steps: frame.step, seconds: frame.seconds, ending };
    console.log(
      JSON.stringify({
        instance: name,
        ...solutionJson(instance, solution, verdict),
        ...run,
        ...bestKnownJson(loaded, verdict),
        ...readingJson(loaded),
      }),
    );
  } else {
    console.log(verdictText(verdict, loaded));
    for (const [index, ids] of routeIds(instance, solution).entries())
      console.log(`Route ${index + 1} : ${ids.join(' ')}`);
    printBestKnown(loaded, verdict);
    if (isUsersOwn) console.log(scheduleText(instance, days));
    console.error(`${ending} ${counted(frame.step, 'step')} in ${frame.seconds.toFixed(2)} s.`);
    if (settings.t0 !== frame.script.settings.t0) console.error(`T₀ was fitted to the instance: ${settings.t0}.`);
  }
  writeResults(
    [options.out, () => writeSolution(instance, solution, { name, reference: `${algorithm}, seed ${settings.seed}` })],
    [options.schedule, () => withMarkIfNeeded(writeScheduleCsv(instance, days))],
  );
  process.exitCode = exitCodeOf(verdict.feasible);
}

/** Ctrl-C ends the search early and keeps its best solution; a second one ends the process. */
async function solveWithProgress(instance: Instance, script: Script): Promise<Outcome> {
  const run = new Run(instance, script);
  const progress = new ProgressLine();
  let interrupted = false;
  process.once('SIGINT', () => {
    interrupted = true;
  });
  while (true) {
    const ended = run.advance({ to: 'end' }, SLICE_MS);
    const outcome = outcomeOf(instance, run.frame());
    if (outcome && (ended || interrupted)) {
      progress.clear();
      return outcome;
    }
    if (outcome)
      progress.show(
        `${outcome.frame.seconds.toFixed(0)} s, step ${outcome.frame.step}: ${counted(outcome.verdict.vehicles, 'vehicle')}, distance ${outcome.verdict.distance.toFixed(2)}`,
      );
    await setImmediate();
  }
}
