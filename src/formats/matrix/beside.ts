const folderOf = (path: string) => path.replace(/[^/]*$/, '');

interface Sorted {
  readonly path: string;
  readonly format: string;
}

const beside = <File extends Sorted>(table: File, files: readonly File[], format: string) =>
  files.filter(
    (file) => table.format === 'table' && file.format === format && folderOf(file.path) === folderOf(table.path),
  );

/** A matrix belongs to the table beside it, if that is the only one there, and to every sheet of its workbook. */
export function matricesOf<File extends Sorted>(table: File, files: readonly File[]): File[] {
  const isSheet = /\.xls[xm]\/$/i.test(folderOf(table.path));
  return isSheet || beside(table, files, 'table').length === 1 ? beside(table, files, 'matrix') : [];
}

export const placesOf = <File extends Sorted>(table: File, files: readonly File[]): File | undefined =>
  beside(table, files, 'places')[0];
