// What a request costs for being in no route, in mean legs.
import type { SearchState } from './state';

const BASE = 12;
/** What each recent absence adds. Steep forces hard requests in; gentle keeps the routes short. */
const STEEP = 2;
const GENTLE = 0.1;
/** A thaw begins with so low a penalty that many requests wait, and the routes can re-form around the rest. */
const THAWED_BASE = 4;
const THAWED = 0.003;
/** While annealing, most requests soon find room by themselves. One whose absences cost this much needs help. */
const OVERDUE = 50;

/** By how much an absence grows dearer over an annealing that thaws. */
export const THAW_RANGE = STEEP / THAWED;

function perAbsence(state: SearchState): number {
  if (state.thawing) return THAWED * state.loops.hardening;
  return state.forceful ? STEEP : GENTLE;
}

/** What leaving a request out adds to Δ. */
export function penaltyOf(state: SearchState, request: number): number {
  const { mayWait, meanLeg } = state.loops;
  if (!mayWait) return Infinity;
  return meanLeg * ((state.thawing ? THAWED_BASE : BASE) + perAbsence(state) * state.absences.counts[request]);
}

export const isOverdue = (state: SearchState, request: number): boolean =>
  state.absences.counts[request] > OVERDUE / perAbsence(state);
