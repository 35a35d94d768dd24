// The fleet phase: drop a route, then search until its requests have found room in the others.
import type { VehicleRoute } from '../../../model/solution';
import { type Monitor, YIELD_POINT } from '../../events';
import type { Problem } from '../../problem';
import { pick } from '../../random';
import type { Steps } from '../events';
import type { Recreate } from '../recreate/recreate';
import type { Schedule } from '../schedule/schedule';
import type { Workspace } from '../tours/workspace';

/** The shortest of a few routes goes, so that a second try need not repeat the first. */
const CONTENDERS = 9;
/** Patience is divided by the square of these: with several requests left out, and with a hopeless share of them. */
const FAR_OFF = 2;
const HOPELESS = 5;
const HOPELESS_SHARE = 0.05;
/** Two short tries at the last few requests are worth less than one long one, so a team or a late fleet gets overtime. */
const NEARLY_THERE = 3;
const OVERTIME = 0.25;

/** Takes a short route out of the working solution, and puts its requests wherever there is room. */
export function* dropRoute(
  { working, problem, random }: Workspace,
  recreate: Recreate,
  monitor: Monitor,
): Steps<{ dropped: VehicleRoute; requests: number[] }> {
  const { placer, queue } = recreate;
  const routes = working.solution();
  const contenders = Array.from({ length: CONTENDERS }, () => pick(random, routes));
  const dropped = contenders.reduce((shortest, route) =>
    route.stops.length < shortest.stops.length ? route : shortest,
  );
  const requests = dropped.stops.filter((stop) => problem.isPickup[stop]);
  working.load(routes.filter((route) => route !== dropped));
  placer.blink = 0;
  for (const request of requests) queue.push(request);
  for (const request of requests) {
    if (!recreate.place(request, 'all')) working.unrouted.push(request);
    if (monitor.worked(placer.work)) yield YIELD_POINT;
  }
  queue.length = 0;
  return { dropped, requests };
}

/** Knows how near a smaller fleet has come, and when to give it up. A shortfall is in waiting requests or stops behind. */
export class FleetPatience {
  /** Whether the search has taken in routes from another worker. */
  hasTeam = false;
  /** The least shortfall since a route was dropped, and the iteration in which it first came. */
  private fewest = 0;
  private fewestAt = 0;

  constructor(
    private readonly problem: Problem,
    private readonly schedule: Readonly<Schedule>,
    from?: FleetPatience,
  ) {
    if (from) [this.hasTeam, this.fewest, this.fewestAt] = [from.hasTeam, from.fewest, from.fewestAt];
  }

  beginAt(shortfall: number): void {
    this.fewest = shortfall;
    this.fewestAt = this.schedule.iteration;
  }

  /** Notes any progress. Patience is greatest when a single request is left out. */
  runsOut(shortfall: number, mayRunLate: boolean): boolean {
    if (shortfall < this.fewest) this.beginAt(shortfall);
    const { fewest } = this;
    const { iteration, budget, roundUsed, settings, isLarge } = this.schedule;
    const { length } = this.problem.requests;
    const isHopeless = settings.shortcuts && isLarge && fewest > HOPELESS_SHARE * length;
    const closeness = length / (isHopeless ? HOPELESS : Math.min(fewest, FAR_OFF));
    const stalled = iteration - this.fewestAt >= settings.patience * closeness * closeness;
    const getsOvertime = (this.hasTeam || (isLarge && mayRunLate)) && fewest <= NEARLY_THERE;
    const overtime = getsOvertime ? OVERTIME * (1 - settings.fleetShare) : 0;
    return stalled || budget.used - roundUsed >= (settings.fleetShare + overtime) * (1 - roundUsed);
  }
}
