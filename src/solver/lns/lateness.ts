// When routes may run late. A tight fleet leaves few moves that keep every window, and lateness joins them up.
import type { Score } from '../../model/objective';
import type { Problem } from '../problem';
import { randomIndex } from '../random';
import { resetPrices } from './fines';
import { cooled } from './passes';
import type { SearchState } from './state';

/** In the time that the best solution takes for each stop. A dropped route's requests need more room. */
const LEEWAY = { fleet: 4, distance: 1.5 };
/** With more than this share of windows below that width, letting requests wait works better. */
const NARROW = 1.5;
const NARROW_SHARE = 0.1;
/** If the vehicles wait for more of their day than this, it is not time that a smaller fleet lacks. */
const MOST_IDLE = 0.12;
/** The other fleet phases let requests wait, which is better where the vehicles are full. */
const ROUNDS_PER_LATE_FLEET = 3;
/** From this share of a cooling on, the first solution that is on time ends the leeway. */
const CLOSING = 0.98;
const LAST_CALL = 0.995;

/** Called as a route is dropped or a cooling begins, while no route is late. */
export function grantLeeway(state: SearchState): void {
  const { leeway, loops, best, problem, settings } = state;
  leeway.most = 0;
  if (!settings.lateness || problem.metric || !best || !isItsTurn(state, best)) return;
  loops.timePerStop = best.duration / (problem.size - 1 + best.vehicles);
  if (loops.timePerStop === 0 || hasNarrowWindows(problem, loops.timePerStop)) return;
  leeway.most = (loops.phase === 'fleet' ? LEEWAY.fleet : LEEWAY.distance) * loops.timePerStop;
  if (loops.phase === 'distance') loops.mayWait = false;
  resetPrices(state);
}

function isItsTurn({ loops, thawing, isLarge }: SearchState, { waiting, duration }: Score): boolean {
  if (loops.phase === 'distance') return !thawing;
  return loops.round % ROUNDS_PER_LATE_FLEET === Number(isLarge) && waiting <= MOST_IDLE * duration;
}

function hasNarrowWindows({ early, late, size }: Problem, timePerStop: number): boolean {
  const narrow = late.filter((closes, stop) => closes - early[stop] < NARROW * timePerStop);
  return narrow.length > NARROW_SHARE * size;
}

export function leewayIsOver(state: SearchState): boolean {
  if (!state.mayRunLate) return false;
  return state.complete ? !state.settings.lateness || cooled(state) >= CLOSING : cooled(state) >= LAST_CALL;
}

/** The lateness of all routes, as the number of stops that would take so long. A waiting request counts as a full leeway. */
export function stopsBehind({ draft, loops }: SearchState): number {
  const lateness = draft.tours.reduce((sum, tour) => sum + tour.lateness, 0);
  return Math.ceil(lateness / loops.timePerStop) + LEEWAY.fleet * draft.unrouted.length;
}

/** A stop of a late route, of which there must be one. */
export function drawLateStop({ draft: { tours, lateTours }, random }: SearchState): number {
  let toSkip = randomIndex(random, lateTours);
  let slot = 0;
  while (tours[slot].lateness === 0 || toSkip-- > 0) slot++;
  return tours[slot].stops[1 + randomIndex(random, tours[slot].end - 1)];
}
