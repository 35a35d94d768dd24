import { nameOfFile } from '../../formats/common/file-name';
import type { SortedFile } from '../../formats/dropped-files';
import type { Candidate } from './store';

const stemOf = (path: string) => nameOfFile(path).toLowerCase();
const byPath = new Intl.Collator('en', { numeric: true });

/** A lone instance takes every solution. Among several, a solution goes by its header or its file's name. */
export function matchUp(instances: readonly SortedFile[], solutions: readonly SortedFile[]): Candidate[] {
  if (instances.length === 1) return [{ file: instances[0], solutions }];
  const names = solutions.map(({ path, solves }) => [stemOf(path), stemOf(path).split('.')[0], stemOf(solves ?? path)]);
  return instances
    .toSorted((a, b) => byPath.compare(a.path, b.path))
    .map((file) => {
      const stem = stemOf(file.path);
      return { file, solutions: solutions.filter((_, index) => names[index].includes(stem)) };
    });
}
