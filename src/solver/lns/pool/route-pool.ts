import type { Problem } from '../../problem';
import type { EditableTour } from '../tours/tour';

export interface PooledRoute {
  readonly stops: readonly number[];
  readonly requests: readonly number[];
  /** Its distance, and what a vehicle costs. */
  readonly cost: number;
  /** Equal for routes that serve the same requests. A rare clash only costs the pool a route. */
  readonly key: number;
}

/** The shortest route that the search has seen for each set of requests. */
export class RoutePool {
  /** Only ever added to, so that a checkpoint need not copy it. */
  private log: PooledRoute[] = [];
  private readonly shortest = new Map<number, PooledRoute>();

  constructor(private readonly problem: Problem) {}

  /** Counts the routes that shorter ones have replaced, too. */
  get size(): number {
    return this.log.length;
  }

  routes(): PooledRoute[] {
    return [...this.shortest.values()];
  }

  /** Returns the pool's route for the requests of this tour. */
  add(tour: EditableTour): PooledRoute {
    const { isPickup, objective } = this.problem;
    let key = 0;
    for (let k = 1; k < tour.end; k++) key ^= scrambled(tour.stops[k]);
    const known = this.shortest.get(key);
    if (known && known.cost <= tour.distance + objective.vehicleCost) return known;
    const cost = tour.figures().distance + objective.vehicleCost;
    if (known && known.cost <= cost) return known;
    const { stops } = tour.snapshot();
    const route = { stops, requests: stops.filter((stop) => isPickup[stop]), cost, key };
    this.log.push(route);
    this.shortest.set(key, route);
    return route;
  }

  keepOnly(routes: PooledRoute[]): void {
    this.log = routes;
    this.shortest.clear();
    for (const route of routes) this.shortest.set(route.key, route);
  }

  checkpoint(): () => PooledRoute[] {
    return firstOf(this.log, this.log.length);
  }
}

const firstOf = (routes: PooledRoute[], count: number) => () => routes.slice(0, count);

/** Thirty bits that look random, which the engine can hold without boxing. */
function scrambled(stop: number): number {
  const once = Math.imul(stop, 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b);
  return (twice ^ (twice >>> 13)) >>> 2;
}
