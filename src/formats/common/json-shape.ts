import * as v from 'valibot';
import { InputError } from '../../model/input-error';

export const figure = v.pipe(v.number(), v.finite());
export const wholeNumber = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const versionUpTo = (latest: number) => v.pipe(wholeNumber, v.minValue(1), v.maxValue(latest));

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
  throw new InputError(`${what}${path ? `'s field ${path.slice(0, 80)}` : ''} is wrong. ${causeOf(schema, issue)}.`);
}

interface Nested {
  readonly entries?: Readonly<Record<string, Nested>>;
  readonly item?: Nested;
  readonly wrapped?: Nested;
}

const unwrapped = (schema?: Nested): Nested | undefined => (schema?.wrapped ? unwrapped(schema.wrapped) : schema);

/** A field that is missing or unknown is told in plain words, the latter with the fields that are valid there. */
function causeOf(schema: v.GenericSchema, issue: v.BaseIssue<unknown>): string {
  const { expected, message } = issue;
  const path: readonly v.IssuePathItem[] = issue.path ?? [];
  if (path.at(-1)?.origin !== 'key') return message.slice(0, 160);
  let owner = unwrapped(schema as Nested);
  for (const { key } of path.slice(0, -1)) owner = unwrapped(owner?.item ?? owner?.entries?.[String(key)]);
  if (!owner?.entries) return message.slice(0, 160);
  const cause = expected === 'never' ? 'There is no such field' : 'It is missing';
  return `${cause}. The fields here are: ${Object.keys(owner.entries).join(', ')}`;
}

/** Refuses a later version of a format before its shape is judged. `what` opens the message, as "This lesson". */
export function assertKnownVersion(json: unknown, latest: number, what: string): void {
  const version = (json as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > latest)
    throw new InputError(`${what} has version ${version} of the format, and needs a newer PDPTW Lab.`);
}
