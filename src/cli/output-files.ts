import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, fstatSync, rmSync, type Stats, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../model/input-error';
import { aboutFile, SYSTEM_CAUSES } from './file-errors';
import { replaceFile } from './replace-file';
import { printable } from './terminal';

const isSame = (a: Stats, b: Stats) => a.ino !== 0 && a.ino === b.ino && a.dev === b.dev;

/** Fails now rather than after a long search, and never lets an output replace an input. */
export function assertWritable(path: string, inputs: readonly string[]): void {
  aboutFile(path, () => {
    const existing = existsSync(path) ? statSync(path) : null;
    if (existing?.isDirectory()) throw new InputError(SYSTEM_CAUSES.EISDIR);
    if (existing && inputs.some((input) => isSame(statSync(input), existing)))
      throw new InputError('This is an input, and would be overwritten.');
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

/** If it fails, an earlier file is left whole. */
export function writeText(path: string, text: string): void {
  aboutFile(path, () => {
    const earlier = statSync(path, { throwIfNoEntry: false });
    // By any name, our own streams keep the order of what is printed, and what they already hold.
    if (earlier && isSame(earlier, fstatSync(1))) process.stdout.write(text);
    else if (earlier && isSame(earlier, fstatSync(2))) process.stderr.write(printable(text));
    else if (!earlier || earlier.isFile()) replaceFile(path, text, earlier);
    else writeFileSync(path, earlier.isCharacterDevice() ? printable(text) : text);
  });
}

/** For what took time to compute. Each that has a path is tried, and goes to the temporary folder if that fails. */
export function writeResults(...results: readonly [path: string | undefined, text: () => string][]): void {
  const faults = results.flatMap(([path, text]) => {
    try {
      if (path) writeText(path, text());
      return [];
    } catch (error) {
      if (!path || !(error instanceof InputError)) throw error;
      const copy = rescue(basename(path), text());
      return copy ? `${error.message} The result is in ${copy} instead.` : error.message;
    }
  });
  if (faults.length > 0) throw new InputError(faults.join(' '));
}

function rescue(name: string, text: string): string | null {
  const copy = join(tmpdir(), `pdptw-lab-${randomUUID().slice(0, 8)}-${name}`);
  try {
    // Others can look into that folder.
    writeFileSync(copy, text, { flag: 'wx', mode: 0o600 });
    return copy;
  } catch {
    if (existsSync(copy)) rmSync(copy);
    return null;
  }
}
