// The list of hand-ins that a teacher's browser keeps. The grades are worked out again from it.

import * as v from 'valibot';
import { checkedShape } from '../formats/common/json-shape';
import { handInSchema } from './hand-in';

export const STORED_HAND_INS_VERSION = 1;

const path = v.string();

const schema = v.object({
  submissions: v.array(
    v.union([
      v.object({ path, handIn: handInSchema }),
      /** It may be a solution, which only an instance can tell. */
      v.object({ path, bytes: v.instance(Uint8Array<ArrayBufferLike>) }),
      v.object({ path, fault: v.string() }),
    ]),
  ),
  /** What they were graded against. Absent for a lesson that has no challenge. */
  instance: v.optional(v.union([v.string(), v.looseObject({})])),
});

export type StoredHandIns = v.InferOutput<typeof schema>;

export const parseStoredHandIns = (data: unknown): StoredHandIns => checkedShape(schema, data, 'The list of hand-ins');
