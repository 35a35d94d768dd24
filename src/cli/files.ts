import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { nameOfFile, readInstance, readSolution } from '../formats';
import { isClutter } from '../formats/archive/clutter';
import { type NamedFile, unpack } from '../formats/archive/unpack';
import { assertFileSize } from '../formats/common/limits';
import type { InstanceReading, SolutionReading } from '../formats/common/reading';
import { formatsAmong, matricesIn, placesIn } from '../formats/companions';
import { matricesOf, placesOf } from '../formats/matrix/beside';
import type { TableOptions } from '../formats/table/options';
import { plainLabel, quoted } from '../formats/text/words';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { withoutImpossible } from '../model/leave-out';
import { withObjective } from '../model/objective';
import { unservableText } from '../model/servability';
import { firstFew } from '../model/wording';
import { aboutFile } from './file-errors';
import { adviceOn, type TableFlags, tableOptionsFrom, withAdvice } from './table-options';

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
  const given = {
    ...tableOptionsFrom(flags),
    matrices: flags.matrix?.flatMap(matrixFiles),
    places: flags.places ? placesFile(flags.places) : undefined,
  };
  const found = filesUnder(path).flatMap((each) => {
    const all = aboutFile(each, () => unpack({ path: each, bytes: readBytes(each) }));
    const formats = formatsAmong(all, given);
    const files = all.map((file, at) => ({ ...file, format: formats[at] }));
    const chosen = flags.sheet === undefined ? undefined : aboutFile(each, () => sheetNamed(flags.sheet ?? '', files));
    const matricesBeside = (file: (typeof files)[number]) => (given.matrices ? [] : matricesOf(file, files));
    return files.flatMap((file) => {
      const isInstance = (!isFolder && files.length === 1) || !NO_INSTANCES.includes(file.format);
      if (chosen ? file === chosen : isInstance) {
        const read = () => {
          const beside = placesOf(file, files);
          const places = given.places ?? (beside && placesIn(beside));
          return readWithFlags(file, { ...given, matrices: given.matrices ?? matricesBeside(file), places }, flags);
        };
        return { sheet: file.sheet, load: () => ({ ...reporting(file.path, read), path: file.path }) };
      }
      if (!chosen && file.format !== 'places' && !files.flatMap(matricesBeside).includes(file))
        console.error(`warning: ${file.path}: Passed over, as it is no instance.`);
      return [];
    });
  });
  if (found.length === 0) throw new InputError(`${path}: There is no instance in it.`);
  return found;
}

const NO_INSTANCES = ['solution', 'matrix', 'places', 'unknown'];

const listOfSheets = (files: readonly { sheet?: string }[]) =>
  firstFew(
    files.flatMap(({ sheet }) => (sheet ? quoted(sheet) : [])),
    12,
    ', ',
  );

function sheetNamed<File extends NamedFile>(name: string, files: readonly File[]): File {
  const found =
    files.find(({ sheet }) => sheet === name) ??
    files.find(({ sheet }) => sheet && plainLabel(sheet) === plainLabel(name));
  if (found) return found;
  const sheets = listOfSheets(files);
  throw new InputError(
    sheets
      ? `It has no sheet ${quoted(name)} with anything on it. Its sheets are ${sheets}.`
      : '--sheet is for a workbook, and this is none.',
  );
}

const placesFile = (path: string) => aboutFile(path, () => placesIn({ path, bytes: readBytes(path) }));
const matrixFiles = (path: string) => aboutFile(path, () => matricesIn({ path, bytes: readBytes(path) }));

function readWithFlags({ path, bytes }: NamedFile, options: TableOptions, flags: TableFlags): InstanceReading {
  try {
    const reading = readInstance(bytes, options);
    if (reading.table) console.error(`${path}: ${reading.table.summary}`);
    const instance = flags.skipImpossible ? withoutImpossible(reading.instance) : reading.instance;
    if (instance.stops.length === 1) throw new InputError(`No request is left.\n${unservableText(reading.instance)}`);
    const skipped =
      instance === reading.instance
        ? []
        : unservableText(reading.instance)
            .split('\n')
            .map((line) => `Left out: ${line}`);
    return {
      ...reading,
      instance: withChosenObjective(instance, flags),
      warnings: [...reading.warnings, ...adviceOn(reading, flags), ...skipped],
    };
  } catch (error) {
    throw withAdvice(error);
  }
}

/** A cost for vehicles implies the objective that has one. */
function withChosenObjective(instance: Instance, { objective, vehicleCost }: TableFlags): Instance {
  if (objective === undefined && vehicleCost === undefined) return instance;
  if (objective === 'vehicles' && vehicleCost)
    throw new InputError('--vehicle-cost is for --objective distance. With vehicles first, no distance outweighs one.');
  return withObjective(instance, objective ?? 'distance', vehicleCost ?? instance.vehicleCost);
}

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

export function servable({ path, instance, table }: LoadedInstance): Instance {
  const faults = unservableText(instance);
  if (!faults) return instance;
  const advice = table?.doubts.length ? ' Mind the warnings above, which may be the cause.' : '';
  throw new InputError(`${path}: ${faults}\nTo plan the other requests, add --skip-impossible.${advice}`);
}

/** A solution of the instance, in any layout that is read. */
export function loadSolution(path: string, { instance, path: instancePath }: LoadedInstance): SolutionReading {
  const names = { name: nameOfFile(instancePath) };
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
