import { vi } from 'vitest';
import { runCommand } from '../cli/program';

/** What a user of the command would get. Commands that start threads need the build instead. */
export async function runInProcess(args) {
  const result = { stdout: '', stderr: '' };
  const print = (stream) => (text) => (result[stream] += `${text}\n`);
  vi.spyOn(console, 'log').mockImplementation(print('stdout'));
  vi.spyOn(console, 'error').mockImplementation(print('stderr'));
  vi.spyOn(process.stdout, 'write').mockImplementation(print('stdout'));
  try {
    await runCommand(args);
    return { ...result, exit: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}
