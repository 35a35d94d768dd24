// Routes from different annealings often fit together into a better solution than any of them reached.
import { costOf, type Score } from '../../../model/objective';
import type { Solution } from '../../../model/solution';
import type { Monitor } from '../../events';
import type { Problem } from '../../problem';
import type { Steps } from '../events';
import type { Schedule } from '../schedule/schedule';
import type { WorkingSolution } from '../tours/working-solution';
import { rankRoutes } from './dual-values';
import { withVehicles } from './merge';
import { bestPartition } from './partition';
import { type PooledRoute, RoutePool } from './route-pool';

/** With more requests or longer routes, few routes of a pool fit together, and looking takes long. */
const MOST_REQUESTS = 150;
const LONGEST_MEAN_ROUTE = 14;
/** Near the end of an annealing, but with time left to polish the result. */
const DUE_AT = 0.9;
/** The pool takes no more routes than this in a round, and keeps the most promising ones for the next. */
const MOST_POOLED = 40_000;
const KEPT = 6000;
/** Checkpoints hold on to every pool, so a long run must stop pooling for its memory to stay bounded. */
const MOST_IN_A_RUN = 250_000;

interface Saved {
  readonly routes: () => PooledRoute[];
  readonly lastRound: number;
  readonly routesPooled: number;
}

export class Recombination {
  private readonly pool: RoutePool;
  /** The last round that has recombined routes. */
  private lastRound = 0;
  /** About how many routes have passed through the pool. */
  private routesPooled = 0;

  constructor(
    private readonly problem: Problem,
    private readonly schedule: Readonly<Schedule>,
    from?: Saved,
  ) {
    this.pool = new RoutePool(problem);
    if (!from) return;
    this.pool.keepOnly(from.routes());
    [this.lastRound, this.routesPooled] = [from.lastRound, from.routesPooled];
  }

  /** Notes the routes that an accepted iteration has changed. */
  collect(working: WorkingSolution): void {
    if (!this.isPooling(working) || this.pool.size >= MOST_POOLED) return;
    for (let k = 0; k < working.touched.length; k++) {
      const tour = working.tours[working.touched.items[k]];
      if (tour.lateness === 0) this.pool.add(tour);
    }
  }

  isDue(working: WorkingSolution): boolean {
    const { pass, round } = this.schedule;
    if (!working.isSolution || !this.isPooling(working)) return false;
    // A slow pass would fill the pool long before its best routes came.
    if (pass.kind === 'slow' && this.pool.size >= MOST_POOLED) return true;
    const isLastPass = pass.to === 1;
    return isLastPass && this.lastRound < round && this.schedule.cooled >= DUE_AT;
  }

  /** `found` beats the best solution, and `pooled` is the number of routes that there were to choose from. */
  *search(working: WorkingSolution, best: Score, monitor: Monitor): Steps<{ found: Solution | null; pooled: number }> {
    const { pool, schedule } = this;
    const { requests, size, objective } = this.problem;
    if (schedule.cooled >= DUE_AT) this.lastRound = schedule.round;
    const current = working.tours.map((tour) => pool.add(tour));
    const vehicles = Math.max(best.vehicles, Math.min(objective.freeVehicles, requests.length));
    const target = { requests, size, vehicles, cost: costOf(objective, best) };
    const ranking = yield* rankRoutes(pool.routes(), current, target, monitor);
    const routes = yield* bestPartition(ranking, target, monitor);
    this.routesPooled += pool.size;
    pool.keepOnly(ranking.routes.slice(0, KEPT));
    return { found: routes && withVehicles(routes, working.solution()), pooled: ranking.routes.length };
  }

  save(): Saved {
    return { routes: this.pool.checkpoint(), lastRound: this.lastRound, routesPooled: this.routesPooled };
  }

  private isPooling({ vehicles }: WorkingSolution): boolean {
    const { length } = this.problem.requests;
    const isSuited = length <= MOST_REQUESTS && length <= LONGEST_MEAN_ROUTE * vehicles;
    return this.schedule.settings.recombine && isSuited && this.routesPooled < MOST_IN_A_RUN;
  }
}
