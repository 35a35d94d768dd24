import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addBench } from './bench';
import { addBound } from './bound';
import { addCheck } from './check';
import { addConvert } from './convert';
import { failureText } from './failures';
import { addGenerate } from './generate';
import { addGrade } from './grade';
import { ExitCode } from './report';
import { addServe } from './serve';
import { addSolve } from './solve';
import { withDepotJoined } from './table-options';
import { withGuardedTerminal } from './terminal';

/** Runs the command that the arguments name, and leaves its exit code in `process.exitCode`. It never throws. */
export function runCommand(args: readonly string[]): Promise<void> {
  const program = new Command('pdptw-lab')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .configureOutput({ writeErr: (text) => console.error(text.replace(/\n$/, '')) })
    .exitOverride();
  // Serving comes last, or the commands would inherit its tolerance of extra arguments.
  for (const add of [addSolve, addCheck, addBound, addGrade, addBench, addGenerate, addConvert, addServe]) add(program);
  return withGuardedTerminal(async () => {
    try {
      await program.parseAsync(withDepotJoined(args), { from: 'user' });
    } catch (error) {
      if (!(error instanceof CommanderError)) console.error(failureText(error));
      process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? ExitCode.fine : ExitCode.badInput;
    }
  });
}
