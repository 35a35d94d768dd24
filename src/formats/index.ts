import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { isZip, type NamedFile, unpack } from './archive/unpack';
import { assertFileSize } from './common/limits';
import { type InstanceReading, type SolutionReading, withNegativeLegsNoted } from './common/reading';
import { formatOf } from './detect';
import type { ReadOptions } from './instance/format';
import { OtherFormat } from './instance/format';
import { instanceFormats } from './instance/registry';
import { type InstanceNames, readRoutes } from './solution/read-routes';
import { visitTableFormat } from './solution/visit-table';
import { findHeader } from './table/parse';
import { IncompleteTable } from './table/read-table';
import { decodeHead, decodeRows, decodeText } from './text/decode';
import { headOf } from './text/head';
import { splitRows } from './text/rows';

export { nameOfFile } from './common/file-name';

const formatsRead = () =>
  `The formats are ${new Intl.ListFormat('en-GB').format(instanceFormats.map(({ name }) => name))}.`;

/** Throws an `InputError` that names the line and the cause. Zips and workbooks go through `unpack` first. */
export function readInstance(bytes: Uint8Array, options: ReadOptions = {}): InstanceReading {
  assertFileSize(bytes.length);
  const detected = formatOf(bytes);
  // Flags about columns, places or a matrix say that the file is a table, if it has names on top at all.
  const isTold = options.named?.length || options.matrices?.length || options.places;
  const isToldTable = isTold && ['solution', 'matrix', 'unknown'].includes(detected);
  const kind = isToldTable && findHeader(decodeHead(bytes), { isSurelyTable: true }) ? 'table' : detected;
  if (kind === 'matrix')
    throw new InputError(
      'This is a matrix of travel times. It goes with a table of stops, and is no instance by itself.',
    );
  if (kind === 'solution') throw new InputError('This is a solution, not an instance.');
  if (kind === 'archive') throw new InputError('This is a zip archive or a workbook, which must be unpacked first.');
  const format = instanceFormats.find(({ id }) => id === kind);
  if (!format)
    throw new InputError(
      `this is in no format that is read. ${formatsRead()}`,
      splitRows(decodeRows(bytes))[0]?.line ?? 1,
    );
  try {
    const reading = format.read(bytes, options);
    return reading.table ? reading : withNegativeLegsNoted(reading);
  } catch (error) {
    throw error instanceof OtherFormat ? new InputError(`${error.message} ${formatsRead()}`) : error;
  }
}

/** Reads any solver's routes. Throws an `InputError` that says what was seen, rather than guess wildly. */
export function readSolution(bytes: Uint8Array, instance: Instance, names?: InstanceNames): SolutionReading {
  if (isZip(bytes)) return readFirstSolution(unpack({ path: '', bytes }), instance, names);
  const text = decodeText(bytes);
  // An instance's column of ids could pass for one route through every stop.
  if (isInstance(bytes)) throw new InputError('No routes were found: this is an instance, not a solution.');
  return readRoutes(text, instance, names);
}

/** From a workbook or a zip. Its other sheets may hold the orders, or notes. */
function readFirstSolution(files: readonly NamedFile[], instance: Instance, names?: InstanceNames): SolutionReading {
  const solutions = files.filter(({ bytes }) => formatOf(bytes) === 'solution');
  if (solutions.length > 1) throw new InputError(`It holds ${solutions.length} solutions. Name one file.`);
  return readSolution((solutions[0] ?? files[0]).bytes, instance, names);
}

/** Whether it reads as one, or would with the user's help. Many a solution only starts like an instance. */
function isInstance(bytes: Uint8Array): boolean {
  const format = formatOf(bytes);
  if (['solution', 'unknown', 'matrix'].includes(format)) return false;
  if (format === 'table' && visitTableFormat.recognise(headOf(bytes))) return false;
  try {
    return !!readInstance(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof IncompleteTable || (format === 'solomon' && /customer/i.test(decodeHead(bytes)));
  }
}

/** The name of the instance that a solution file says it solves. */
export function instanceNameOf(solution: Uint8Array): string | null {
  const head = decodeHead(solution);
  const named =
    /^[ \t"]*instance(?:[ \t_,;]*name)?[ \t",;]*:[ \t",;]*([^\r\n",;]+)/im.exec(head) ??
    /^\s*([a-z][\w.-]*)[ \t]*[\r\n]/i.exec(head);
  const name = named?.[1].trim();
  return name && !/^solution$/i.test(name) ? name : null;
}
