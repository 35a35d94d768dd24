// Two routes that pass close by trade all their later stops. Moving a few requests at a time would never get there.
import { DEPOT } from '../../model/instance';
import type { Problem } from '../problem';
import { randomIndex } from '../random';
import type { SearchState } from './state';
import { UNROUTED } from './tours/tour';

/** This many are drawn from the nearest stops of the centre, until one suits. */
const TRIES = 4;
const NEAREST = 20;
/** A request that is on board at either cut would be torn apart, so it is lifted out. */
const MOST_ON_BOARD = 4;
/** How late a new route may run before its repair, in the time that a vehicle has for each stop. */
const MOST_LATE = 1;

/** After `centre`, its vehicle goes on with another's route, and the other way round. False if no route suits. */
export function swapTails(state: SearchState, centre: number): boolean {
  const { draft, random, problem } = state;
  const slot = draft.slotOf[centre];
  if (slot === UNROUTED) return false;
  const { stops } = draft.tours[slot].snapshot();
  const cut = stops.indexOf(centre) + 1;
  const carried = onBoard(stops, cut, problem);
  if (carried > MOST_ON_BOARD) return false;
  const nearest = state.neighbours.of(centre);
  const allowed = (MOST_LATE * (problem.late[DEPOT] - problem.early[DEPOT]) * draft.vehicles) / problem.size;
  for (let tries = 0; tries < TRIES; tries++) {
    const next = nearest[randomIndex(random, Math.min(NEAREST, nearest.length))];
    const otherSlot = draft.slotOf[next];
    if (otherSlot === UNROUTED || otherSlot === slot) continue;
    const { stops: others } = draft.tours[otherSlot].snapshot();
    const otherCut = others.indexOf(next);
    if (carried + onBoard(others, otherCut, problem) > MOST_ON_BOARD) continue;
    if (otherCut === 0 && cut === stops.length) continue;
    const first = joined(state, stops, cut, others, otherCut, allowed);
    const second = first && joined(state, others, otherCut, stops, cut, allowed);
    if (!first || !second) continue;
    const kept = new Set([...first, ...second]);
    for (const stop of [...stops, ...others]) if (!kept.has(stop)) draft.lift(stop);
    draft.rewrite(slot, first);
    draft.rewrite(otherSlot, second);
    return true;
  }
  return false;
}

/** The requests that are on board after the first `count` stops. */
function onBoard(stops: readonly number[], count: number, { isPickup }: Problem): number {
  let pickups = 0;
  for (let k = 0; k < count; k++) pickups += isPickup[stops[k]];
  return 2 * pickups - count;
}

/** The whole requests before one route's cut and after another's. Null if that runs later than allowed. */
function joined(
  { problem, isListed }: SearchState,
  head: readonly number[],
  headEnd: number,
  tail: readonly number[],
  tailStart: number,
  allowed: number,
): number[] | null {
  const { partner, time, size, early, late, service } = problem;
  const stops = head.slice(0, headEnd);
  for (let k = tailStart; k < tail.length; k++) stops.push(tail[k]);
  for (const stop of stops) isListed[stop] = 1;
  const whole = stops.filter((stop) => isListed[partner[stop]]);
  for (const stop of stops) isListed[stop] = 0;
  let clock = early[DEPOT];
  let from = DEPOT;
  for (const stop of whole) {
    clock += time[from * size + stop];
    if (clock > late[stop] + allowed) return null;
    clock = Math.max(clock, early[stop]) + service[stop];
    from = stop;
  }
  return clock + time[from * size + DEPOT] > late[DEPOT] + allowed ? null : whole;
}
