// Files that come together, as a workbook's sheets do, are seldom all instances.

import { InputError } from '../model/input-error';
import { type NamedFile, unpack } from './archive/unpack';
import { formatOf, mayBeSolution } from './detect';
import type { TableOptions } from './table/options';
import { parseTable } from './table/parse';
import { layoutOf } from './table/survey';

/** Beside a table of orders, the files that only look like an instance: a list of vehicles, or notes with numbers. */
export function sideFiles<File extends { readonly bytes: Uint8Array }>(
  files: readonly File[],
  options: TableOptions = {},
): File[] {
  const tables = files.filter(({ bytes }) => formatOf(bytes) === 'table');
  if (files.length < 2 || tables.length === 0) return [];
  const notes = files.filter(
    ({ bytes }) => !['table', 'solution', 'matrix', 'unknown'].includes(formatOf(bytes)) && mayBeSolution(bytes),
  );
  if (tables.length === 1) return notes;
  const lacks = tables.map(({ bytes }) => {
    try {
      return layoutOf(parseTable(bytes), options).missingFields.length;
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  });
  return [...notes, ...tables.filter((_, index) => lacks[index] > Math.min(...lacks))];
}

/** A file that the user gave as a matrix. Of a workbook with many sheets, those that are matrices. */
export function matricesIn(file: NamedFile): NamedFile[] {
  const files = unpack(file);
  const matrices = files.filter(({ bytes }) => formatOf(bytes) === 'matrix');
  return matrices.length > 0 ? matrices : files.slice(0, 1);
}
