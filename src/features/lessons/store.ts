import { create } from 'zustand';
import type { StagedPage } from '../../lessons/rehearsal';
import type { Instance } from '../../model/instance';

export interface OpenLesson {
  /** Null for a lesson from a file, which has no address. */
  readonly id: string | null;
  readonly title: string;
  readonly instance: Instance;
  readonly pages: readonly StagedPage[];
}

interface LessonState {
  readonly lesson: OpenLesson | null;
  readonly index: number;
  /** A page asks its question, plays the run, and then tells the answer. */
  readonly phase: 'asking' | 'playing' | 'told';
  /** By page: the number of the choice that was predicted. */
  readonly guesses: Readonly<Record<number, number>>;
  /** Stands for the turn of a page that is under way, so that one which was overtaken stops where it is. */
  readonly turn: object | null;
}

export const NO_LESSON: LessonState = { lesson: null, index: 0, phase: 'told', guesses: {}, turn: null };

export const useLesson = create<LessonState>(() => NO_LESSON);
