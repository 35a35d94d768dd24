import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { decodeHead, decodeRows, decodeText, parseJson } from './decode';
import { FORMATS_READ, formatOf } from './detect';
import { instanceFromJson, isInstanceJson } from './json';
import { readLiLim } from './li-lim';
import { assertFileSize, assertTaskCount } from './limits';
import type { InstanceReading, Progress, SolutionReading } from './reading';
import { readRopkeCordeau } from './ropke-cordeau';
import { splitRows } from './rows';
import { readSartoriBuriol } from './sartori-buriol';
import { readSections } from './sections';
import { instanceNamedIn, readRoutes } from './solution';
import { readTable, type TableOptions } from './table';
import { parseTable } from './table/parse';
import { readVrplib } from './vrplib';

export { nameOfFile } from './file-name';

/** What a table lacks may be given here. Other formats state it all themselves. */
export interface ReadOptions extends TableOptions {
  readonly onProgress?: Progress;
}

/** Throws an `InputError` that names the line and the cause. Zips and workbooks go through `unpack` first. */
export function readInstance(bytes: Uint8Array, options: ReadOptions = {}): InstanceReading {
  assertFileSize(bytes.length);
  switch (formatOf(bytes)) {
    case 'li-lim':
      return readLiLim(splitRows(decodeRows(bytes)));
    case 'ropke-cordeau':
      return readRopkeCordeau(splitRows(decodeRows(bytes)));
    case 'sartori-buriol':
      return readSartoriBuriol(readSections(bytes, options.onProgress));
    case 'vrplib':
      return readVrplib(readSections(bytes, options.onProgress));
    case 'table':
      return readTable(parseTable(bytes), options);
    case 'json':
      return readJson(decodeText(bytes));
    case 'solomon':
      throw new InputError(
        "This is a VRPTW in Solomon's layout, with no pairs. Pair it up first, in the generator or with “pdptw-lab generate --solomon FILE”.",
      );
    case 'solution':
      throw new InputError('This is a solution, not an instance.');
    case 'archive':
      throw new InputError('This is a zip archive or a workbook, which must be unpacked first.');
    case 'unknown':
      throw new InputError(
        `this is in no format that is read. ${FORMATS_READ}`,
        splitRows(decodeRows(bytes))[0]?.line ?? 1,
      );
  }
}

function readJson(text: string): InstanceReading {
  // Counted in the text, as parsing a huge file would take seconds.
  assertTaskCount((text.match(/"partner"/g)?.length ?? 0) - 1);
  const json = parseJson(text);
  if (!isInstanceJson(json)) throw new InputError(`This JSON is not an instance of PDPTW Lab. ${FORMATS_READ}`);
  const reading = instanceFromJson(json);
  if (reading.instance.stops.length === 1) throw new InputError('The file has a depot but no requests.');
  return reading;
}

export function readSolution(bytes: Uint8Array, instance: Instance): SolutionReading {
  const text = decodeText(bytes);
  if (!['solution', 'unknown', 'json'].includes(formatOf(bytes)))
    throw new InputError('No routes were found: this is an instance, not a solution.');
  return readRoutes(text, instance);
}

/** The name of the instance that a solution file says it solves. */
export function instanceNameOf(solution: Uint8Array): string | null {
  return instanceNamedIn(decodeHead(solution));
}
