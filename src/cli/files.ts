import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { contentsOf, listOfSheets, servableIn } from '../api/reading';
import { nameOfFile, readSolution } from '../formats';
import { isClutter } from '../formats/archive/clutter';
import { assertFileSize } from '../formats/common/limits';
import type { InstanceReading, SolutionReading } from '../formats/common/reading';
import { matricesIn, placesIn } from '../formats/companions';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { aboutFile } from './file-errors';
import type { TableFlags } from './table-options';

export function readBytes(path: string): Uint8Array {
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

/** The files in a folder, however deep, or the file itself. */
export function filesUnder(path: string): string[] {
  if (!aboutFile(path, () => statSync(path).isDirectory())) return [path];
  return aboutFile(path, () => readdirSync(path, { recursive: true, encoding: 'utf8' }))
    .filter((name) => !isClutter(name.replaceAll('\\', '/')))
    .sort()
    .map((name) => join(path, name))
    .filter((file) => aboutFile(file, () => statSync(file, { throwIfNoEntry: false })?.isFile()));
}

/** The instances in a file, a zip or a folder. Of many files, those that are no instance are passed over. */
export function loadInstances(path: string, flags: TableFlags = {}): LoadedInstance[] {
  return instancesIn(path, flags).map(({ load }) => load());
}

function instancesIn(path: string, flags: TableFlags): { sheet?: string; load(): LoadedInstance }[] {
  const isFolder = aboutFile(path, () => statSync(path).isDirectory());
  const companions = {
    matrices: flags.matrix?.flatMap(matrixFiles),
    places: flags.places ? placesFile(flags.places) : undefined,
  };
  const found = filesUnder(path).flatMap((each) => {
    const contents = aboutFile(each, () =>
      contentsOf({ path: each, bytes: readBytes(each) }, flags, companions, isFolder),
    );
    for (const other of contents.passedOver) console.error(`warning: ${other}: Passed over, as it is no instance.`);
    return contents.instances.map(({ path, sheet, read }) => {
      const readAloud = () => read((summary) => console.error(`${path}: ${summary}`));
      return { sheet, load: () => ({ ...reporting(path, readAloud), path }) };
    });
  });
  if (found.length === 0) throw new InputError(`${path}: There is no instance in it.`);
  return found;
}

const placesFile = (path: string) => aboutFile(path, () => placesIn({ path, bytes: readBytes(path) }));
const matrixFiles = (path: string) => aboutFile(path, () => matricesIn({ path, bytes: readBytes(path) }));

export function loadReading(path: string, flags: TableFlags = {}): LoadedInstance {
  const found = instancesIn(path, flags);
  if (found.length === 1) return found[0].load();
  throw new InputError(
    found.every(({ sheet }) => sheet)
      ? `${path}: It has orders on ${found.length} sheets: ${listOfSheets(found)}. Choose one with --sheet NAME, or give the workbook to “bench”.`
      : `${path}: It holds ${found.length} instances. Name one file, or give them all to “bench”.`,
  );
}

export function loadInstance(path: string, options?: TableFlags): Instance {
  return loadReading(path, options).instance;
}

export const servable = (loaded: LoadedInstance): Instance => aboutFile(loaded.path, () => servableIn(loaded));

/** A solution of the instance, in any layout that is read. */
export function loadSolution(
  path: string,
  { instance, path: instancePath }: LoadedInstance,
  mayHaveChanged = false,
): SolutionReading {
  const names = { name: nameOfFile(instancePath), mayHaveChanged };
  return readWith(path, (bytes) => readSolution(bytes, instance, names));
}

/** Windows leaves a pattern such as `*.txt` for the program to expand. */
export async function expandPatterns(paths: readonly string[]): Promise<string[]> {
  const isPattern = (path: string) => /[*?]/.test(path) && !existsSync(path);
  if (!paths.some(isPattern)) return [...paths];
  const { globSync } = await import('tinyglobby');
  return paths.flatMap((path) => {
    if (!isPattern(path)) return path;
    const pattern = path.replaceAll('\\', '/').replace(/[()[\]{}!+@]/g, '\\$&');
    const options = { absolute: isAbsolute(path), onlyFiles: false, expandDirectories: false };
    const matches = globSync(pattern, { ...options, caseSensitiveMatch: process.platform !== 'win32' });
    if (matches.length === 0) throw new InputError(`${path}: No file matches this pattern.`);
    return matches.sort();
  });
}

export function loadServableInstance(path: string, options?: TableFlags): Instance {
  return servable(loadReading(path, options));
}
