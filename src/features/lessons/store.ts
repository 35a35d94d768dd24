import { create } from 'zustand';
import type { Progress } from '../../documents/stored-lessons';
import type { Lesson } from '../../lessons/lesson';
import type { StagedPage } from '../../lessons/staging';
import { useDisplay } from '../../session/display';
import type { OpenInstance } from '../../session/open-instance';
import type { Solutions } from '../../session/work-types';

export interface OpenLesson {
  /** A bundled lesson's name or a saved one's id. Null for a preview, which has no address and keeps no progress. */
  readonly id: string | null;
  /** Its answers are meant for a teacher, so each question is asked once. A bundled lesson asks again and again. */
  readonly asksOnce: boolean;
  readonly source: Lesson;
  readonly pages: readonly StagedPage[];
  /** By page. */
  readonly instances: readonly OpenInstance[];
  /** The solutions of the instances whose pages have been left. */
  readonly leftBehind: Map<OpenInstance, Solutions>;
}

/** A page asks its question, plays the run, and then tells the answer. */
export type Phase = 'asking' | 'playing' | 'told';

interface LessonState {
  readonly lesson: OpenLesson | null;
  readonly index: number;
  readonly phase: Phase;
  /** By page: the number of the choice that was predicted. */
  readonly guesses: Readonly<Record<number, number>>;
  readonly progress: Progress;
  /** Stands for the turn of a page that is under way, so that one which was overtaken stops where it is. */
  readonly turn: object | null;
}

export const NO_PROGRESS: Progress = { savedAt: 0, page: 0, isDone: false, answers: {} };

export const NO_LESSON: LessonState = {
  lesson: null,
  index: 0,
  phase: 'told',
  guesses: {},
  progress: NO_PROGRESS,
  turn: null,
};

export const useLesson = create<LessonState>(() => NO_LESSON);

/** Nothing may show the answer to a student who has yet to choose. A presenter may show it. */
export const isAnswerDue = ({ lesson, phase } = useLesson.getState()): boolean =>
  Boolean(lesson?.asksOnce) && phase === 'asking' && !useDisplay.getState().presenting;

interface LessonEditorState {
  /** The lesson in the editor, which is open for as long as there is one. */
  readonly edited: Lesson | null;
  readonly id: string;
  readonly selected: number;
}

export const useLessonEditor = create<LessonEditorState>(() => ({ edited: null, id: '', selected: 0 }));
