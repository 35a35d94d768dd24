import type { Command } from 'commander';
import { nameOfFile, readSolution } from '../formats';
import type { TableOptions } from '../formats/table/read-table';
import { checkSolution } from '../model/checker';
import { loadInstance, readWith } from './files';
import { exitCodeOf, solutionJson, verdictText } from './report';
import { addTableOptions } from './table-options';

export function addCheck(program: Command): void {
  addTableOptions(program.command('check'))
    .description('score a solution and name its violations')
    .argument('<file>', 'the instance')
    .argument('<solution>', 'the solution')
    .option('--json', 'print one JSON object')
    .action((path: string, solutionPath: string, options: TableOptions & { json?: boolean }) => {
      const instance = loadInstance(path, options);
      const { solution } = readWith(solutionPath, (bytes) => readSolution(bytes, instance));
      const verdict = checkSolution(instance, solution);
      const json = { instance: nameOfFile(path), ...solutionJson(instance, solution, verdict) };
      console.log(options.json ? JSON.stringify(json) : verdictText(verdict));
      process.exitCode = exitCodeOf(verdict.feasible);
    });
}
