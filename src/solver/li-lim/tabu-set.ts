// The tabu structure (§3.1): whole solutions, known by their eigenvalue (NV, TC, SD, WT).
import { type Objective, quantise, RESOLUTION } from '../../model/objective';
import type { TabuMemory } from '../memory';
import type { Plan } from '../plan';

const SHOWN = 4;

/** Each route is quantised before the sum, so the order of summation cannot change the key. */
export function eigenvalue({ routes }: Plan): string {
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

function figuresOf(key: string, resolution: number): Objective {
  const [vehicles, distance, duration, waiting] = key.split(' ').map(Number);
  return { vehicles, distance: distance * resolution, duration: duration * resolution, waiting: waiting * resolution };
}

/**
 * The set only grows, so all copies share one log of entries and differ in how much of it they
 * count. A copy that adds something else than the log's next entry discards the rest of the log.
 */
export class TabuSet {
  private readonly log: string[];
  private readonly placeInLog: Map<string, number>;
  private size: number;
  private hits: number;
  private lastHit: string | null;

  constructor(from?: TabuSet) {
    this.log = from?.log ?? [];
    this.placeInLog = from?.placeInLog ?? new Map();
    this.size = from?.size ?? 0;
    this.hits = from?.hits ?? 0;
    this.lastHit = from?.lastHit ?? null;
  }

  /** Counts a hit when it does. */
  forbids(plan: Plan): boolean {
    const key = eigenvalue(plan);
    if ((this.placeInLog.get(key) ?? Infinity) >= this.size) return false;
    this.hits++;
    this.lastHit = key;
    return true;
  }

  add(plan: Plan): void {
    const key = eigenvalue(plan);
    if (this.log[this.size] !== key) {
      for (const discarded of this.log.splice(this.size)) this.placeInLog.delete(discarded);
      this.log.push(key);
      this.placeInLog.set(key, this.size);
    }
    this.size++;
  }

  describe(resolution = RESOLUTION): TabuMemory {
    const { size, hits, lastHit, log } = this;
    const latest = log.slice(Math.max(0, size - SHOWN), size).reverse();
    const figures = (key: string) => figuresOf(key, resolution);
    return { size, hits, latest: latest.map(figures), lastHit: lastHit === null ? null : figures(lastHit) };
  }
}
