// When requests may wait in no route. That lets the search cross between solutions which no chain of
// complete ones would join, as on long routes with narrow windows.
import type { Schedule } from '../schedule/schedule';
import type { List } from '../tours/list';

/** In mean legs: what a request costs for being in no route. */
const IN_FLEET_PHASE = 12;
/** Where routes may run late, a request waits only if it has no place at all. */
const IF_LATE = 1000;
/** What each recent absence adds. Steep forces hard requests in; gentle keeps the routes short. */
const STEEP = 2;
const GENTLE = 0.1;
/** While annealing, most requests soon find room by themselves. One whose absences cost this much needs help. */
const OVERDUE = 50;
const ITERATIONS_PER_RARE_EJECTION = 64;
/** From this share of an annealing on, the first complete solution ends the waiting. */
const CLOSING = 0.6;
const LAST_CALL = 0.8;
/** A hot restart lets more requests wait, so they get longer to find room. */
const CLOSING_AFTER_HOT_RESTART = 0.8;
const LAST_CALL_AFTER_HOT_RESTART = 0.9;
/** The absences that a request earns by needing an ejection, so that it is not the next to go. */
const EARNED_ABSENCES = 100;
/** Odd, so that the iterations that go to ejections do not take every turn. */
const ITERATIONS_PER_FADING = 255;

export class WaitingPenalty {
  constructor(
    private readonly schedule: Readonly<Schedule>,
    /** By request: for how many recent iterations it was in no route, which is how hard it seems to place. */
    readonly absences: Float64Array,
  ) {}

  /** What leaving a request out adds to Δ. */
  of(request: number, mayRunLate: boolean): number {
    const { mayWait, meanLeg } = this.schedule;
    if (!mayWait) return Infinity;
    return meanLeg * (this.base(mayRunLate) + this.perAbsence * this.absences[request]);
  }

  countAbsences({ items, length }: List): void {
    const { absences, schedule } = this;
    for (let k = 0; k < length; k++) absences[items[k]]++;
    if (length === 0 || schedule.iteration % ITERATIONS_PER_FADING !== 0) return;
    const { memory } = schedule.tuning;
    const span = schedule.phase === 'fleet' ? memory.fleet : memory.distance;
    const kept = 1 - ITERATIONS_PER_FADING / (span * absences.length);
    for (let request = 0; request < absences.length; request++) absences[request] *= kept;
  }

  forgetAbsences(): void {
    this.absences.fill(0);
  }

  noteEjectionFor(request: number): void {
    this.absences[request] += EARNED_ABSENCES;
  }

  ejectionIsDue(unrouted: List): boolean {
    const { settings, iteration, phase, isForceful } = this.schedule;
    const interval = isForceful ? this.schedule.tuning.iterationsPerEjection : ITERATIONS_PER_RARE_EJECTION;
    if (!settings.eject || iteration % interval !== 0 || unrouted.length === 0) return false;
    return (
      phase === 'fleet' || unrouted.toArray().some((request) => this.absences[request] > OVERDUE / this.perAbsence)
    );
  }

  /** The cold end of an annealing is spent on complete solutions alone, since no other can be the best. */
  isOver(unrouted: List): boolean {
    const { schedule } = this;
    if (!schedule.mayWait) return false;
    const isServed = unrouted.length === 0;
    if (!schedule.isHotRestart) return schedule.cooled >= (isServed ? CLOSING : LAST_CALL);
    return schedule.cooled >= (isServed ? CLOSING_AFTER_HOT_RESTART : LAST_CALL_AFTER_HOT_RESTART);
  }

  private base(mayRunLate: boolean): number {
    const { schedule } = this;
    if (schedule.isHotRestart) return schedule.ramps.penalty;
    if (mayRunLate) return IF_LATE;
    return schedule.phase === 'fleet' ? IN_FLEET_PHASE : schedule.tuning.penalty;
  }

  private get perAbsence(): number {
    const { schedule } = this;
    if (schedule.isHotRestart) return schedule.ramps.perAbsence;
    return schedule.isForceful ? STEEP : GENTLE;
  }
}
