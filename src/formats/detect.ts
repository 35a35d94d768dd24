import { isZip } from './archive/unpack';
import { instanceFormats } from './instance/registry';
import { listsOrders } from './lists-orders';
import { looksLikeMatrix } from './matrix/read-matrix';
import { solutionFormats } from './solution/registry';
import { splitLines } from './text/decode';
import { bestMatch, headOf } from './text/head';

/** The id of an instance format, or `solution`, `matrix`, `archive` or `unknown`. Among other files it may be `places`. */
export type Format = string;

const formats = new WeakMap<Uint8Array, Format>();

/** Tells the format from the start of the file. It never throws: the reader names what is wrong. */
export function formatOf(bytes: Uint8Array): Format {
  const format = formats.get(bytes) ?? detect(bytes);
  formats.set(bytes, format);
  return format;
}

function detect(bytes: Uint8Array): Format {
  if (isZip(bytes)) return 'archive';
  const head = headOf(bytes);
  const format = bestMatch([...solutionFormats, ...instanceFormats], head);
  const isMarked = !head.isJson && format?.recognise(head) === 'marked';
  if (!isMarked && looksLikeMatrix(head.text, splitLines(head.text))) return 'matrix';
  if (!format) return 'unknown';
  if ('read' in format) return format.id;
  return !isMarked && !head.isJson && listsOrders(head.text) ? 'table' : 'solution';
}

/** For a file that starts like an instance: whether its rows are as uneven as routes are, or it lists visits. */
export function mayBeSolution(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  const format = bestMatch(instanceFormats, head);
  if (!format || format.recognise(head) === 'marked') return false;
  if (format.id === 'table') return solutionFormats.some((each) => each.recognise(head));
  return (
    head.figures.filter(({ cells }) => cells.length === head.usualWidth && cells.length >= 7).length <
    head.figures.length / 2
  );
}
