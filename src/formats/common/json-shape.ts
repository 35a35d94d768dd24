import * as v from 'valibot';
import { InputError } from '../../model/input-error';

export const figure = v.pipe(v.number(), v.finite());
export const wholeNumber = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Checks parsed JSON against a schema. `what` names its owner in the message, as "The run". */
export function checkedShape<Schema extends v.GenericSchema>(
  schema: Schema,
  json: unknown,
  what: string,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const path = v.getDotPath(issue);
  throw new InputError(
    `${what}${path ? `'s field ${path.slice(0, 80)}` : ''} is wrong. ${issue.message.slice(0, 160)}.`,
  );
}

/** Refuses a later version of a format before its shape is judged. `what` opens the message, as "This lesson". */
export function assertKnownVersion(json: unknown, latest: number, what: string): void {
  const version = (json as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > latest)
    throw new InputError(`${what} has version ${version} of the format, and needs a newer PDPTW Lab.`);
}
