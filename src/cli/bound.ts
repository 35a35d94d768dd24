import type { Command } from 'commander';
import { BOUND_SECONDS, boundJson, prove } from '../api/proving';
import { nameOfFile } from '../formats';
import { writeSolution } from '../formats/solution/write-solution';
import { describeBounds, roundedDown } from '../model/bound-wording';
import { caveatText } from '../model/caveats';
import { checkSolution } from '../model/checker';
import type { Instance } from '../model/instance';
import type { Result } from '../model/objective';
import { counted } from '../model/wording';
import type { Proof } from '../run/proof';
import { whyUnprovable } from '../solver/bound/limits';
import { positiveSeconds } from './figure-flags';
import { loadReading, loadSolution, servable } from './files';
import { assertWritable, writeResults } from './output-files';
import { exitCodeOf, ProgressLine, verdictText } from './report';
import { addTableOptions, type TableFlags } from './table-options';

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
    .option(
      '--time-limit <seconds>',
      'stop after this long, with what is proved by then',
      positiveSeconds,
      BOUND_SECONDS,
    )
    .option('--out <solution>', "write the best solution met, in SINTEF's layout")
    .option('--json', 'print one JSON object')
    .action(bound);
}

async function bound(path: string, solutionPath: string | undefined, options: BoundOptions): Promise<void> {
  const loaded = loadReading(path, options);
  const instance = solutionPath ? loaded.instance : servable(loaded);
  if (options.out) assertWritable(options.out, [path, solutionPath ?? [], options.matrix ?? []].flat());
  const given = solutionPath ? loadSolution(solutionPath, loaded).solution : undefined;
  const progress = new ProgressLine();
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  // The clock starts with the process, so that reading a large file counts too.
  const proved = await prove(instance, given, {
    deadline: 1000 * options.timeLimit,
    signal: interruption.signal,
    onProgress: (proof) => progress.show(`${(performance.now() / 1000).toFixed(0)} s: ${claimOf(proof, proof.judged)}`),
  });
  progress.clear();
  const { solution, proof } = proved;
  const name = nameOfFile(path);
  const json = boundJson(name, loaded, proved, performance.now() / 1000);
  console.log(options.json ? JSON.stringify(json) : verdictText(checkSolution(instance, solution), loaded));
  if (proof) {
    if (!options.json) printProof(instance, claimOf(proof, proof.judged), json);
    const { best } = proof.findings;
    writeResults([
      options.out,
      () => writeSolution(instance, best.solution, { name, reference: claimOf(proof, best) }),
    ]);
  } else console.error('An infeasible solution cannot be judged. Mend it, or leave it out to have one found.');
  process.exitCode = exitCodeOf(json.feasible);
}

const claimOf = ({ findings: { instance, bounds } }: Proof, score: Result): string =>
  whyUnprovable(instance) ?? describeBounds(bounds, score, instance.fleet);

function printProof(instance: Instance, claim: string, json: ReturnType<typeof boundJson>): void {
  const { optimal, vehiclesAtLeast, costAtLeast, better } = json;
  const isProvable = !whyUnprovable(instance);
  const caveats = isProvable && caveatText(instance);
  console.log(claim + (caveats ? ` Caveats: ${caveats}` : ''));
  if (isProvable && !optimal) {
    const cost = `${instance.vehicleCost ? 'cost' : 'distance'} ${roundedDown(costAtLeast).toFixed(2)}`;
    console.log(`Lower bound: ${counted(vehiclesAtLeast, 'vehicle')}, ${cost}`);
  }
  if (!better) return;
  const cost = instance.vehicleCost ? `, cost ${better.cost.toFixed(2)}` : '';
  console.log(
    `A better solution was met${better.optimal ? ', and is optimal' : ''}: ${counted(better.vehicles, 'vehicle')}, distance ${better.distance.toFixed(2)}${cost}`,
  );
  for (const [index, ids] of better.routes.entries()) console.log(`Route ${index + 1} : ${ids.join(' ')}`);
}
