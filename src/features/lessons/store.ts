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
  /** The page's own route, which stands in for the run on the map until the run moves. */
  readonly sketch: readonly number[] | null;
  /** Stands for the latest turn of a page, so that one which was overtaken stops where it is. */
  readonly turn: object | null;
}

export const NO_LESSON: LessonState = { lesson: null, index: 0, phase: 'told', guesses: {}, sketch: null, turn: null };

export const useLesson = create<LessonState>(() => NO_LESSON);
