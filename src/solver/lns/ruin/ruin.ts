// String removal follows Christiaens & Vanden Berghe's SISR; removal of alike requests follows Shaw.
import { pick, randomIndex } from '../../random';
import type { Cut } from '../events';
import type { Schedule } from '../schedule/schedule';
import { List } from '../tours/list';
import { UNROUTED } from '../tours/tour';
import type { Workspace } from '../tours/workspace';
import { swapTails } from './tail-swap';

/** The fleet phase does better with more iterations of smaller ruins. */
const FLEET_RUIN = 0.8;
/** Beyond this many requests, the ruin grows in step with them. On road networks that does not pay. */
const SMALL = 50;
/** The share of ruins centred on an unrouted request. The others gather room from further away. */
const FOCUS = 0.5;
/** The share of ruins centred on a late route, while there is one. */
const LATE_FOCUS = 0.4;
const ALIKE_SHARE = 0.4;
const ALIKE_SHARE_IF_LATE = 0.6;
const MOST_SPARED = 10;
/** The share of ruins that look for a tail swap, and the size of the ruin that makes room after one. */
const TAIL_SHARE = 0.3;
const AFTER_TAILS = 3;

export class Ruin {
  private readonly space: Workspace & { readonly isTorn: Uint8Array };
  /** The routes that still hold lifted requests. */
  private readonly unswept: List;
  private readonly isUnswept: Uint8Array;

  constructor(
    workspace: Workspace,
    private readonly schedule: Readonly<Schedule>,
  ) {
    const { size } = workspace.problem;
    this.space = { ...workspace, isTorn: new Uint8Array(size) };
    this.unswept = new List(size);
    this.isUnswept = new Uint8Array(size);
  }

  /** Lifts out some requests around a random one, `near`. */
  liftOut(mayRunLate: boolean): { cut: Cut; near: number } {
    const { random, problem } = this.space;
    const cut = random.next() < (mayRunLate ? ALIKE_SHARE_IF_LATE : ALIKE_SHARE) ? 'alike' : 'strings';
    const size = this.size();
    const centre = this.chooseCentre();
    const near = problem.isPickup[centre] ? centre : problem.partner[centre];
    const maySwap = this.schedule.settings.tailSwaps && !problem.metric;
    if (maySwap && random.next() < TAIL_SHARE && swapTails(this.space, centre)) {
      this.makeRoom(near);
      return { cut: 'tails', near };
    }
    if (cut === 'alike') this.cutAlike(near, size);
    else this.cutStrings(centre, size);
    return { cut, near };
  }

  private size(): number {
    const { problem } = this.space;
    const { settings, phase, isHotRestart, ramps } = this.schedule;
    const growth = problem.metric ? Math.max(1, Math.min(settings.growth, problem.requests.length / SMALL)) : 1;
    if (phase === 'fleet') return settings.ruin * (FLEET_RUIN * Math.sqrt(growth));
    return settings.ruin * growth * (isHotRestart ? ramps.ruin : 1);
  }

  private mayRuin(slot: number): boolean {
    return slot !== UNROUTED && !this.schedule.region?.isFrozen[slot];
  }

  /** A stop of a late route, of which there must be one. */
  private drawLateStop(): number {
    const { tours, lateTours } = this.space.working;
    const { random } = this.space;
    let toSkip = randomIndex(random, lateTours);
    let slot = 0;
    while (tours[slot].lateness === 0 || toSkip-- > 0) slot++;
    return tours[slot].stops[1 + randomIndex(random, tours[slot].end - 1)];
  }

  private makeRoom(request: number): void {
    const { working } = this.space;
    this.cutAlike(request, AFTER_TAILS);
    // A candidate is judged as its requests go back in, so there must be one.
    if (working.unrouted.length > working.unroutedBefore.length) return;
    const slot = working.slotOf[request];
    working.lift(request);
    working.sweep(slot);
  }

  private cutAlike(request: number, size: number): void {
    const { working, random, neighbours } = this.space;
    const { settings, tuning } = this.schedule;
    const { unswept, isUnswept } = this;
    unswept.length = 0;
    const alike = neighbours.like(request);
    let wanted = 2 + randomIndex(random, size);
    for (let rank = 0; rank < alike.length && wanted > 0; rank++) {
      const slot = working.slotOf[alike[rank]];
      if (!this.mayRuin(slot)) continue;
      if (working.touched.length + unswept.length > 0 && random.next() < tuning.sparing) continue;
      working.lift(alike[rank]);
      wanted--;
      // Sweeping each route once is quicker, but on a matrix it may find other requests late.
      if (!settings.shortcuts) working.sweep(slot);
      else if (!isUnswept[slot]) {
        isUnswept[slot] = 1;
        unswept.push(slot);
      }
    }
    for (let k = 0; k < unswept.length; k++) {
      isUnswept[unswept.items[k]] = 0;
      working.sweep(unswept.items[k]);
    }
  }

  /** Cuts a string of stops, with their partners, out of each of a few routes that pass near the centre. */
  private cutStrings(centre: number, size: number): void {
    const { working, random, problem, neighbours } = this.space;
    const { settings, tuning } = this.schedule;
    const longest = Math.min(
      Math.max(1, settings.stringLength * tuning.strings),
      (problem.size - 1) / working.vehicles,
    );
    const mostStrings = Math.max(1, (4 * size) / (1 + longest) - 1);
    const strings = Math.floor(1 + random.next() * mostStrings);
    const nearest = neighbours.of(centre);
    for (let rank = 0; rank < nearest.length && working.touched.length < strings; rank++) {
      const slot = working.slotOf[nearest[rank]];
      if (this.mayRuin(slot) && !working.isTouched[slot]) this.cutString(slot, nearest[rank], longest);
    }
  }

  /** Room is most use where a request is waiting for it, or a route is late. */
  private chooseCentre(): number {
    const { working, random, problem } = this.space;
    const { region } = this.schedule;
    const { unrouted } = working;
    if (working.lateTours > 0 && random.next() < LATE_FOCUS) return this.drawLateStop();
    let request: number;
    if (unrouted.length > 0 && random.next() < FOCUS) request = unrouted.items[randomIndex(random, unrouted.length)];
    else if (region) request = pick(random, region.requests);
    else return 1 + randomIndex(random, problem.size - 1);
    return random.next() < 0.5 ? request : problem.partner[request];
  }

  private cutString(slot: number, through: number, longest: number): void {
    const { working, random } = this.space;
    const { stops, end } = working.tours[slot];
    const served = end - 1;
    const cut = Math.floor(1 + random.next() * Math.min(served, longest));
    // A split string spares a run of stops in its middle.
    const spared =
      cut > 1 && cut < served && random.next() < this.schedule.tuning.split
        ? 1 + randomIndex(random, Math.min(served - cut, MOST_SPARED))
        : 0;
    const sparedFrom = spared > 0 ? 1 + randomIndex(random, cut - 1) : cut;
    const span = cut + spared;
    const position = stops.indexOf(through);
    const lowest = Math.max(1, position - span + 1);
    const first = lowest + randomIndex(random, Math.min(position, end - span) - lowest + 1);
    for (let k = 0; k < cut; k++) working.lift(stops[first + (k < sparedFrom ? k : k + spared)]);
    working.sweep(slot);
  }
}
