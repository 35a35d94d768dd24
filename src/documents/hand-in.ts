// What a student gives to a teacher. docs/grading.md describes the format.

import * as v from 'valibot';
import { assertKnownVersion, checkedShape, versionUpTo, wholeNumber } from '../formats/common/json-shape';
import { LATEST_VERSION, versionFor } from '../formats/common/versions';
import { fingerprintOf } from '../instances/fingerprint';
import { type Lesson, MOST_CHOICES, MOST_PAGES, originSchema, type Page, type Question } from '../lessons/lesson';
import { InputError } from '../model/input-error';
import { DEPOT, type Instance } from '../model/instance';
import { withObjective } from '../model/objective';
import type { Solution } from '../model/solution';
import { askingPages, lessonKey } from './lesson-identity';
import { questionKey } from './stored-lessons';

export const HAND_IN_FORMAT = 'pdptw-lab-hand-in';
export const LONGEST_NAME = 120;

const text = v.pipe(v.string(), v.maxLength(4000));

const answerSchema = v.object({
  id: v.optional(text),
  page: wholeNumber,
  question: text,
  /** As the author wrote them, before figures were filled in. */
  choices: v.optional(v.pipe(v.array(text), v.maxLength(MOST_CHOICES))),
  choice: v.optional(wholeNumber),
  /** The right choice, as the student was told it. */
  answer: v.optional(wholeNumber),
  isRight: v.boolean(),
});

export const quizSchema = v.object({
  id: v.optional(text),
  title: text,
  key: text,
  origin: v.optional(originSchema),
  /** One for each question. Those that were not answered have no choice. */
  answers: v.pipe(v.array(answerSchema), v.maxLength(MOST_PAGES)),
});

export const handInSchema = v.object({
  name: v.pipe(v.string(), v.maxLength(LONGEST_NAME)),
  /** In milliseconds since 1970, by the student's clock. */
  savedAt: v.optional(v.number()),
  lesson: v.optional(quizSchema),
  instance: v.optional(
    v.object({
      name: text,
      fingerprint: text,
      /** Copies of one instance may count their ids from 0 or from 1. */
      depot: v.number(),
      /** An example's id, or the instance itself if it is small. */
      reference: v.optional(v.union([v.string(), v.looseObject({})])),
    }),
  ),
  /** Stop ids. */
  routes: v.optional(v.array(v.array(v.number()))),
});

const schema = v.object({
  format: v.literal(HAND_IN_FORMAT),
  version: versionUpTo(LATEST_VERSION),
  ...handInSchema.entries,
});

export type HandIn = v.InferOutput<typeof handInSchema>;
export type Quiz = NonNullable<HandIn['lesson']>;

export function handInFromJson(json: unknown): HandIn {
  assertKnownVersion(json, LATEST_VERSION, 'This hand-in');
  return checkedShape(schema, json, 'The hand-in');
}

export const writeHandIn = (handIn: HandIn): string =>
  `${JSON.stringify({ format: HAND_IN_FORMAT, version: versionFor(handIn), ...handIn })}\n`;

/** `pages` are as the reader saw them, and `chosen` is by `questionKey`. */
export function quizOf(
  lesson: Lesson,
  pages: readonly Pick<Page, 'title' | 'question'>[],
  chosen: Readonly<Record<string, number>>,
): Quiz {
  const answers = askingPages(lesson).map((index) => {
    const { id, choices, answer } = lesson.pages[index].question as Question;
    const question = pages[index].question?.ask || pages[index].title;
    const choice: number | undefined = chosen[questionKey(lesson, index)];
    return { id, page: index + 1, question, choices, choice, answer: choice && answer, isRight: choice === answer };
  });
  const { id, title, origin } = lesson;
  return { id, title, key: lessonKey(lesson), origin, answers };
}

/** The lesson's questions, each answered rightly. */
export function modelQuizOf(lesson: Lesson): Quiz {
  const right = askingPages(lesson).map((index) => [questionKey(lesson, index), lesson.pages[index].question?.answer]);
  return quizOf(lesson, lesson.pages, Object.fromEntries(right));
}

/** Routes for the same stops can be graded under any objective, so a hand-in's fingerprint leaves that out. */
export const taskFingerprintOf = (instance: Instance): string => fingerprintOf(withObjective(instance, 'vehicles'));

export const identityOf = (instance: Instance) => ({
  fingerprint: taskFingerprintOf(instance),
  depot: instance.stops[DEPOT].id,
});

/** Throws an `InputError` if a stop is not one of the instance's. */
export function routesOf({ routes = [], instance: stated }: HandIn, instance: Instance): Solution {
  const { id: depot } = instance.stops[DEPOT];
  const indices = new Map(instance.stops.map(({ id }, index) => [id - depot + (stated?.depot ?? depot), index]));
  return routes.map((ids, vehicle) => ({
    vehicle,
    stops: ids.map((id) => {
      const index = indices.get(id);
      if (!index) throw new InputError(`The instance has no pickup or delivery ${id}.`);
      return index;
    }),
  }));
}
