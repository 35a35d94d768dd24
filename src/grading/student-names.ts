const partsOf = (path: string) => path.replace(/(?<=[^/])\.\w{1,5}$/, '').split('/');

/**
 * For files that hold no name: the last part of each path that no other path has.
 * A course platform may give each student a folder, in which the files are all called alike.
 */
export function namesFromPaths(paths: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const path of paths) for (const part of new Set(partsOf(path))) counts.set(part, (counts.get(part) ?? 0) + 1);
  return paths.map((path) => partsOf(path).findLast((part) => counts.get(part) === 1) ?? path.replace(/.*\//, ''));
}
