// A lesson as a file, or in a link.

import * as v from 'valibot';
import { assertKnownVersion, checkedShape } from '../formats/common/json-shape';
import type { Lesson } from '../lessons/lesson';
import { lessonFields } from '../lessons/lesson';
import { decodeJson, encodeJson } from './link-code';

export const LESSON_FORMAT = 'pdptw-lab-lesson';
const VERSION = 1;

// Strict, so that a misspelt field is reported rather than a claim left unchecked.
const schema = v.strictObject({ format: v.literal(LESSON_FORMAT), version: v.literal(VERSION), ...lessonFields });

export function lessonFromJson(json: unknown): Lesson {
  assertKnownVersion(json, VERSION, 'This lesson');
  return checkedShape(schema, json, 'The lesson');
}

export const lessonToJson = (lesson: Lesson) => ({ format: LESSON_FORMAT, version: VERSION, ...lesson });

export const writeLesson = (lesson: Lesson): string => JSON.stringify(lessonToJson(lesson), null, 2);

/** Null when the lesson is too large for a link. */
export const lessonToCode = (lesson: Lesson): string | null => encodeJson(lessonToJson(lesson));

export const lessonFromCode = (code: string): Lesson => lessonFromJson(decodeJson(code));
