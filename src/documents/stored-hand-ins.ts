// The list of hand-ins that a teacher's browser keeps. The grades are worked out again from it.

import * as v from 'valibot';
import { checkedShape } from '../formats/common/json-shape';
import { handInSchema, quizSchema } from './hand-in';

const senderSchema = v.object({
  name: v.string(),
  /** Tells students of one name apart: their number in a course system, or their folder. */
  account: v.optional(v.string()),
  /** The name is a course system's, and more than a user name. */
  isFullName: v.optional(v.boolean()),
  sentAt: v.optional(v.number()),
});

const source = {
  path: v.string(),
  sender: v.optional(senderSchema),
  /** The teacher has made it the attempt that counts. */
  isChosen: v.optional(v.boolean()),
};

const schema = v.object({
  submissions: v.array(
    v.union([
      v.object({ ...source, handIn: handInSchema }),
      /** It may be a solution, which only an instance can tell. */
      v.object({ ...source, bytes: v.instance(Uint8Array<ArrayBufferLike>) }),
      /** A lesson among the files has a `key`, and is a fault only if the class is not marked by it. */
      v.object({ ...source, fault: v.string(), key: v.optional(quizSchema) }),
    ]),
  ),
  /** The identities of the files that the teacher took out. */
  removed: v.optional(v.array(v.string())),
  /** What they were graded against. Absent for a lesson that has no challenge. */
  instance: v.optional(v.union([v.string(), v.looseObject({})])),
});

export type Sender = v.InferOutput<typeof senderSchema>;
export type StoredHandIns = v.InferOutput<typeof schema>;

export const parseStoredHandIns = (data: unknown): StoredHandIns => checkedShape(schema, data, 'The list of hand-ins');
