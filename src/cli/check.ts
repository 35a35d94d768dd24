import type { Command } from 'commander';
import { checkJson } from '../api/json';
import { nameOfFile } from '../formats';
import { checkSolution } from '../model/checker';
import { loadReading, loadSolution } from './files';
import { exitCodeOf, printBestKnown, verdictText } from './report';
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
      const given = loadSolution(solutionPath, loaded);
      const { solution, statedCost } = given;
      const verdict = checkSolution(instance, solution);
      if (options.json) {
        console.log(JSON.stringify(checkJson(nameOfFile(path), loaded, given)));
      } else {
        console.log(verdictText(verdict, loaded));
        if (statedCost !== undefined) console.log(`The file states a cost of ${statedCost}.`);
        printBestKnown(loaded, verdict);
      }
      process.exitCode = exitCodeOf(verdict.feasible);
    });
}
