import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readInstance } from '../formats';
import { isClutter } from '../formats/archive/clutter';
import { unpack } from '../formats/archive/unpack';
import { assertFileSize } from '../formats/common/limits';
import type { InstanceReading } from '../formats/common/reading';
import { formatOf } from '../formats/detect';
import { IncompleteTable, type TableOptions } from '../formats/table/read-table';
import { InputError, messageOf } from '../model/input-error';
import type { Instance } from '../model/instance';
import { assertServable } from '../model/servability';
import { TABLE_FLAGS } from './table-options';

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

function readBytes(path: string): Uint8Array {
  assertFileSize(statSync(path).size);
  return readFileSync(path);
}

export function readWith<T extends { warnings: readonly string[] }>(path: string, read: (bytes: Uint8Array) => T): T {
  return reporting(path, () => read(readBytes(path)));
}

function reporting<T extends { warnings: readonly string[] }>(path: string, read: () => T): T {
  const reading = aboutFile(path, read);
  for (const warning of reading.warnings) console.error(`warning: ${path}: ${warning}`);
  return reading;
}

export interface LoadedInstance extends InstanceReading {
  readonly path: string;
}

/** The instances in a file, a zip or a folder. Of many files, those that are no instance are passed over. */
export function loadInstances(path: string, options: TableOptions = {}): LoadedInstance[] {
  const isFolder = aboutFile(path, () => statSync(path).isDirectory());
  const paths = isFolder
    ? aboutFile(path, () => readdirSync(path, { recursive: true, encoding: 'utf8' }))
        .filter((name) => !isClutter(name))
        .sort()
        .map((name) => join(path, name))
        .filter((file) => aboutFile(file, () => statSync(file).isFile()))
    : [path];
  const loaded = paths.flatMap((each) => {
    const files = aboutFile(each, () => unpack({ path: each, bytes: readBytes(each) }));
    return files.flatMap((file) => {
      if ((!isFolder && files.length === 1) || !['solution', 'unknown'].includes(formatOf(file.bytes)))
        return [{ ...reporting(file.path, () => readWithFlags(file.bytes, options)), path: file.path }];
      console.error(`warning: ${file.path}: Passed over, as it is no instance.`);
      return [];
    });
  });
  if (loaded.length === 0) throw new InputError(`${path}: There is no instance in it.`);
  return loaded;
}

function readWithFlags(bytes: Uint8Array, options: TableOptions): InstanceReading {
  try {
    const reading = readInstance(bytes, options);
    const idle = formatOf(bytes) === 'table' ? [] : TABLE_FLAGS.filter((flag) => options[flag] !== undefined);
    return {
      ...reading,
      warnings: [...reading.warnings, ...idle.map((flag) => `Ignored --${flag}, which is for tables.`)],
    };
  } catch (error) {
    if (!(error instanceof IncompleteTable)) throw error;
    throw new InputError(`${error.message} Add ${error.missing.map((flag) => `--${flag}`).join(' and ')}.`);
  }
}

export function loadReading(path: string, options?: TableOptions): LoadedInstance {
  const loaded = loadInstances(path, options);
  if (loaded.length > 1)
    throw new InputError(`${path}: It holds ${loaded.length} instances. Name one file, or give them all to “bench”.`);
  return loaded[0];
}

export function loadInstance(path: string, options?: TableOptions): Instance {
  return loadReading(path, options).instance;
}

export function servable({ path, instance }: LoadedInstance): Instance {
  aboutFile(path, () => assertServable(instance));
  return instance;
}

export function loadServableInstance(path: string, options?: TableOptions): Instance {
  return servable(loadReading(path, options));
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
