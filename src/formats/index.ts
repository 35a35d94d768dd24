import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { assertFileSize } from './common/limits';
import type { InstanceReading, SolutionReading } from './common/reading';
import { formatOf } from './detect';
import type { ReadOptions } from './instance/format';
import { OtherFormat } from './instance/format';
import { instanceFormats } from './instance/registry';
import type { RouteLine } from './solution/format';
import { instanceNamedIn } from './solution/instance-name';
import { solutionFormats } from './solution/registry';
import { readRouteLists } from './solution/route-lists';
import { decodeHead, decodeRows, decodeText } from './text/decode';
import { splitRows } from './text/rows';

export { nameOfFile } from './common/file-name';

const formatsRead = () =>
  `The formats are ${new Intl.ListFormat('en-GB').format(instanceFormats.map(({ name }) => name))}.`;

/** Throws an `InputError` that names the line and the cause. Zips and workbooks go through `unpack` first. */
export function readInstance(bytes: Uint8Array, options: ReadOptions = {}): InstanceReading {
  assertFileSize(bytes.length);
  const kind = formatOf(bytes);
  if (kind === 'solution') throw new InputError('This is a solution, not an instance.');
  if (kind === 'archive') throw new InputError('This is a zip archive or a workbook, which must be unpacked first.');
  const format = instanceFormats.find(({ id }) => id === kind);
  if (!format)
    throw new InputError(
      `this is in no format that is read. ${formatsRead()}`,
      splitRows(decodeRows(bytes))[0]?.line ?? 1,
    );
  try {
    return format.read(bytes, options);
  } catch (error) {
    throw error instanceof OtherFormat ? new InputError(`${error.message} ${formatsRead()}`) : error;
  }
}

export function readSolution(bytes: Uint8Array, instance: Instance): SolutionReading {
  const text = decodeText(bytes);
  if (!['solution', 'unknown', 'json'].includes(formatOf(bytes)))
    throw new InputError('No routes were found: this is an instance, not a solution.');
  let lines: RouteLine[] = [];
  for (const format of solutionFormats) if (lines.length === 0) lines = format.routesIn(text);
  return readRouteLists(lines, text, instance);
}

/** The name of the instance that a solution file says it solves. */
export function instanceNameOf(solution: Uint8Array): string | null {
  return instanceNamedIn(decodeHead(solution));
}
