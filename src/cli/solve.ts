import { resolve } from 'node:path';
import type { Command } from 'commander';
import { type Start, solveJson, startOf } from '../api/json';
import { whyUnused } from '../experiments/idle-settings';
import { nameOfFile } from '../formats';
import { hasLabels } from '../formats/solution/order-keys';
import { writeScheduleCsv } from '../formats/solution/schedule-csv';
import { routeIds, writeSolution } from '../formats/solution/write-solution';
import { checkSolution } from '../model/checker';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { resultText } from '../model/objective-wording';
import { counted } from '../model/wording';
import { describeMending } from '../run/mend';
import { newScript, type Script } from '../run/script';
import { type Outcome, solveInSlices } from '../run/solve';
import { wholeNumber } from './figure-flags';
import { loadReading, loadSolution, servable } from './files';
import { assertWritable, writeResults } from './output-files';
import { exitCodeOf, ProgressLine, printBestKnown, verdictText } from './report';
import { addRunOptions, type RunOptions, scriptFrom, warnOfUnused } from './run-options';
import { scheduleText } from './schedule-text';
import { solveOnThreads } from './threads';

/** Without a byte-order mark, Excel garbles names that are not plain ASCII. */
const withMarkIfNeeded = (csv: string) => (/\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv);

export function addSolve(program: Command): void {
  const command = program.command('solve').description('solve an instance').argument('<file>', 'the instance');
  addRunOptions(command)
    .option('--from <solution>', 'start from this solution, and mend it if the instance has changed')
    .option('--jobs <n>', 'run this many consecutive seeds at once, and keep the best', wholeNumber(1, 256), 1)
    .option('--out <solution>', "write the solution in SINTEF's layout")
    .option('--schedule <file>', 'write a row per visit as CSV, with names and times')
    .action(solveFile);
}

async function solveFile(
  path: string,
  options: RunOptions & { jobs: number; from?: string; out?: string; schedule?: string },
): Promise<void> {
  const method = scriptFrom(options);
  warnOfUnused(method, options);
  const loaded = loadReading(path, options);
  const instance = servable(loaded);
  for (const out of [options.out, options.schedule]) if (out) assertWritable(out, [path, ...(options.matrix ?? [])]);
  if (options.out && options.schedule && resolve(options.out) === resolve(options.schedule))
    throw new InputError('--out and --schedule need different files.');
  const start = options.from === undefined ? undefined : startOf(instance, loadSolution(options.from, loaded, true));
  if (start) console.error(startText(instance, start));
  const script = newScript(method.algorithm, method.settings, start?.solution);
  const outcome = await (options.jobs > 1
    ? solveOnThreads({ instance, script }, options.jobs)
    : solveWithProgress(instance, script));
  const { solution, verdict, frame } = outcome;
  const name = nameOfFile(path);
  const json = solveJson(name, loaded, outcome, start);
  const { algorithm, settings, ending } = json;
  const isUsersOwn = !!loaded.table || hasLabels(instance);
  // A schedule goes by vehicle, and a dispatcher needs it to number the routes as their lines do.
  const days = isUsersOwn ? solution.map(({ stops }, vehicle) => ({ vehicle, stops })) : solution;
  if (options.json) {
    console.log(JSON.stringify(json));
  } else {
    console.log(verdictText(verdict, loaded));
    for (const [index, ids] of routeIds(instance, solution).entries())
      console.log(`Route ${index + 1} : ${ids.join(' ')}`);
    printBestKnown(loaded, verdict);
    if (isUsersOwn) console.log(scheduleText(instance, days));
    console.error(`${ending} ${counted(frame.step, 'step')} in ${frame.seconds.toFixed(2)} s.`);
    if (settings.t0 !== frame.script.settings.t0 && !whyUnused(script, 't0'))
      console.error(`T₀ was fitted to the instance: ${settings.t0}.`);
  }
  if (frame.script.scan === 'plain')
    console.error(
      'WebAssembly cannot run here, so the plain scan stood in. It takes other steps: to repeat this run elsewhere, add --set compiled=off.',
    );
  writeResults(
    [options.out, () => writeSolution(instance, solution, { name, reference: `${algorithm}, seed ${settings.seed}` })],
    [options.schedule, () => withMarkIfNeeded(writeScheduleCsv(instance, days))],
  );
  process.exitCode = exitCodeOf(verdict.feasible);
}

/** Ctrl-C ends the search early and keeps its best solution; a second one ends the process. */
async function solveWithProgress(instance: Instance, script: Script): Promise<Outcome> {
  const progress = new ProgressLine();
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  const outcome = await solveInSlices(instance, script, interruption.signal, ({ frame, verdict }) =>
    progress.show(`${frame.seconds.toFixed(0)} s, step ${frame.step}: ${resultText(instance, verdict)}`),
  );
  progress.clear();
  return outcome;
}

function startText(instance: Instance, start: Start): string {
  const done = describeMending(start, start.goneStops);
  return `Starting from ${resultText(instance, checkSolution(instance, start.solution))}${done ? `. Mended: ${done}` : ', as given'}.`;
}
