// What a lesson consists of. docs/lesson-format.md explains each field.

import * as v from 'valibot';
import { figure, wholeNumber } from '../formats/common/json-shape';
import { InputError } from '../model/input-error';
import type { Script } from '../run/script';
import { settingsSchema } from '../run/script-json';
import { CURVE_ROWS, PICTURES, SIDE_PANELS } from './looks';

export const LONGEST_TEXT = 2000;
export const CHOICE_LETTERS = 'ABCDEF';
export const MOST_CHOICES = CHOICE_LETTERS.length;
export const MOST_PAGES = 100;

const prose = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const words = v.pipe(prose, v.nonEmpty());
const stopIds = v.pipe(v.array(v.number()), v.nonEmpty());
const instanceReference = v.union([v.string(), v.looseObject({})]);

const show = v.pipe(
  v.strictObject({
    stage: v.picklist(PICTURES),
    dock: v.optional(v.picklist(PICTURES)),
    panels: v.optional(v.array(v.picklist(SIDE_PANELS))),
    beforeAndAfter: v.optional(v.boolean()),
    /** The map lights up requests of which no two can share a vehicle. */
    loners: v.optional(v.boolean()),
    curves: v.optional(v.pipe(v.array(v.picklist(CURVE_ROWS)), v.nonEmpty())),
    steps: v.optional(v.strictObject({ from: figure, to: figure })),
  }),
  v.check(({ stage, dock }) => stage !== dock, 'The stage and the dock need different pictures'),
);

const questionFields = {
  /** The same in every version of the question. */
  id: v.optional(words),
  /** Without it, the page's text asks the question. */
  ask: v.optional(prose),
  choices: v.array(prose),
  answer: wholeNumber,
  because: v.optional(prose, ''),
  /** What to show while the question is open, if the page's own pictures would give the answer away. */
  show: v.optional(show),
};

const question = v.pipe(
  v.strictObject({ ...questionFields, choices: v.pipe(v.array(words), v.minLength(2), v.maxLength(MOST_CHOICES)) }),
  v.check(
    ({ choices, answer }) => answer >= 1 && answer <= choices.length,
    'The answer must be the number of a choice',
  ),
);

/** It holds its whole run, so that its page can stand anywhere in the lesson. */
const moment = v.strictObject({
  run: v.looseObject({}),
  tick: wholeNumber,
  step: wholeNumber,
  ended: v.optional(v.boolean()),
  playFrom: v.optional(v.strictObject({ step: wholeNumber, tick: v.optional(wholeNumber) })),
});

const pageFields = {
  id: v.optional(v.pipe(v.string(), v.regex(/^[a-z]\w*$/i, 'An id is a letter, then letters and digits'))),
  title: words,
  text: prose,
  question: v.optional(question),
  moment: v.optional(moment),
  /** The reader plans routes by hand. */
  challenge: v.optional(v.boolean()),
  /** In place of the lesson's. */
  instance: v.optional(instanceReference),
  rewind: v.optional(v.string()),
  set: v.optional(settingsSchema),
  until: v.optional(
    v.union(
      [v.literal('end'), wholeNumber, v.pipe(v.array(words), v.nonEmpty())],
      'Give the number of a step, "end", or a list of conditions such as ["newBest = true"]',
    ),
  ),
  claims: v.optional(v.array(words), []),
  route: v.optional(stopIds),
  select: v.optional(v.number()),
  show: v.optional(show),
  /** The id of an earlier page, at whose end the curves begin. */
  since: v.optional(v.string()),
  look: v.optional(v.picklist(['map', 'best', 'method', 'memory', 'charts']), 'map'),
};

const page = v.pipe(
  v.strictObject(pageFields),
  v.check(
    ({ moment, challenge, rewind, set, until }) =>
      [moment, challenge, rewind ?? set ?? until].filter(Boolean).length < 2,
    'A page has a moment, a challenge, or rewind, set and until, but only one of the three',
  ),
  v.check(
    ({ instance, moment, challenge }) => instance === undefined || Boolean(moment || challenge),
    'Only a page with a moment or a challenge can have an instance of its own',
  ),
  v.check(
    ({ challenge, question, route }) => !(challenge && (question || route)),
    'A challenge has no question or route',
  ),
);

/** How a lesson stood before its questions had ids. What was handed in for it then names only `title` and `key`. */
export const originSchema = v.object({
  title: prose,
  key: words,
  questions: v.pipe(
    v.array(v.object({ id: words, choices: v.pipe(v.array(prose), v.maxLength(MOST_CHOICES)) })),
    v.maxLength(MOST_PAGES),
  ),
});

export const lessonFields = {
  /** The same in every version of one lesson. */
  id: v.optional(words),
  /** In milliseconds since 1970. It tells which of two versions is the newer. */
  editedAt: v.optional(v.number()),
  origin: v.optional(originSchema),
  title: words,
  summary: v.optional(prose, ''),
  instance: instanceReference,
  algorithm: v.string(),
  settings: v.optional(settingsSchema, {}),
  start: v.optional(v.array(stopIds)),
  pages: v.pipe(
    v.array(page),
    v.nonEmpty(),
    v.maxLength(MOST_PAGES),
    v.check((pages) => pages.filter(({ challenge }) => challenge).length < 2, 'A lesson has one challenge at most'),
  ),
};

/** A lesson that is being written may have no pages, empty titles and unfinished questions. */
export const unfinishedFields = {
  ...lessonFields,
  title: prose,
  pages: v.array(v.object({ ...pageFields, title: prose, question: v.optional(v.object(questionFields)) })),
};

export function assertRepeatable({ settings, changes }: Script): void {
  if ([settings, ...changes.map((change) => change.settings)].some(({ timeLimit }) => timeLimit > 0))
    throw new InputError('A lesson cannot have a time limit, as it must be the same on every machine.');
}

export type Lesson = v.InferOutput<v.ObjectSchema<typeof lessonFields, undefined>>;
export type Page = Lesson['pages'][number];
export type Question = NonNullable<Page['question']>;
export type RecordedMoment = NonNullable<Page['moment']>;
export type Show = v.InferOutput<typeof show>;
