import { setImmediate } from 'node:timers/promises';
import type { Command } from 'commander';
import { readingJson, solutionJson } from '../api/json';
import { nameOfFile } from '../formats';
import { routeIds, writeSolution } from '../formats/solution/write-solution';
import { describeBounds, roundedDown } from '../model/bound-wording';
import { costAtLeast, distanceAtLeast, isBetter, isOptimal, NO_BOUNDS, OPTIMALITY_TOLERANCE } from '../model/bounds';
import { caveatText } from '../model/caveats';
import { checkSolution } from '../model/checker';
import { type Instance, requestsOf } from '../model/instance';
import { costOf, type Objective, type Result } from '../model/objective';
import { scoreIfFeasible } from '../model/scored-solution';
import type { Solution } from '../model/solution';
import { counted } from '../model/wording';
import { Proof, quickSearch } from '../run/proof';
import { Run } from '../run/run';
import { newScript } from '../run/script';
import { presetSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { whyUnprovable } from '../solver/bound/limits';
import { positiveSeconds } from './figure-flags';
import { type LoadedInstance, loadReading, loadSolution, servable } from './files';
import { assertWritable, writeResults } from './output-files';
import { ExitCode, exitCodeOf, ProgressLine, verdictText } from './report';
import { addTableOptions, type TableFlags } from './table-options';

const SLICE_MS = 100;
/** The most of the time that finding a first solution may take. */
const SEARCH_SHARE = 0.2;
const MOST_REQUESTS_FOR_QUICK_SEARCH = 60;

interface BoundOptions extends TableFlags {
  readonly timeLimit: number;
  readonly out?: string;
  readonly json?: boolean;
}

export function addBound(program: Command): void {
  addTableOptions(program.command('bound'))
    .description('prove how good a solution is')
    .argument('<file>', 'the instance')
    .argument('[solution]', 'the solution to judge; without it, one is found')
    .option('--time-limit <seconds>', 'stop after this long, with what is proved by then', positiveSeconds, 10)
    .option('--out <solution>', "write the best solution met, in SINTEF's layout")
    .option('--json', 'print one JSON object')
    .action(bound);
}

async function bound(path: string, solutionPath: string | undefined, options: BoundOptions): Promise<void> {
  // The clock starts with the process, so that reading a large file counts too.
  let deadline = 1000 * options.timeLimit;
  const loaded = loadReading(path, options);
  const instance = solutionPath ? loaded.instance : servable(loaded);
  if (options.out) assertWritable(options.out, [path, solutionPath ?? [], options.matrix ?? []].flat());
  const solution = solutionPath
    ? loadSolution(solutionPath, loaded).solution
    : findSolution(instance, Math.max(10, SEARCH_SHARE * (deadline - performance.now())));
  const start = scoreIfFeasible(instance, solution);
  if (!start) return refuse(nameOfFile(path), loaded, solution, options);
  const loadHighs = async () => (await import('highs')).default();
  const proof = new Proof({ instance, start, known: NO_BOUNDS, judges: solutionPath ? 'start' : 'best', loadHighs });
  const progress = new ProgressLine();
  process.once('SIGINT', () => {
    deadline = 0;
  });
  while (!(await proof.advance(SLICE_MS)) && performance.now() < deadline) {
    progress.show(
      `${(performance.now() / 1000).toFixed(0)} s: ${describeBounds(proof.findings.bounds, proof.judged, instance.fleet)}`,
    );
    await setImmediate();
  }
  progress.clear();
  report(nameOfFile(path), loaded, proof, options);
}

function findSolution(instance: Instance, milliseconds: number): Solution {
  const timed = presetSettings(algorithmById('lns'), undefined, { seed: 1, timeLimit: milliseconds / 1000 });
  const isSmall = requestsOf(instance).length <= MOST_REQUESTS_FOR_QUICK_SEARCH;
  const run = isSmall ? quickSearch(instance, 1) : new Run(instance, newScript('lns', timed));
  run.advance({ to: 'end' }, milliseconds);
  while (true) {
    const { best } = run.frame();
    if (best) return best;
    run.advance({ to: 'end' }, SLICE_MS);
  }
}

/** No plan is shorter: 0, unless legs are negative. Each task is left once, and entered at most once from the depot. */
function distanceFloor({ stops: { length }, matrices }: Instance): number {
  let floor = 0;
  for (let task = 1; matrices && task < length; task++) {
    const onward = matrices.distance.subarray(task * length, (task + 1) * length);
    floor +=
      Math.min(0, matrices.distance[task]) +
      onward.reduce((least, leg, to) => (leg < least && to !== task ? leg : least), 0);
  }
  return floor;
}

/** The fields of a proof are all there, with the bounds that hold of anything. */
function refuse(name: string, loaded: LoadedInstance, solution: Solution, { json }: BoundOptions): void {
  const { instance } = loaded;
  const verdict = checkSolution(instance, solution);
  const floor = distanceFloor(instance);
  const nothing = {
    vehiclesAtLeast: 0,
    distanceAtLeast: floor,
    costAtLeast: floor,
    optimal: false,
  };
  console.log(
    json
      ? JSON.stringify({
          instance: name,
          ...solutionJson(instance, solution, verdict),
          ...nothing,
          ...readingJson(loaded),
        })
      : verdictText(verdict, loaded),
  );
  console.error('An infeasible solution cannot be judged. Mend it, or leave it out to have one found.');
  process.exitCode = ExitCode.infeasible;
}

function scoreText(objective: Objective, result: Result): string {
  const cost = objective.vehicleCost > 0 ? `, cost ${costOf(objective, result).toFixed(2)}` : '';
  return `${counted(result.vehicles, 'vehicle')}, distance ${result.distance.toFixed(2)}${cost}`;
}

function report(
  name: string,
  loaded: LoadedInstance,
  { findings: { instance, objective, bounds, best }, judged }: Proof,
  { json, out }: BoundOptions,
): void {
  const verdict = checkSolution(instance, judged.solution);
  const obstacle = whyUnprovable(instance);
  const isProvable = !obstacle;
  const claim = (score: Result) => obstacle ?? describeBounds(bounds, score, instance.fleet);
  const proved = {
    vehiclesAtLeast: bounds.vehiclesAtLeast,
    distanceAtLeast: isProvable ? distanceAtLeast(bounds, judged.vehicles) : distanceFloor(instance),
    costAtLeast: isProvable ? costAtLeast(bounds, judged.vehicles) : distanceFloor(instance),
    optimal: verdict.feasible && isOptimal(bounds, judged),
  };
  const better = isBetter(objective, best, judged)
    ? {
        vehicles: best.vehicles,
        distance: best.distance,
        cost: costOf(objective, best),
        optimal: isOptimal(bounds, best),
        routes: routeIds(instance, best.solution),
      }
    : null;
  if (json) {
    const loners = bounds.incompatible.map((pickup) => instance.stops[pickup].id);
    const details = { tolerance: OPTIMALITY_TOLERANCE, loners, better, seconds: performance.now() / 1000 };
    console.log(
      JSON.stringify({
        instance: name,
        ...solutionJson(instance, judged.solution, verdict),
        ...proved,
        ...details,
        ...readingJson(loaded),
      }),
    );
  } else {
    console.log(verdictText(verdict, loaded));
    const caveats = isProvable && caveatText(instance);
    console.log(claim(judged) + (caveats ? ` Caveats: ${caveats}` : ''));
    if (isProvable && !proved.optimal) {
      const cost = `${objective.vehicleCost > 0 ? 'cost' : 'distance'} ${roundedDown(proved.costAtLeast).toFixed(2)}`;
      console.log(`Lower bound: ${counted(proved.vehiclesAtLeast, 'vehicle')}, ${cost}`);
    }
    if (better) {
      console.log(
        `A better solution was met${better.optimal ? ', and is optimal' : ''}: ${scoreText(objective, better)}`,
      );
      for (const [index, ids] of better.routes.entries()) console.log(`Route ${index + 1} : ${ids.join(' ')}`);
    }
  }
  writeResults([out, () => writeSolution(instance, best.solution, { name, reference: claim(best) })]);
  process.exitCode = exitCodeOf(verdict.feasible);
}
