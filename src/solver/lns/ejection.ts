// Guided ejection, after Nagata & Kobayashi: a waiting request takes the place of ones that are easier to place.
import { BREATH, Grain } from '../events';
import { randomIndex } from '../random';
import type { Steps } from './events';
import { nearbySlots, place } from './recreate';
import type { SearchState } from './state';
import { UNROUTED } from './tours/tour';

/** The absences that a request earns by needing an ejection, so that it is not the next to go. */
const EARNED_ABSENCES = 100;
/** Pairs are too many to try in a route of more stops than this. */
const LONGEST_FOR_PAIRS = 30;

interface Ejection {
  readonly slot: number;
  readonly victims: readonly number[];
  readonly absences: number;
  readonly pickupAfter: number;
  readonly deliveryAfter: number;
}

export function* eject(state: SearchState): Steps {
  const { draft, pace, placer, random } = state;
  const { unrouted } = draft;
  state.loops.iteration++;
  state.tallies.eject.tries++;
  draft.begin();
  placer.blink = 0;
  const index = randomIndex(random, unrouted.length);
  const request = unrouted.items[index];
  let ejection: Ejection | null = null;
  if (!place(state, request, 'all')) {
    state.absences.counts[request] += EARNED_ABSENCES;
    const nearby = nearbySlots(state, request).toArray();
    ejection = (yield* easiest(state, request, nearby, false)) ?? (yield* easiest(state, request, nearby, true));
    if (ejection) carryOut(state, request, ejection);
  }
  const placed = draft.slotOf[request] !== UNROUTED;
  if (placed) {
    unrouted.items[index] = unrouted.items[--unrouted.length];
    state.tallies.eject.accepted++;
    state.tallies.eject.gain += draft.distanceBefore - draft.distance;
  }
  if (state.complete) state.keepIfBest();
  if (pace.reached(Grain.iteration)) {
    yield {
      type: 'ejected',
      line: 'eject',
      requests: [request, ...(ejection?.victims ?? [])],
      vehicle: placed ? draft.tours[draft.slotOf[request]].vehicle : null,
      absences: ejection?.absences ?? 0,
      left: unrouted.length,
      forFleet: state.loops.phase === 'fleet',
      change: draft.change(),
    };
  }
}

/** Of the requests, or pairs of them, whose leaving makes room: those with the fewest absences. */
function* easiest(state: SearchState, request: number, slots: number[], pairs: boolean): Steps<Ejection | null> {
  const { draft, placer, pace } = state;
  const { counts } = state.absences;
  const { isPickup } = state.problem;
  let best: Ejection | null = null;
  let fewest = Infinity;
  for (const slot of slots) {
    const { stops, end } = draft.tours[slot];
    if (pairs && end > LONGEST_FOR_PAIRS) continue;
    for (let i = 1; i < end; i++) {
      if (!isPickup[stops[i]]) continue;
      for (let j = pairs ? i + 1 : i; j < (pairs ? end : i + 1); j++) {
        const absences = counts[stops[i]] + (pairs ? counts[stops[j]] : 0);
        if (!isPickup[stops[j]] || absences >= fewest) continue;
        placer.begin(request);
        const remainder = draft.preview(slot, stops[i], stops[j]);
        if (remainder.firstLate === 0) placer.scan(remainder, slot);
        if (placer.slot >= 0) {
          const victims = pairs ? [stops[i], stops[j]] : [stops[i]];
          best = { slot, victims, absences, pickupAfter: placer.pickupAfter, deliveryAfter: placer.deliveryAfter };
          fewest = absences;
        }
        if (pace.worked(placer.work + end)) yield BREATH;
      }
    }
  }
  return best;
}

function carryOut(state: SearchState, request: number, { slot, victims, pickupAfter, deliveryAfter }: Ejection): void {
  const { draft } = state;
  for (const victim of victims) draft.lift(victim);
  draft.sweep(slot);
  draft.insert(request, slot, pickupAfter, deliveryAfter);
  draft.unrouted.length -= victims.length;
  for (const victim of victims) if (!place(state, victim, 'all')) draft.unrouted.push(victim);
}
