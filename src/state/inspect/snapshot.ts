import * as v from 'valibot';
import { InputError } from '../../model/input-error';
import { DEPOT } from '../../model/instance';
import { routesSchema } from '../../run/script-json';
import { useWorkspace } from '../workspace';
import { useOptions } from './options';
import { type InspectState, type SourceId, useInspect } from './store';

function checked(snapshot: unknown) {
  const stopCount = useWorkspace.getState().open.instance.stops.length;
  const solution = v.pipe(
    routesSchema,
    v.check((routes) => routes.every(({ stops }) => stops.every((stop) => stop !== DEPOT && stop < stopCount))),
    v.check((routes) => new Set(routes.map(({ vehicle }) => vehicle)).size === routes.length),
  );
  const schema = v.object({
    version: v.literal(1),
    opened: v.array(v.object({ label: v.string(), solution })),
    edited: v.nullable(solution),
    shown: v.string(),
    compared: v.optional(v.string()),
    sideBySide: v.optional(v.boolean()),
  });
  const parsed = v.safeParse(schema, snapshot);
  if (!parsed.success) throw new InputError('The saved solutions are damaged, or belong to another instance.');
  return parsed.output;
}

/** The opened and edited solutions, and which are on screen, as plain JSON. */
export function snapshotInspect() {
  const { opened, edits, shown, compared } = useInspect.getState();
  const sideBySide = useOptions.getState().comparing === 'side-by-side';
  return {
    version: 1,
    opened,
    edited: edits.at(-1)?.solution ?? null,
    shown,
    ...(compared && { compared, sideBySide }),
  };
}

/** Call it once the snapshot's instance is open. Throws an `InputError` if it is damaged. */
export function inspectFrom(snapshot: unknown): InspectState {
  const { opened, edited, shown, compared } = checked(snapshot);
  const labels = opened.map(({ label }) => `opened:${label}` as const);
  const known: SourceId[] = ['best', 'current', 'initial', 'best-known', 'edited', ...labels];
  return {
    opened,
    edits: edited ? [{ label: 'Restored the saved edits.', solution: edited, from: 'best' }] : [],
    undone: [],
    shown: known.find((id) => id === shown) ?? 'best',
    compared: known.find((id) => id === compared) ?? null,
  };
}

/** Throws before it changes anything. */
export function restoreInspect(snapshot: unknown): void {
  useInspect.setState(inspectFrom(snapshot));
  useOptions.setState({ comparing: checked(snapshot).sideBySide ? 'side-by-side' : 'overlaid' });
}
