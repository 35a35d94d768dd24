// The tabu structure (§3.1): whole solutions, known by their eigenvalue (NV, TC, SD, WT).

import { quantise, RESOLUTION, type Score } from '../../model/objective';
import type { TabuMemory } from '../memory';
import type { Route } from '../route';
import type { RouteSet } from '../route-set';
import { toSolution } from '../route-set';

const SHOWN = 4;

/** Each route is quantised before the sum, so the order of summation cannot change the key. */
export function eigenvalue({ routes }: RouteSet): string {
  let distance = 0;
  let duration = 0;
  let waiting = 0;
  for (const route of routes) {
    distance += quantise(route.distance, route.problem.resolution);
    duration += quantise(route.duration, route.problem.resolution);
    waiting += quantise(route.waiting, route.problem.resolution);
  }
  return `${routes.length} ${distance} ${duration} ${waiting}`;
}

function figuresOf(key: string, resolution: number): Score {
  const [vehicles, distance, duration, waiting] = key.split(' ').map(Number);
  return { vehicles, distance: distance * resolution, duration: duration * resolution, waiting: waiting * resolution };
}

/** An entry with bare stop lists, because routes hold on to large caches. */
interface Shown {
  readonly place: number;
  readonly routes: readonly Pick<Route, 'vehicle' | 'stops'>[];
}

const shown = (place: number, { routes }: RouteSet): Shown => ({
  place,
  routes: routes.map(({ vehicle, stops }) => ({ vehicle, stops })),
});

/**
 * The set only grows, so all copies share one log of entries and differ in how much of it they
 * count. A copy that adds something else than the log's next entry discards the rest of the log.
 */
export class TabuSet {
  private readonly log: string[];
  private readonly placeInLog: Map<string, number>;
  private size: number;
  private hits: number;
  private lastHit: Shown | null;
  /** Newest first. */
  private latest: readonly Shown[];

  constructor(from?: TabuSet) {
    this.log = from?.log ?? [];
    this.placeInLog = from?.placeInLog ?? new Map();
    this.size = from?.size ?? 0;
    this.hits = from?.hits ?? 0;
    this.lastHit = from?.lastHit ?? null;
    this.latest = from?.latest ?? [];
  }

  has(plan: RouteSet): boolean {
    return this.placeOf(plan) < this.size;
  }

  /** Counts a hit when it does. */
  forbids(plan: RouteSet): boolean {
    const place = this.placeOf(plan);
    if (place >= this.size) return false;
    this.hits++;
    this.lastHit = shown(place, plan);
    return true;
  }

  add(plan: RouteSet): void {
    const key = eigenvalue(plan);
    if (this.log[this.size] !== key) {
      for (const discarded of this.log.splice(this.size)) this.placeInLog.delete(discarded);
      this.log.push(key);
      this.placeInLog.set(key, this.size);
    }
    this.latest = [shown(this.size, plan), ...this.latest.slice(0, SHOWN - 1)];
    this.size++;
  }

  describe(resolution = RESOLUTION): TabuMemory {
    const { size, hits, lastHit, latest, log } = this;
    const entry = ({ place, routes }: Shown) => ({
      ...figuresOf(log[place], resolution),
      number: place + 1,
      solution: toSolution(routes),
    });
    return { size, hits, latest: latest.map(entry), lastHit: lastHit && entry(lastHit) };
  }

  private placeOf(plan: RouteSet): number {
    return this.placeInLog.get(eigenvalue(plan)) ?? Infinity;
  }
}
