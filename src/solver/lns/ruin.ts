// String removal, after Christiaens & Vanden Berghe's SISR. A stop takes its partner with it.
import { randomIndex } from '../random';
import type { SearchState } from './state';
import { UNROUTED } from './tour';

/** The fleet phase does better with more iterations of smaller ruins. */
const FLEET_RUIN = 0.5;
/** The share of ruins centred on an unrouted request. The others gather room from further away. */
const FOCUS = 0.5;
const SPLIT_SHARE = 0.5;
const MOST_SPARED = 10;

/** Cuts a string of stops out of each of a few routes that pass near one stop, whose request it returns. */
export function ruin(state: SearchState): number {
  const { draft, random, settings, problem } = state;
  const longest = Math.min(settings.stringLength, (problem.size - 1) / draft.vehicles);
  const mostStrings = Math.max(
    1,
    (4 * settings.ruin * (state.loops.phase === 'fleet' ? FLEET_RUIN : 1)) / (1 + longest) - 1,
  );
  const strings = Math.floor(1 + random.next() * mostStrings);
  const centre = chooseCentre(state);
  const nearest = state.neighbours.of(centre);
  for (let rank = 0; rank < nearest.length && draft.touched.length < strings; rank++) {
    const slot = draft.slotOf[nearest[rank]];
    if (slot !== UNROUTED && !draft.isTouched[slot]) cutString(state, slot, nearest[rank], longest);
  }
  return problem.isPickup[centre] ? centre : problem.partner[centre];
}

/** Room is most use where a request is waiting for it. */
function chooseCentre({ draft: { unrouted }, random, problem }: SearchState): number {
  if (unrouted.length === 0 || random.next() >= FOCUS) return 1 + randomIndex(random, problem.size - 1);
  const request = unrouted.items[randomIndex(random, unrouted.length)];
  return random.next() < 0.5 ? request : problem.partner[request];
}

function cutString({ draft, random }: SearchState, slot: number, through: number, longest: number): void {
  const { stops, end } = draft.tours[slot];
  const served = end - 1;
  const cut = Math.floor(1 + random.next() * Math.min(served, longest));
  // A split string spares a run of stops in its middle.
  const spared =
    cut > 1 && cut < served && random.next() < SPLIT_SHARE
      ? 1 + randomIndex(random, Math.min(served - cut, MOST_SPARED))
      : 0;
  const sparedFrom = spared > 0 ? 1 + randomIndex(random, cut - 1) : cut;
  const span = cut + spared;
  const position = stops.indexOf(through);
  const lowest = Math.max(1, position - span + 1);
  const first = lowest + randomIndex(random, Math.min(position, end - span) - lowest + 1);
  for (let k = 0; k < cut; k++) draft.lift(stops[first + (k < sparedFrom ? k : k + spared)]);
  draft.sweep(slot);
}
