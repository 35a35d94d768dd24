import type { Command } from 'commander';
import { nameOfFile } from '../formats';
import { checkSolution } from '../model/checker';
import { bestKnownJson, printBestKnown } from './best-known';
import { loadReading, loadSolution } from './files';
import { exitCodeOf, readingJson, solutionJson, verdictText } from './report';
import { addTableOptions, type TableFlags } from './table-options';

export function addCheck(program: Command): void {
  addTableOptions(program.command('check'))
    .description('score a solution and name its violations')
    .argument('<file>', 'the instance')
    .argument('<solution>', 'the solution')
    .option('--json', 'print one JSON object')
    .action((path: string, solutionPath: string, options: TableFlags & { json?: boolean }) => {
      const loaded = loadReading(path, options);
      const { instance } = loaded;
      const { solution, statedCost, warnings } = loadSolution(solutionPath, loaded);
      const verdict = checkSolution(instance, solution);
      if (options.json) {
        const json = {
          ...solutionJson(instance, solution, verdict),
          statedCost,
          ...bestKnownJson(loaded, verdict),
          ...readingJson(loaded, warnings),
        };
        console.log(JSON.stringify({ instance: nameOfFile(path), ...json }));
      } else {
        console.log(verdictText(verdict, loaded));
        if (statedCost !== undefined) console.log(`The file states a cost of ${statedCost}.`);
        printBestKnown(loaded, verdict);
      }
      process.exitCode = exitCodeOf(verdict.feasible);
    });
}
