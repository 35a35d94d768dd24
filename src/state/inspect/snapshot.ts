import * as v from 'valibot';
import { InputError } from '../../model/input-error';
import { useWorkspace } from '../workspace';
import { type SourceId, useInspect } from './store';

const MOST_VEHICLES = 65_535;

function schemaFor(stopCount: number) {
  const whole = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
  const solution = v.pipe(
    v.array(v.object({ vehicle: whole(0, MOST_VEHICLES), stops: v.array(whole(1, stopCount - 1)) })),
    v.check((routes) => new Set(routes.map(({ vehicle }) => vehicle)).size === routes.length),
  );
  return v.object({
    version: v.literal(1),
    opened: v.array(v.object({ label: v.string(), solution })),
    edited: v.nullable(solution),
    shown: v.string(),
  });
}

/** The opened and edited solutions as plain JSON. It changes only when `useInspect` does. */
export function snapshotInspect() {
  const { opened, edits, shown } = useInspect.getState();
  return { version: 1, opened, edited: edits.at(-1)?.solution ?? null, shown };
}

/** Call it once the snapshot's instance is open. Throws an `InputError` before it changes anything. */
export function restoreInspect(snapshot: unknown): void {
  const parsed = v.safeParse(schemaFor(useWorkspace.getState().open.instance.stops.length), snapshot);
  if (!parsed.success) throw new InputError('The saved solutions are damaged, or belong to another instance.');
  const { opened, edited, shown } = parsed.output;
  const known: SourceId[] = ['current', 'edited', ...opened.map(({ label }) => `opened:${label}` as const)];
  useInspect.setState({
    opened,
    edits: edited ? [{ label: 'Restored the saved edits.', solution: edited, from: 'best' }] : [],
    undone: [],
    shown: known.find((id) => id === shown) ?? 'best',
    compared: null,
  });
}
