import { isZip } from './archive/unpack';
import { instanceFormats } from './instance/registry';
import { looksLikeMatrix } from './matrix/read-matrix';
import { solutionFormats } from './solution/registry';
import { splitLines } from './text/decode';
import { bestMatch, headOf } from './text/head';

/** The id of an instance format, or `solution`, `matrix`, `archive` or `unknown`. */
export type Format = string;

/** Tells the format from the start of the file. It never throws: the reader names what is wrong. */
export function formatOf(bytes: Uint8Array): Format {
  if (isZip(bytes)) return 'archive';
  const head = headOf(bytes);
  const format = bestMatch([...solutionFormats, ...instanceFormats], head);
  const isMarked = !head.isJson && format?.recognise(head) === 'marked';
  if (!isMarked && looksLikeMatrix(head.text, splitLines(head.text))) return 'matrix';
  if (!format) return 'unknown';
  return 'read' in format ? format.id : 'solution';
}
