// A lesson as a file, or in a link.

import * as v from 'valibot';
import { assertKnownVersion, checkedShape, versionUpTo } from '../formats/common/json-shape';
import { LATEST_VERSION, versionFor } from '../formats/common/versions';
import type { Lesson } from '../lessons/lesson';
import { lessonFields } from '../lessons/lesson';
import { decodeJson, encodeJson } from './link-code';

export const LESSON_FORMAT = 'pdptw-lab-lesson';

// Strict, so that a misspelt field is reported rather than a claim left unchecked.
const schema = v.strictObject({
  format: v.literal(LESSON_FORMAT),
  version: versionUpTo(LATEST_VERSION),
  ...lessonFields,
});

export function lessonFromJson(json: unknown): Lesson {
  assertKnownVersion(json, LATEST_VERSION, 'This lesson');
  return checkedShape(schema, json, 'The lesson');
}

export const lessonToJson = (lesson: Lesson) =>
  // A lesson that was read still has the version of its file, which an edit may have outdated.
  Object.assign({ format: LESSON_FORMAT, version: 1 }, lesson, { version: versionFor(lesson) });

export const writeLesson = (lesson: Lesson): string => JSON.stringify(lessonToJson(lesson), null, 2);

/** Null when the lesson is too large for a link. */
export const lessonToCode = (lesson: Lesson): string | null => encodeJson(lessonToJson(lesson));

export const lessonFromCode = (code: string): Lesson => lessonFromJson(decodeJson(code));
