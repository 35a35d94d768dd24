import { isZip } from './archive/unpack';
import { instanceFormats } from './instance/registry';
import { solutionFormats } from './solution/registry';
import { bestMatch, headOf } from './text/head';

/** The id of an instance format, or `solution`, `archive` or `unknown`. */
export type Format = string;

/** Tells the format from the start of the file. It never throws: the reader names what is wrong. */
export function formatOf(bytes: Uint8Array): Format {
  if (isZip(bytes)) return 'archive';
  const format = bestMatch([...solutionFormats, ...instanceFormats], headOf(bytes));
  if (!format) return 'unknown';
  return 'read' in format ? format.id : 'solution';
}
