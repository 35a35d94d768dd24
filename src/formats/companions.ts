// Files that come together, as a workbook's sheets do, are seldom all instances.

import { InputError } from '../model/input-error';
import { type NamedFile, unpack } from './archive/unpack';
import { type Format, formatOf, mayBeSolution } from './detect';
import { layoutOf } from './table/layout';
import type { TableOptions } from './table/options';
import { parseTable, type Table } from './table/parse';
import { checkedPlaces, listsPlaces } from './table/places';

interface Bytes {
  readonly bytes: Uint8Array;
}

/** Undefined if the file is no table at all. */
function asked<Answer>({ bytes }: Bytes, question: (table: Table) => Answer): Answer | undefined {
  try {
    return question(parseTable(bytes));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const tablesAmong = <File extends Bytes>(files: readonly File[]) =>
  files.filter(({ bytes }) => formatOf(bytes) === 'table');

/** The tables that place what another of the files only names. */
export function placeLists<File extends Bytes>(files: readonly File[], options: TableOptions = {}): File[] {
  const naming =
    files.length < 2
      ? []
      : tablesAmong(files).filter((file) => asked(file, (table) => layoutOf(table, options).namesPlaces));
  return naming.length === 0 ? [] : files.filter((file) => !naming.includes(file) && asked(file, listsPlaces));
}

/**
 * The format of each of a zip's or a workbook's files. Beside a table of orders, a list of places is `places`, and a
 * file that only looks like an instance, as a list of vehicles or notes with numbers do, is `unknown`.
 */
export function formatsAmong(all: readonly Bytes[], options: TableOptions = {}): Format[] {
  const places = placeLists(all, options);
  const files = all.filter((file) => !places.includes(file));
  const tables = all.length < 2 ? [] : tablesAmong(files);
  const isNote = ({ bytes }: Bytes) =>
    tables.length > 0 && !['table', 'solution', 'matrix', 'unknown'].includes(formatOf(bytes)) && mayBeSolution(bytes);
  const lacks = tables.map((file) => {
    const lack = (table: Table) => {
      const { missingFields, namesPlaces } = layoutOf(table, options);
      return namesPlaces && places.length > 0 ? 0 : missingFields.length;
    };
    return tables.length === 1 ? 0 : (asked(file, lack) ?? Infinity);
  });
  const aside = [...files.filter(isNote), ...tables.filter((_, index) => lacks[index] > Math.min(...lacks))];
  return all.map((file) =>
    places.includes(file) ? 'places' : aside.includes(file) ? 'unknown' : formatOf(file.bytes),
  );
}

/** A file that the user gave as a table of places. Of a workbook with many sheets, the one that is. */
export function placesIn(file: NamedFile): Table {
  const files = unpack(file);
  return checkedPlaces(parseTable((files.find((each) => asked(each, listsPlaces)) ?? files[0]).bytes));
}

/** A file that the user gave as a matrix. Of a workbook with many sheets, those that are matrices. */
export function matricesIn(file: NamedFile): NamedFile[] {
  const files = unpack(file);
  const matrices = files.filter(({ bytes }) => formatOf(bytes) === 'matrix');
  return matrices.length > 0 ? matrices : files.slice(0, 1);
}
