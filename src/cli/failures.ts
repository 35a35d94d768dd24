// A failure that is no verdict: of the input, of the memory, or of the output.

import { fstatSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { InputError, messageOf } from '../model/input-error';
import { systemCause } from './file-errors';
import { ExitCode } from './report';
import { printable } from './terminal';

export const OUT_OF_MEMORY = 'There is not enough memory.';

/** V8 gives most of these no code, only words. */
const MEMORY_FAULT =
  /ERR_WORKER_OUT_OF_MEMORY|ERR_MEMORY_ALLOCATION_FAILED|ERR_STRING_TOO_LONG|ENOMEM|out of memory|allocation failed|(could not|cannot) allocate|Invalid string length|Aborted\(OOM\)/i;

export const isOutOfMemory = (error: unknown): boolean =>
  !(error instanceof InputError) && MEMORY_FAULT.test(`${(error as NodeJS.ErrnoException)?.code} ${messageOf(error)}`);

/** Only a fault in the program itself keeps its stack, which a report of it needs. */
export function failureText(error: unknown): string {
  if (isOutOfMemory(error)) return `error: ${OUT_OF_MEMORY}`;
  const isExpected = error instanceof InputError || !!(error as NodeJS.ErrnoException)?.syscall;
  return isExpected ? `error: ${messageOf(error)}` : inspect(error);
}

function exitWith(text: string): never {
  console.error(printable(text));
  process.exit(ExitCode.badInput);
}

/** Left to Node, these would end in a stack trace and exit code 1, which means “infeasible”. */
export function catchProcessFailures(): void {
  const { stdout, stderr } = process;
  process.on('uncaughtException', (error) => exitWith(failureText(error)));
  // A reader that closes the pipe early, as `head` does, is no fault of ours.
  stdout.on('error', (error: NodeJS.ErrnoException) =>
    error.code === 'EPIPE' ? process.exit() : exitWith(`error: Standard output: ${systemCause(error)}`),
  );
  // The result may still get through, so the work goes on.
  let isWarningLost = false;
  stderr.on('error', (error: NodeJS.ErrnoException) => {
    isWarningLost ||= error.code !== 'EPIPE';
  });
  process.on('exit', () => {
    if (isWarningLost) process.exitCode = ExitCode.badInput;
  });
  if (!fstatSync(stdout.fd).isFile()) return;
  // Node takes a write that filled the disk halfway for a success.
  stdout._write = (chunk, _encoding, done) => {
    try {
      writeFileSync(stdout.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
