// The lessons that a browser keeps, and how far its user has come in each.

import * as v from 'valibot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import { type Lesson, unfinishedFields } from '../lessons/lesson';
import { routesSchema } from '../run/script-json';
import { wordingKey } from './lesson-identity';
import { digest } from './shared-run';

const lessonSchema = v.object({
  savedAt: v.number(),
  /** It came in a file or a link, and stays as it came. */
  isReceived: v.boolean(),
  lesson: v.object(unfinishedFields),
});

const progressSchema = v.object({
  savedAt: v.number(),
  /** When the reader last chose to start again. */
  restartedAt: v.optional(v.number()),
  page: wholeNumber,
  /** The last page has been reached. */
  isDone: v.boolean(),
  /** By `questionKey`: the number of the first choice that was made. */
  answers: v.record(v.string(), wholeNumber),
  /** The routes made for the lesson's challenge. */
  plans: v.optional(
    v.object({
      fingerprint: v.string(),
      solutions: v.array(v.object({ label: v.string(), solution: routesSchema })),
    }),
  ),
});

export type StoredLesson = v.InferOutput<typeof lessonSchema>;
export type Progress = v.InferOutput<typeof progressSchema>;

export const parseStoredLesson = (json: unknown): StoredLesson => checkedShape(lessonSchema, json, 'The saved lesson');
export const parseProgress = (json: unknown): Progress => checkedShape(progressSchema, json, 'The lesson’s progress');

type Listed = StoredLesson & { readonly id: string };

/** Two tabs that edit one lesson leave two versions of it. Ids sort by age, so an edit does not change their numbers. */
export function versionAmong(lessons: readonly Listed[], { id, lesson, isReceived }: Listed) {
  const versions = lessons
    .filter((other) => !other.isReceived && (other.lesson.id ?? other.id) === (lesson.id ?? id))
    .sort((a, b) => Number(b.id === lesson.id) - Number(a.id === lesson.id) || (a.id < b.id ? -1 : 1));
  if (isReceived || versions.length < 2) return null;
  const number = versions.findIndex((other) => other.id === id) + 1;
  const [{ pages }, first] = [lesson, versions[0].lesson.pages];
  const differingPages = Array.from({ length: Math.max(pages.length, first.length) }, (_, at) => at + 1).filter(
    (page) => JSON.stringify(pages[page - 1]) !== JSON.stringify(first[page - 1]),
  );
  return { number, differingPages };
}

/** A choice's number holds only among the choices that it was made from, so each set of them has its own key. */
export function questionKey(lesson: Lesson, index: number): string {
  const { id, choices } = lesson.pages[index].question ?? {};
  if (!id) return wordingKey(lesson, index);
  const first = lesson.origin?.questions.find((question) => question.id === id);
  return JSON.stringify(first?.choices) === JSON.stringify(choices) ? id : `${id} ${digest(JSON.stringify(choices))}`;
}

/** The answers of `first` stand, and the place of `second`. A later fresh start takes nothing over. */
export function mergeProgress(first: Progress, second: Progress): Progress {
  const later = (second.restartedAt ?? 0) - (first.restartedAt ?? 0);
  if (later !== 0) return later > 0 ? second : first;
  return { ...first, ...second, answers: { ...second.answers, ...first.answers } };
}
