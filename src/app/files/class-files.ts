// Tells a class's work, which is graded, from a few solutions, which are opened.

import { HAND_IN_FORMAT } from '../../documents/hand-in';
import { useGrading } from '../../features/grading/store';
import type { DroppedFile, SortedFile } from '../../formats/dropped-files';

/** Fewer solutions than this are more likely one person's, to be compared in Inspect. */
const FEWEST_OF_A_CLASS = 3;

const hasHandIns = (files: readonly SortedFile[]) => files.some(({ jsonFormat }) => jsonFormat === HAND_IN_FORMAT);

export const areManySolutions = (files: readonly SortedFile[]): boolean =>
  files.filter(({ format }) => format === 'solution').length >= FEWEST_OF_A_CLASS;

/** Hand-ins, whatever is dropped on their list, or a folder or a zip with many solutions and no instance. */
export function isClassWork(files: readonly SortedFile[]): boolean {
  const isInstance = ({ format, mayBeSolution, jsonFormat }: SortedFile) =>
    format === 'json'
      ? jsonFormat === 'pdptw-lab-instance'
      : format !== 'solution' && format !== 'unknown' && !mayBeSolution;
  const isPacked = files.every(({ path }) => path.includes('/'));
  return (
    useGrading.getState().isShown ||
    hasHandIns(files) ||
    (isPacked && areManySolutions(files) && !files.some(isInstance))
  );
}

export async function gradeDropped(files: readonly DroppedFile[]): Promise<void> {
  await (await import('../../features/grading/grade-files')).gradeFiles(files);
}
