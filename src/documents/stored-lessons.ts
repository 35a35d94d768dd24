// The lessons that a browser keeps, and how far its user has come in each.

import * as v from 'valibot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import { draftFields, type Lesson, type Page } from '../lessons/lesson';
import { routesSchema } from '../run/script-json';
import { digest } from './shared-run';

export const STORED_LESSONS_VERSION = 1;

const lessonSchema = v.object({
  savedAt: v.number(),
  /** It came in a file or a link, and stays as it came. */
  isReceived: v.boolean(),
  lesson: v.object(draftFields),
});

const progressSchema = v.object({
  savedAt: v.number(),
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

/** An answer stays with its question when pages are moved or their text is mended. */
export function questionKey({ pages }: Lesson, index: number): string {
  const keyOf = ({ title, question }: Page) => digest(JSON.stringify([title, question?.ask, question?.choices]));
  const key = keyOf(pages[index]);
  const twins = pages.slice(0, index).filter((page) => keyOf(page) === key).length;
  return twins > 0 ? `${key}-${twins}` : key;
}
