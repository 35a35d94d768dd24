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

export const useGrading = create<{ readonly grading: Grading | null; readonly isShown: boolean }>(() => ({
  grading: null,
  isShown: false,
}));
