// A lesson as a file.

import * as v from 'valibot';
import { assertKnownVersion, checkedShape } from '../formats/common/json-shape';
import type { Lesson } from '../lessons/lesson';
import { lessonFields } from '../lessons/lesson';

const FORMAT = 'pdptw-lab-lesson';
const VERSION = 1;

// Strict, so that a misspelt field is reported rather than a claim left unchecked.
const schema = v.strictObject({ format: v.literal(FORMAT), version: v.literal(VERSION), ...lessonFields });

export function lessonFromJson(json: unknown): Lesson {
  assertKnownVersion(json, VERSION, 'This lesson');
  return checkedShape(schema, json, 'The lesson');
}

export const writeLesson = (lesson: Lesson): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...lesson }, null, 2);
