// What a student gives to a teacher. docs/grading.md describes the format.

import * as v from 'valibot';
import { assertKnownVersion, checkedShape, wholeNumber } from '../formats/common/json-shape';
import { fingerprintOf } from '../instances/fingerprint';
import type { Lesson } from '../lessons/lesson';
import { InputError } from '../model/input-error';
import { DEPOT, type Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { digest } from './shared-run';
import { questionKey } from './stored-lessons';

export const HAND_IN_FORMAT = 'pdptw-lab-hand-in';
const VERSION = 1;
export const LONGEST_NAME = 120;

const text = v.pipe(v.string(), v.maxLength(4000));

export const handInSchema = v.object({
  name: v.pipe(v.string(), v.maxLength(LONGEST_NAME)),
  lesson: v.optional(
    v.object({
      title: text,
      key: text,
      /** One for each question. Those that were not answered have no choice. */
      answers: v.pipe(
        v.array(v.object({ page: wholeNumber, question: text, choice: v.optional(wholeNumber), isRight: v.boolean() })),
        v.maxLength(100),
      ),
    }),
  ),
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

const schema = v.object({ format: v.literal(HAND_IN_FORMAT), version: v.literal(VERSION), ...handInSchema.entries });

export type HandIn = v.InferOutput<typeof handInSchema>;
export type Quiz = NonNullable<HandIn['lesson']>;

export function handInFromJson(json: unknown): HandIn {
  assertKnownVersion(json, VERSION, 'This hand-in');
  return checkedShape(schema, json, 'The hand-in');
}

export const writeHandIn = (handIn: HandIn): string =>
  `${JSON.stringify({ format: HAND_IN_FORMAT, version: VERSION, ...handIn })}\n`;

const askingPages = ({ pages }: Lesson) => pages.flatMap((page, index) => (page.question ? [index] : []));

/** Copies of a lesson with the same questions count as one, so a mended typo does not split the class. */
export const lessonKey = (lesson: Lesson): string =>
  digest(JSON.stringify(askingPages(lesson).map((index) => questionKey(lesson, index))));

/** `pages` are as the reader saw them, and `choices` is by `questionKey`. */
export function quizOf(
  lesson: Lesson,
  pages: readonly Pick<Lesson['pages'][number], 'title' | 'question'>[],
  choices: Readonly<Record<string, number>>,
): Quiz {
  const answers = askingPages(lesson).map((index) => {
    const { title, question } = pages[index];
    const choice = choices[questionKey(lesson, index)];
    return { page: index + 1, question: question?.ask || title, choice, isRight: choice === question?.answer };
  });
  return { title: lesson.title, key: lessonKey(lesson), answers };
}

export const identityOf = (instance: Instance) => ({
  fingerprint: fingerprintOf(instance),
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
