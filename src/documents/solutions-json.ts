// The solutions that a user has opened and edited, as saved work and links hold them.

import * as v from 'valibot';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { DEPOT } from '../model/instance';
import type { Solution } from '../model/solution';
import { plainRoutes } from '../model/solution';
import { routesSchema } from '../run/script-json';

/** Which solution: one of the run's, the published one, the edited one, or an opened one by its label. */
export type SourceId = 'best' | 'current' | 'initial' | 'best-known' | 'edited' | `opened:${string}`;

export interface Opened {
  readonly label: string;
  readonly solution: Solution;
}

export interface Edit {
  /** What was done, as a sentence. */
  readonly label: string;
  readonly solution: Solution;
  /** What was on screen before, and is again after Undo. */
  readonly from: SourceId;
  /** The label of the solution that this chain of edits began with, if it is known. */
  readonly origin?: string;
  /** The solution that was being edited until this edit began on another. */
  readonly displaced?: Opened;
  /** The steps that led to it are not known, so Undo stops here. */
  readonly isFirstKnown?: boolean;
}

export interface InspectedSolutions {
  readonly opened: readonly Opened[];
  /** The last of these is the edited solution. A link holds only that one. */
  readonly edits: readonly Edit[];
  readonly undone: readonly Edit[];
  readonly shown: SourceId;
  readonly compared: SourceId | null;
  readonly comparing: 'overlaid' | 'side-by-side';
}

/** Of the edits, and of those that were undone. */
const MOST_STORED_STEPS = 30;

const openedSchema = v.object({ label: v.string(), solution: routesSchema });
const editSchema = v.object({
  ...openedSchema.entries,
  from: v.string(),
  origin: v.optional(v.string()),
  displaced: v.optional(openedSchema),
  isFirstKnown: v.optional(v.boolean()),
});
const schema = v.object({
  version: v.literal(1),
  opened: v.array(openedSchema),
  edited: v.nullable(routesSchema),
  editedFrom: v.optional(v.string()),
  shown: v.string(),
  compared: v.optional(v.string()),
  sideBySide: v.optional(v.boolean()),
  history: v.optional(v.object({ edits: v.array(editSchema), undone: v.array(editSchema) })),
});

/** Whether the routes are safe to draw and to score, feasible or not. */
export const fitsInstance = (solution: Solution, { stops: { length } }: Instance): boolean =>
  solution.every(({ stops }) => stops.every((stop) => stop !== DEPOT && stop < length)) &&
  new Set(solution.map(({ vehicle }) => vehicle)).size === solution.length;

const openedToJson = ({ label, solution }: Opened) => ({ label, solution: plainRoutes(solution) });

export function solutionsToJson({ opened, edits, shown, compared, comparing }: InspectedSolutions) {
  const { solution, origin } = edits.at(-1) ?? {};
  return {
    version: 1,
    opened: opened.map(openedToJson),
    edited: solution ? plainRoutes(solution) : null,
    ...(origin && { editedFrom: origin }),
    shown,
    ...(compared && { compared, sideBySide: comparing === 'side-by-side' }),
  };
}

/** The latest steps of Undo and Redo, which saved work adds to the solutions. */
export function historyToJson({ edits, undone }: InspectedSolutions) {
  if (edits.length + undone.length === 0) return {};
  const [done, ahead] = [edits, undone].map((steps) =>
    steps.slice(-MOST_STORED_STEPS).map(({ displaced, ...edit }) => ({
      ...edit,
      ...openedToJson(edit),
      ...(displaced && { displaced: openedToJson(displaced) }),
    })),
  );
  if (done.length < edits.length) done[0].isFirstKnown = true;
  return { history: { edits: done, undone: ahead } };
}

function sourceIdFrom(id = ''): SourceId | undefined {
  const fixedIds = ['best', 'current', 'initial', 'best-known', 'edited'] as const;
  return id.startsWith('opened:') ? (id as SourceId) : fixedIds.find((known) => known === id);
}

/** Throws an `InputError` if they are damaged. */
export function solutionsFromJson(json: unknown, instance: Instance): InspectedSolutions {
  const { success, output } = v.safeParse(schema, json);
  const damaged = new InputError('The saved solutions are damaged, or belong to another instance.');
  if (!success) throw damaged;
  const { opened, edited, editedFrom: origin, shown, compared, sideBySide, history } = output;
  const alone = edited && {
    label: 'Restored the saved edits.',
    solution: edited,
    from: 'best',
    origin,
    isFirstKnown: true,
  };
  const [edits, undone] = [history?.edits ?? (alone ? [alone] : []), history?.undone ?? []].map((steps) =>
    steps.map((edit): Edit => ({ ...edit, from: sourceIdFrom(edit.from) ?? 'best' })),
  );
  const all = [...opened, ...[...edits, ...undone].flatMap((edit) => [edit, edit.displaced ?? edit])];
  if (!all.every(({ solution }) => fitsInstance(solution, instance))) throw damaged;
  return {
    opened,
    edits,
    undone,
    shown: sourceIdFrom(shown) ?? 'best',
    compared: sourceIdFrom(compared) ?? null,
    comparing: sideBySide ? 'side-by-side' : 'overlaid',
  };
}
