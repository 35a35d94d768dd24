import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readInstance } from '../formats';
import { assertFileSize } from '../formats/limits';
import { InputError, messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import { assertServable } from '../model/servability';

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
};

/** Puts the path in front of whatever goes wrong with it. */
export function aboutFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && !code) throw error;
    throw new InputError(`${path}: ${SYSTEM_CAUSES[code ?? ''] ?? messageOf(error)}`);
  }
}

export function readWith<T extends { warnings: readonly string[] }>(path: string, read: (bytes: Uint8Array) => T): T {
  const reading = aboutFile(path, () => {
    assertFileSize(statSync(path).size);
    return read(readFileSync(path));
  });
  for (const warning of reading.warnings) console.error(`warning: ${path}: ${warning}`);
  return reading;
}

export function loadInstance(path: string): Instance {
  return readWith(path, readInstance).instance;
}

export function loadServableInstance(path: string): Instance {
  const instance = loadInstance(path);
  aboutFile(path, () => assertServable(instance));
  return instance;
}

/** Fails now rather than after a long search, and never lets an output replace an input. */
export function assertWritable(path: string, inputs: readonly string[]): void {
  aboutFile(path, () => {
    const existing = existsSync(path) ? statSync(path) : null;
    if (existing?.isDirectory()) throw new InputError(SYSTEM_CAUSES.EISDIR);
    const isSameFile = (input: string) => statSync(input).ino === existing?.ino && statSync(input).dev === existing.dev;
    if (inputs.some(isSameFile)) throw new InputError('This is an input, and would be overwritten.');
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

export function writeText(path: string, text: string): void {
  aboutFile(path, () => writeFileSync(path, text));
}
