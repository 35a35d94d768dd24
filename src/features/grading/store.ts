import { create } from 'zustand';
import type { Grades } from '../../grading/grade';
import type { Yardstick } from '../../grading/report';
import type { Submission } from '../../grading/submissions';
import type { OpenInstance } from '../../session/open-instance';

export interface Grading {
  readonly submissions: readonly Submission[];
  readonly grades: Grades;
  /** Null for a lesson that has no challenge. */
  readonly open: OpenInstance | null;
  readonly yardstick: Yardstick | null;
  readonly isProving: boolean;
}

export type ClassList = Pick<Grading, 'submissions' | 'open'>;

interface GradingState {
  readonly grading: Grading | null;
  readonly isShown: boolean;
  /** What was done to the list in this visit, each with the list as it was before. */
  readonly changes: readonly { readonly what: string; readonly before: ClassList }[];
}

export const useGrading = create<GradingState>(() => ({ grading: null, isShown: false, changes: [] }));
