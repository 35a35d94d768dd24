// Files that come together, as a workbook's sheets do, are seldom all instances.

import { InputError } from '../model/input-error';
import { type NamedFile, unpack } from './archive/unpack';
import { formatOf } from './detect';
import type { TableOptions } from './table/options';
import { parseTable } from './table/parse';
import { layoutOf } from './table/survey';

/** Of the tables that come together, those that list something else than orders, such as vehicles or prices. */
export function sideTables<File extends { readonly bytes: Uint8Array }>(
  tables: readonly File[],
  options: TableOptions = {},
): File[] {
  if (tables.length < 2) return [];
  const lacks = tables.map(({ bytes }) => {
    try {
      return layoutOf(parseTable(bytes), options).missingFields.length;
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  });
  return tables.filter((_, index) => lacks[index] > Math.min(...lacks));
}

/** A file that the user gave as a matrix. Of a workbook with many sheets, those that are matrices. */
export function matricesIn(file: NamedFile): NamedFile[] {
  const files = unpack(file);
  const matrices = files.filter(({ bytes }) => formatOf(bytes) === 'matrix');
  return matrices.length > 0 ? matrices : files.slice(0, 1);
}
