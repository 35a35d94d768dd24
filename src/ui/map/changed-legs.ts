import type { Leg } from './legs';
import { legKey, legsMissingFrom, legsOf } from './legs';
import type { Scene } from './scene';

const NOTHING_CHANGED = { old: [], tried: [], isOld: () => false, isNew: () => false };

interface ChangedLegs {
  readonly old: readonly Leg[];
  readonly tried: readonly Leg[];
  /** Of a leg that the scene's routes have. */
  isOld(leg: Leg): boolean;
  isNew(leg: Leg): boolean;
}

/** The legs that a scene's move takes out, puts in, or would put in. */
export function changedLegs({ change, side }: Scene): ChangedLegs {
  if (!change) return NOTHING_CHANGED;
  const [before, after] = [legsOf(change.before), legsOf(change.after)];
  const [old, added] = [legsMissingFrom(before, after), legsMissingFrom(after, before)];
  const among = (legs: readonly Leg[]) => {
    const keys = new Set(legs.map(legKey));
    return (leg: Leg) => keys.has(legKey(leg));
  };
  if (!change.made) return { ...NOTHING_CHANGED, tried: side === 'before' ? [] : added };
  if (side === 'before') return { ...NOTHING_CHANGED, old, isOld: among(old) };
  return { ...NOTHING_CHANGED, old: side === 'after' ? [] : old, isNew: among(added) };
}
