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
}

export interface InspectedSolutions {
  readonly opened: readonly Opened[];
  /** The last of these is the edited solution. Only that one is stored. */
  readonly edits: readonly Edit[];
  readonly undone: readonly Edit[];
  readonly shown: SourceId;
  readonly compared: SourceId | null;
  readonly comparing: 'overlaid' | 'side-by-side';
}

const schema = v.object({
  version: v.literal(1),
  opened: v.array(v.object({ label: v.string(), solution: routesSchema })),
  edited: v.nullable(routesSchema),
  editedFrom: v.optional(v.string()),
  shown: v.string(),
  compared: v.optional(v.string()),
  sideBySide: v.optional(v.boolean()),
});

/** Whether the routes are safe to draw and to score, feasible or not. */
export const fitsInstance = (solution: Solution, { stops: { length } }: Instance): boolean =>
  solution.every(({ stops }) => stops.every((stop) => stop !== DEPOT && stop < length)) &&
  new Set(solution.map(({ vehicle }) => vehicle)).size === solution.length;

export function solutionsToJson({ opened, edits, shown, compared, comparing }: InspectedSolutions) {
  const { solution, origin } = edits.at(-1) ?? {};
  return {
    version: 1,
    opened: opened.map((each) => ({ label: each.label, solution: plainRoutes(each.solution) })),
    edited: solution ? plainRoutes(solution) : null,
    ...(origin && { editedFrom: origin }),
    shown,
    ...(compared && { compared, sideBySide: comparing === 'side-by-side' }),
  };
}

function sourceIdFrom(id = ''): SourceId | undefined {
  const fixedIds = ['best', 'current', 'initial', 'best-known', 'edited'] as const;
  return id.startsWith('opened:') ? (id as SourceId) : fixedIds.find((known) => known === id);
}

/** Throws an `InputError` if they are damaged. */
export function solutionsFromJson(json: unknown, instance: Instance): InspectedSolutions {
  const { success, output } = v.safeParse(schema, json);
  if (
    !success ||
    ![output.edited ?? [], ...output.opened.map(({ solution }) => solution)].every((routes) =>
      fitsInstance(routes, instance),
    )
  )
    throw new InputError('The saved solutions are damaged, or belong to another instance.');
  const { opened, edited, editedFrom: origin, shown, compared, sideBySide } = output;
  return {
    opened,
    edits: edited ? [{ label: 'Restored the saved edits.', solution: edited, from: 'best', origin }] : [],
    undone: [],
    shown: sourceIdFrom(shown) ?? 'best',
    compared: sourceIdFrom(compared) ?? null,
    comparing: sideBySide ? 'side-by-side' : 'overlaid',
  };
}
