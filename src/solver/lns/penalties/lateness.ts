// When routes may run late. A tight fleet leaves few moves that keep every window, and lateness joins them up.
// Each route has its own price for it, which rises while it is late, so the lateness moves on until a route absorbs it.
import type { Score } from '../../../model/objective';
import type { Problem } from '../../problem';
import type { LateRoutes } from '../events';
import type { Schedule } from '../schedule/schedule';
import type { AllowedLateness } from '../tours/tour';
import type { WorkingSolution } from '../tours/working-solution';

/** In the time that the best solution takes for each stop. A dropped route's requests need more room. */
const ALLOWED = { fleet: 4, distance: 1.5 };
/** With more than this share of windows below that width, letting requests wait works better. */
const NARROW = 1.5;
const NARROW_SHARE = 0.1;
/** If the vehicles wait for more of their day than this, it is not time that a smaller fleet lacks. */
const MOST_IDLE = 0.12;
/** The other fleet phases let requests wait, which is better where the vehicles are full. */
const ROUNDS_PER_LATE_FLEET = 3;
/** From this share of a cooling on, the first solution that is on time ends the lateness. */
const CLOSING = 0.98;
const LAST_CALL = 0.995;

/** In mean legs, for being late by the time that a stop takes. */
const FIRST_PRICE = 6;
const LOWEST_PRICE = 3;
const HIGHEST_PRICE = 200;
/** The late routes share the rise. If all prices shot up together, the routes would freeze as they are. */
const RISE = 0.012;
const RISE_IN_FLEET_PHASE = 0.008;
/** The share of the time for which a route should be late. In a cooling it falls, and is 0 for the last part. */
const LATE_IN_FLEET_PHASE = 0.02;
const LATE_AT_FIRST = 0.3;
const LATE_AT_LAST = 0.04;
const PUNCTUAL_FROM = 0.88;

export class LatenessPenalty implements AllowedLateness {
  most = 0;
  readonly prices: Float64Array;
  /** The unit of lateness: the time that the best solution took for each stop. */
  private timePerStop = 0;

  constructor(
    private readonly problem: Problem,
    private readonly schedule: Readonly<Schedule>,
    from?: LatenessPenalty,
  ) {
    this.prices = from?.prices.slice() ?? new Float64Array(problem.size);
    if (from) [this.most, this.timePerStop] = [from.most, from.timePerStop];
  }

  get isAllowed(): boolean {
    return this.most > 0;
  }

  /** Called as a route is dropped or a cooling begins, while no route is late. */
  allowIfSuited(best: Score | null): void {
    const { problem, schedule } = this;
    this.forbid();
    if (!schedule.settings.lateness || problem.metric || !best || !this.isItsTurn(best)) return;
    this.timePerStop = best.duration / (problem.size - 1 + best.vehicles);
    if (this.timePerStop === 0 || this.hasNarrowWindows()) return;
    this.most = (schedule.phase === 'fleet' ? ALLOWED.fleet : ALLOWED.distance) * this.timePerStop;
    this.prices.fill((FIRST_PRICE * schedule.meanLeg) / this.timePerStop);
  }

  forbid(): void {
    this.most = 0;
  }

  isOver(isComplete: boolean): boolean {
    if (!this.isAllowed) return false;
    const { settings, cooled } = this.schedule;
    return isComplete ? !settings.lateness || cooled >= CLOSING : cooled >= LAST_CALL;
  }

  /** The lateness of all routes, as the number of stops that would take so long. A waiting request counts as the most. */
  stopsBehind({ tours, unrouted }: WorkingSolution): number {
    const lateness = tours.reduce((sum, tour) => sum + tour.lateness, 0);
    return Math.ceil(lateness / this.timePerStop) + ALLOWED.fleet * unrouted.length;
  }

  /** For the routes that this iteration has tried to change. */
  adjustPrices({ tours, touched, lateTours }: WorkingSolution): void {
    if (!this.isAllowed) return;
    const { prices, schedule } = this;
    const unit = schedule.meanLeg / this.timePerStop;
    const aim = this.lateShare();
    const rise = (schedule.phase === 'fleet' ? RISE_IN_FLEET_PHASE : RISE) / Math.max(1, lateTours);
    for (let k = 0; k < touched.length; k++) {
      const slot = touched.items[k];
      const price = prices[slot] * (1 + rise * (Math.sign(tours[slot].lateness) - aim));
      prices[slot] = Math.max(LOWEST_PRICE * unit, Math.min(HIGHEST_PRICE * unit, price));
    }
  }

  /** What an event says of the late routes, if there are any. */
  describe({ tours, lateTours }: WorkingSolution): { vehicle: number; late: LateRoutes } | null {
    if (lateTours === 0) return null;
    const latest = tours.reduce((most, tour) => (tour.lateness > most.lateness ? tour : most));
    const price = this.prices[tours.indexOf(latest)];
    return { vehicle: latest.vehicle, late: { count: lateTours, lateness: latest.lateness, price } };
  }

  private isItsTurn({ waiting, duration }: Score): boolean {
    const { phase, round, isHotRestart, isLarge } = this.schedule;
    if (phase === 'distance') return !isHotRestart;
    return round % ROUNDS_PER_LATE_FLEET === Number(isLarge) && waiting <= MOST_IDLE * duration;
  }

  private hasNarrowWindows(): boolean {
    const { early, late, size } = this.problem;
    const narrow = late.filter((closes, stop) => closes - early[stop] < NARROW * this.timePerStop);
    return narrow.length > NARROW_SHARE * size;
  }

  private lateShare(): number {
    if (this.schedule.phase === 'fleet') return LATE_IN_FLEET_PHASE;
    const share = this.schedule.cooled / PUNCTUAL_FROM;
    return share > 1 ? 0 : LATE_AT_FIRST + (LATE_AT_LAST - LATE_AT_FIRST) * share;
  }
}
