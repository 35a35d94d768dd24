// What a lesson consists of. docs/teaching.md explains each field.

import * as v from 'valibot';
import { wholeNumber } from '../formats/common/json-shape';
import { settingsSchema } from '../run/script-json';
import { CURVE_ROWS, PICTURES, SIDE_PANELS } from './looks';

const words = v.pipe(v.string(), v.nonEmpty(), v.maxLength(2000));
const stopIds = v.pipe(v.array(v.number()), v.nonEmpty());

const show = v.pipe(
  v.strictObject({
    stage: v.picklist(PICTURES),
    dock: v.optional(v.picklist(PICTURES)),
    panels: v.optional(v.array(v.picklist(SIDE_PANELS))),
    beforeAndAfter: v.optional(v.boolean()),
    /** The map lights up requests of which no two can share a vehicle. */
    loners: v.optional(v.boolean()),
    curves: v.optional(v.pipe(v.array(v.picklist(CURVE_ROWS)), v.nonEmpty())),
  }),
  v.check(({ stage, dock }) => stage !== dock, 'The stage and the dock need different pictures'),
);

const question = v.pipe(
  v.strictObject({
    choices: v.pipe(v.array(words), v.minLength(2), v.maxLength(6)),
    answer: v.pipe(wholeNumber, v.minValue(1)),
    because: words,
    /** What to show while the question is open, if the page's own pictures would give the answer away. */
    show: v.optional(show),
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
  show: v.optional(show),
  /** The id of an earlier page, at whose end the curves begin. */
  since: v.optional(v.string()),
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
export type Show = v.InferOutput<typeof show>;
