// Guided ejection, after Nagata & Kobayashi: a waiting request takes the place of ones that are easier to place.
import { type Monitor, YIELD_POINT } from '../../events';
import { randomIndex } from '../../random';
import type { Steps } from '../events';
import type { WaitingPenalty } from '../penalties/waiting';
import type { Recreate } from '../recreate/recreate';
import { UNROUTED } from '../tours/tour';
import type { Workspace } from '../tours/workspace';

/** Pairs are too many to try in a route of more stops than this. */
const LONGEST_FOR_PAIRS = 30;

interface Ejection {
  readonly slot: number;
  readonly victims: readonly number[];
  readonly absences: number;
  readonly pickupAfter: number;
  readonly deliveryAfter: number;
}

interface Parts {
  readonly space: Workspace;
  readonly recreate: Recreate;
  readonly waiting: WaitingPenalty;
  readonly monitor: Monitor;
}

/** Tries to place a random waiting request. `ejection` is null if none was needed, or none would do. */
export function* eject(parts: Parts): Steps<{ request: number; ejection: Ejection | null }> {
  const { recreate, waiting } = parts;
  const { working, random } = parts.space;
  const { unrouted } = working;
  recreate.placer.blink = 0;
  const index = randomIndex(random, unrouted.length);
  const request = unrouted.items[index];
  let ejection: Ejection | null = null;
  if (!recreate.place(request, 'all')) {
    waiting.noteEjectionFor(request);
    const nearby = recreate.nearbySlots(request).toArray();
    ejection = (yield* easiest(parts, request, nearby, false)) ?? (yield* easiest(parts, request, nearby, true));
    if (ejection) carryOut(parts, request, ejection);
  }
  if (working.slotOf[request] !== UNROUTED) unrouted.items[index] = unrouted.items[--unrouted.length];
  return { request, ejection };
}

/** Of the requests, or pairs of them, whose leaving makes room: those with the fewest absences. */
function* easiest(
  { space, recreate, waiting, monitor }: Parts,
  request: number,
  slots: number[],
  pairs: boolean,
): Steps<Ejection | null> {
  const { working } = space;
  const { placer } = recreate;
  const counts = waiting.absences;
  const { isPickup } = space.problem;
  let best: Ejection | null = null;
  let fewest = Infinity;
  for (const slot of slots) {
    const { stops, end } = working.tours[slot];
    if (pairs && end > LONGEST_FOR_PAIRS) continue;
    for (let i = 1; i < end; i++) {
      if (!isPickup[stops[i]]) continue;
      for (let j = pairs ? i + 1 : i; j < (pairs ? end : i + 1); j++) {
        const absences = counts[stops[i]] + (pairs ? counts[stops[j]] : 0);
        if (!isPickup[stops[j]] || absences >= fewest) continue;
        placer.begin(request);
        const remainder = working.preview(slot, stops[i], stops[j]);
        if (remainder.firstLate === 0) placer.scan(remainder, slot);
        if (placer.slot >= 0) {
          const victims = pairs ? [stops[i], stops[j]] : [stops[i]];
          best = { slot, victims, absences, pickupAfter: placer.pickupAfter, deliveryAfter: placer.deliveryAfter };
          fewest = absences;
        }
        if (monitor.worked(placer.work + end)) yield YIELD_POINT;
      }
    }
  }
  return best;
}

function carryOut(
  { space, recreate }: Parts,
  request: number,
  { slot, victims, pickupAfter, deliveryAfter }: Ejection,
): void {
  const { working } = space;
  for (const victim of victims) working.lift(victim);
  working.sweep(slot);
  working.insert(request, slot, pickupAfter, deliveryAfter);
  working.unrouted.length -= victims.length;
  for (const victim of victims) if (!recreate.place(victim, 'all')) working.unrouted.push(victim);
}
