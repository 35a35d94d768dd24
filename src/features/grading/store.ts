import { create } from 'zustand';
import type { Grades } from '../../grading/grade';
import type { Yardstick } from '../../grading/report';
import type { Submission } from '../../grading/submissions';
import type { OpenInstance } from '../../session/open-instance';

export interface Grading {
  readonly submissions: readonly Submission[];
  /** The identities of the files that were taken out, and stay out. */
  readonly removed?: readonly string[];
  readonly grades: Grades;
  /** Null for a lesson that has no challenge. */
  readonly open: OpenInstance | null;
  readonly yardstick: Yardstick | null;
  readonly isProving: boolean;
}

export type ClassList = Pick<Grading, 'submissions' | 'removed' | 'open'>;

interface Change {
  readonly what: string;
  readonly before: ClassList;
  /** The files that came again after they were removed. */
  readonly leftOut?: readonly Submission[];
}

interface GradingState {
  readonly grading: Grading | null;
  readonly isShown: boolean;
  /** What was done to the list in this visit, each with the list as it was before. */
  readonly changes: readonly Change[];
}

export const useGrading = create<GradingState>(() => ({ grading: null, isShown: false, changes: [] }));
