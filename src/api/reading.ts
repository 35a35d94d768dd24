// From a file's bytes and the user's flags to its instances.

import { readInstance } from '../formats';
import { type NamedFile, unpack } from '../formats/archive/unpack';
import type { InstanceReading } from '../formats/common/reading';
import { formatsAmong, placesIn } from '../formats/companions';
import { matricesOf, placesOf } from '../formats/matrix/beside';
import type { TableOptions } from '../formats/table/options';
import { plainLabel, quoted } from '../formats/text/words';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { withoutImpossible } from '../model/leave-out';
import { withObjective } from '../model/objective';
import { unservableText } from '../model/servability';
import { firstFew } from '../model/wording';
import { adviceOn, type ReadFlags, tableOptionsFrom, withAdvice } from './flags';

/** Told what was understood of a table, even if it is then refused. */
type OnTable = (summary: string) => void;

/** The instances in a file, a zip or a workbook, not yet read. Of many files, those that are no instance are passed over. */
export function contentsOf(
  whole: NamedFile,
  flags: ReadFlags,
  companions: Pick<TableOptions, 'matrices' | 'places'>,
  isOneOfMany = false,
) {
  const given = { ...tableOptionsFrom(flags), ...companions };
  const all = unpack(whole);
  const formats = formatsAmong(all, given);
  const files = all.map((file, at) => ({ ...file, format: formats[at] }));
  const isAlone = !isOneOfMany && files.length === 1;
  const chosen =
    flags.sheet === undefined
      ? files.filter(({ format }) => isAlone || !NO_INSTANCES.includes(format))
      : [sheetNamed(flags.sheet, files)];
  const matricesBeside = (file: (typeof files)[number]) => (given.matrices ? [] : matricesOf(file, files));
  const used = [...chosen, ...files.flatMap(matricesBeside)];
  const unused =
    flags.sheet === undefined ? files.filter((file) => file.format !== 'places' && !used.includes(file)) : [];
  return {
    passedOver: unused.map(({ path }) => path),
    instances: chosen.map((file) => ({
      path: file.path,
      sheet: file.sheet,
      read(onTable?: OnTable): InstanceReading {
        const beside = placesOf(file, files);
        const places = given.places ?? (beside && placesIn(beside));
        return readWithFlags(
          file,
          { ...given, matrices: given.matrices ?? matricesBeside(file), places },
          flags,
          onTable,
        );
      },
    })),
  };
}

const NO_INSTANCES = ['solution', 'matrix', 'places', 'unknown'];

export const listOfSheets = (files: readonly { sheet?: string }[]) =>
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

function readWithFlags(
  { bytes }: NamedFile,
  options: TableOptions,
  flags: ReadFlags,
  onTable?: OnTable,
): InstanceReading {
  try {
    const reading = readInstance(bytes, options);
    if (reading.table) onTable?.(reading.table.summary);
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
export function withChosenObjective(instance: Instance, { objective, vehicleCost }: ReadFlags): Instance {
  if (objective === undefined && vehicleCost === undefined) return instance;
  if (objective === 'vehicles' && vehicleCost)
    throw new InputError('--vehicle-cost is for --objective distance. With vehicles first, no distance outweighs one.');
  return withObjective(instance, objective ?? 'distance', vehicleCost ?? instance.vehicleCost);
}

export function servableIn({ instance, table }: InstanceReading): Instance {
  const faults = unservableText(instance);
  if (!faults) return instance;
  const advice = table?.doubts.length ? ' Mind the warnings above, which may be the cause.' : '';
  throw new InputError(`${faults}\nTo plan the other requests, add --skip-impossible.${advice}`);
}
