// What a lesson consists of. docs/teaching.md explains each field.
import * as v from 'valibot';
import { wholeNumber } from '../formats/common/json-shape';
import { settingsSchema } from '../run/script-json';

const words = v.pipe(v.string(), v.nonEmpty(), v.maxLength(2000));
const stopIds = v.pipe(v.array(v.number()), v.nonEmpty());

const question = v.pipe(
  v.strictObject({
    choices: v.pipe(v.array(words), v.minLength(2), v.maxLength(6)),
    answer: v.pipe(wholeNumber, v.minValue(1)),
    because: words,
  }),
  v.check(({ choices, answer }) => answer <= choices.length, 'The answer must be the number of a choice'),
);

const page = v.strictObject({
  id: v.optional(v.pipe(v.string(), v.regex(/^[a-z]\w*$/i, 'An id is a letter, then letters and digits'))),
  title: words,
  text: words,
  question: v.optional(question),
  rewind: v.optional(v.string()),
  set: v.optional(settingsSchema),
  until: v.optional(v.union([v.literal('end'), wholeNumber, v.pipe(v.array(words), v.nonEmpty())])),
  claims: v.optional(v.array(words), []),
  route: v.optional(stopIds),
  select: v.optional(v.number()),
  look: v.optional(v.picklist(['map', 'best', 'method', 'memory', 'charts']), 'map'),
});

export const lessonFields = {
  title: words,
  summary: words,
  instance: v.union([v.string(), v.looseObject({})]),
  algorithm: v.string(),
  settings: settingsSchema,
  start: v.optional(v.array(stopIds)),
  pages: v.pipe(v.array(page), v.nonEmpty(), v.maxLength(100)),
};

export type Lesson = v.InferOutput<v.ObjectSchema<typeof lessonFields, undefined>>;
export type Page = Lesson['pages'][number];
