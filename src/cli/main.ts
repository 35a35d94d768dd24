#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../model/input-error';
import { addBench } from './bench';
import { addBound } from './bound';
import { addCheck } from './check';
import { addConvert } from './convert';
import { addGenerate } from './generate';
import { addGrade } from './grade';
import { ExitCode } from './report';
import { addServe } from './serve';
import { addSolve } from './solve';
import { withDepotJoined } from './table-options';

const program = new Command('pdptw-lab')
  .description(description)
  .version(version)
  .enablePositionalOptions()
  .exitOverride();
// Serving comes last, or the commands would inherit its tolerance of extra arguments.
for (const add of [addSolve, addCheck, addBound, addGrade, addBench, addGenerate, addConvert, addServe]) add(program);

// A reader that closes the pipe early, as `head` does, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync(withDepotJoined(process.argv));
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(error instanceof InputError ? `error: ${error.message}` : error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? ExitCode.fine : ExitCode.badInput;
}
