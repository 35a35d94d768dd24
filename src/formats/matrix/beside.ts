const folderOf = (path: string) => path.replace(/[^/]*$/, '');

/** A matrix belongs to the table beside it, if that is the only one there. */
export function matricesOf<File extends { readonly path: string; readonly format: string }>(
  table: File,
  files: readonly File[],
): File[] {
  const beside = (format: string) =>
    files.filter((file) => file.format === format && folderOf(file.path) === folderOf(table.path));
  return table.format === 'table' && beside('table').length === 1 ? beside('matrix') : [];
}
