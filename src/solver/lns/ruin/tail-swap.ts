// Two routes that pass close by trade all their later stops. Moving a few requests at a time would never get there.
import { DEPOT } from '../../../model/instance';
import { serviceStart } from '../../evaluator';
import type { Problem } from '../../problem';
import { randomIndex } from '../../random';
import { type EditableTour, UNROUTED } from '../tours/tour';
import type { Workspace } from '../tours/workspace';

/** This many are drawn from the nearest stops of the centre, until one suits. */
const TRIES = 4;
const NEAREST = 20;
/** A request that is on board at either cut would be torn apart, so it is lifted out. */
const MOST_ON_BOARD = 4;
/** How late a new route may run before its repair, in the time that a vehicle has for each stop. */
const MOST_LATE = 1;

/** `isTorn` is scratch space by stop, all 0 between calls. */
type Scratch = Workspace & { readonly isTorn: Uint8Array };

/** A tour, and the position of the last stop that it keeps. */
interface Cut {
  readonly tour: EditableTour;
  readonly last: number;
}

/** After `centre`, its vehicle goes on with another's route, and the other way round. False if no route suits. */
export function swapTails(space: Scratch, centre: number): boolean {
  const { working, random, problem } = space;
  const slot = working.slotOf[centre];
  if (slot === UNROUTED) return false;
  const cut = cutAt(working.tours[slot], centre, 0);
  const carried = onBoard(cut, problem);
  if (carried > MOST_ON_BOARD) return false;
  const nearest = space.neighbours.of(centre);
  for (let tries = 0; tries < TRIES; tries++) {
    const next = nearest[randomIndex(random, Math.min(NEAREST, nearest.length))];
    const otherSlot = working.slotOf[next];
    if (otherSlot === UNROUTED || otherSlot === slot) continue;
    const other = cutAt(working.tours[otherSlot], next, -1);
    if (carried + onBoard(other, problem) > MOST_ON_BOARD) continue;
    if (other.last === 0 && cut.last === cut.tour.end - 1) continue;
    flipTorn(space, cut, other);
    const suits = isInTime(space, cut, other) && isInTime(space, other, cut);
    if (suits) liftTorn(space, cut, other);
    flipTorn(space, cut, other);
    if (!suits) continue;
    const [first, second] = [joined(space, cut, other), joined(space, other, cut)];
    working.rewrite(slot, first);
    working.rewrite(otherSlot, second);
    return true;
  }
  return false;
}

function cutAt(tour: EditableTour, stop: number, offset: number): Cut {
  let position = 1;
  while (tour.stops[position] !== stop) position++;
  return { tour, last: position + offset };
}

function onBoard({ tour: { stops }, last }: Cut, { isPickup }: Problem): number {
  let pickups = 0;
  for (let k = 1; k <= last; k++) pickups += isPickup[stops[k]];
  return 2 * pickups - last;
}

/** Flags both ends of the requests that are on board at the cuts. A second call clears the flags. */
function flipTorn({ problem: { partner }, isTorn }: Scratch, ...cuts: Cut[]): void {
  for (const { tour, last } of cuts) {
    for (let k = 1; k <= last; k++) {
      isTorn[tour.stops[k]] ^= 1;
      isTorn[partner[tour.stops[k]]] ^= 1;
    }
  }
}

function liftTorn({ working, isTorn }: Scratch, ...cuts: Cut[]): void {
  for (const { tour, last } of cuts)
    for (let k = 1; k <= last; k++) if (isTorn[tour.stops[k]]) working.lift(tour.stops[k]);
}

/** The stop at a position of the route that goes on from one cut after the other. */
const stopAt = (head: Cut, tail: Cut, position: number) =>
  position <= head.last ? head.tour.stops[position] : tail.tour.stops[position - head.last + tail.last];

const endOf = (head: Cut, tail: Cut) => head.last + tail.tour.end - tail.last;

/** Whether that route, less the flagged stops, runs no later than allowed. */
function isInTime({ problem, working, isTorn }: Scratch, head: Cut, tail: Cut): boolean {
  const { time, size, early, late, service } = problem;
  const allowed = (MOST_LATE * (late[DEPOT] - early[DEPOT]) * working.vehicles) / size;
  let clock = early[DEPOT];
  let from = DEPOT;
  for (let k = 1, end = endOf(head, tail); k <= end; k++) {
    const stop = stopAt(head, tail, k);
    if (isTorn[stop]) continue;
    clock += time[from * size + stop];
    if (clock > late[stop] + allowed) return false;
    clock = serviceStart(clock, early[stop]) + service[stop];
    from = stop;
  }
  return true;
}

function joined({ working }: Scratch, head: Cut, tail: Cut): number[] {
  const stops: number[] = [];
  for (let k = 1, end = endOf(head, tail); k < end; k++) {
    const stop = stopAt(head, tail, k);
    if (working.slotOf[stop] !== UNROUTED) stops.push(stop);
  }
  return stops;
}
