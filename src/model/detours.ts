// In a matrix, the way by other stops may be faster than the direct leg. A request that is late alone may then be on
// time in company. Every search starts from the routes found here, so a change to them changes stored runs.

import { DEPOT, type Instance, requestsOf } from './instance';
import { negativeLegs } from './negative-legs';
import { leavingDepot, visitAfter } from './schedule';
import { hasFixedMatrices } from './travel';

/** No looser than the solver's, so that it takes every route that passes here. */
export const TOLERANCE = 1e-8;
/** The question is as hard as the whole problem, so the legs looked at are counted: a clock would not replay. */
const MOST_WORK = { inAll: 4e7, perRequest: 8e6 };
const WORK_PER_STEP = 30;

type Stops = readonly number[];

export interface Detours {
  /** Feasible routes with no stop in common. Each has a request that would be late alone. */
  readonly routes: readonly Stops[];
  readonly served: ReadonlySet<number>;
  /** The requests for which a detour was neither found nor ruled out. */
  readonly unsettled: ReadonlySet<number>;
}

const known = new WeakMap<Instance, Detours>();

export function detoursOf(instance: Instance): Detours {
  const detours = known.get(instance) ?? findDetours(instance);
  known.set(instance, detours);
  return detours;
}

/** The position at which a route is first late or overloaded, or -1. */
export function firstBreach(instance: Instance, route: Stops): number {
  let previous = leavingDepot(instance);
  for (let position = 0; position <= route.length; position++) {
    const visit = visitAfter(instance, previous, route[position] ?? DEPOT);
    const isLate = visit.start > instance.stops[visit.stop].late + TOLERANCE;
    if (isLate || visit.load > instance.capacity + TOLERANCE) return position;
    previous = visit;
  }
  return -1;
}

function findDetours(instance: Instance): Detours {
  const { stops, capacity } = instance;
  const needy = (hasFixedMatrices(instance) ? requestsOf(instance) : []).filter(
    (request) =>
      stops[request].demand <= capacity + TOLERANCE && firstBreach(instance, [request, stops[request].partner]) >= 0,
  );
  const detours = { routes: [] as readonly Stops[], served: new Set<number>(), unsettled: new Set<number>() };
  if (needy.length === 0) return detours;
  const finder = new Finder(instance);
  for (const [index, request] of needy.entries()) {
    if (detours.served.has(request)) continue;
    finder.allow(Math.min(MOST_WORK.perRequest, (MOST_WORK.inAll - finder.work) / (needy.length - index)));
    if (finder.isHopeless(request)) continue;
    const { routes, served } = detours;
    const found =
      finder.join(request, routes) ??
      finder.cover([request], routes) ??
      // The company that it needs may be taken by a request that could do with other company.
      (routes.length > 0 && finder.cover([request, ...needy.filter((other) => served.has(other))], []));
    if (found) Object.assign(detours, { routes: found, served: new Set(found.flat()) });
    else detours.unsettled.add(request);
  }
  return detours;
}

/** Each way of looking may take half of the work that is still allowed. */
class Finder {
  work = 0;
  private allowed = 0;
  private readonly size: number;
  private readonly time: Float64Array;
  private readonly early: Float64Array;
  private readonly late: Float64Array;
  private readonly service: Float64Array;
  private readonly requests: Stops;
  private readonly toDepot: Float64Array;
  private readonly deadlines = new Map<number, Float64Array[]>();

  constructor(private readonly instance: Instance) {
    const { stops, matrices } = instance;
    this.size = stops.length;
    this.time = matrices?.time as Float64Array;
    this.early = Float64Array.from(stops, ({ early }) => early);
    this.late = Float64Array.from(stops, ({ late }) => late + TOLERANCE);
    this.service = Float64Array.from(stops, ({ service }, stop) => (stop === DEPOT ? 0 : service));
    this.requests = requestsOf(instance);
    this.allow(MOST_WORK.perRequest);
    this.toDepot = this.latestStarts(DEPOT, this.late[DEPOT]);
  }

  allow(work: number): void {
    this.allowed = this.work + work;
    this.deadlines.clear();
  }

  /** Whether even the fastest way would be late. */
  isHopeless(request: number): boolean {
    return this.deadlinesOf(request)[0][DEPOT] < this.early[DEPOT];
  }

  /** The routes, with the request put into one of them. */
  join(request: number, routes: readonly Stops[]): readonly Stops[] | null {
    const limit = this.half();
    for (const [index, route] of routes.entries()) {
      for (let pickupAt = 0; pickupAt <= route.length; pickupAt++) {
        const loaded = route.toSpliced(pickupAt, 0, request);
        for (let deliveryAt = pickupAt + 1; deliveryAt <= loaded.length; deliveryAt++) {
          this.work += WORK_PER_STEP + route.length;
          if (this.work > limit) return null;
          const longer = loaded.toSpliced(deliveryAt, 0, this.instance.stops[request].partner);
          const breach = firstBreach(this.instance, longer);
          if (breach < 0) return routes.with(index, longer);
          if (breach < deliveryAt) break;
        }
      }
    }
    return null;
  }

  /** The routes, and as many more as it takes to serve all that are wanted. */
  cover(wanted: Stops, routes: readonly Stops[], limit = this.half()): readonly Stops[] | null {
    const taken = new Set(routes.flat());
    this.work += WORK_PER_STEP * taken.size;
    const request = wanted.find((each) => !taken.has(each));
    if (request === undefined) return routes;
    for (const route of this.routesWith(request, taken, limit)) {
      const all = this.cover(wanted, [...routes, route], limit);
      if (all) return all;
    }
    return null;
  }

  private half(): number {
    return (this.work + this.allowed) / 2;
  }

  /** Every feasible route that serves the request and none that is taken, those with least company first. */
  private *routesWith(request: number, taken: Set<number>, limit: number): Generator<Stops> {
    const { size, time, early, late, service, toDepot, requests, instance } = this;
    const { stops, capacity } = instance;
    const deadlines = this.deadlinesOf(request);
    const route: number[] = [];
    let couldTakeMore = true;
    const isWithinLimit = (legs: number) => {
      this.work += WORK_PER_STEP + legs;
      return this.work <= limit;
    };

    /** `due` are the deliveries of what is aboard, and `ends` counts the request's own stops so far. */
    function* extend(leaves: number, load: number, due: Stops, ends: number, company: number): Generator<Stops> {
      const row = (route.at(-1) ?? DEPOT) * size;
      if (!isWithinLimit(company > 0 ? requests.length : 0)) return;
      if (company === 0) couldTakeMore = true;
      if (company === 0 && ends === 2 && due.length === 0 && leaves + time[row] <= late[DEPOT]) yield [...route];
      const startAt = (stop: number) => Math.max(leaves + time[row + stop], early[stop]);
      const slackAt = (stop: number) => Math.min(deadlines[ends][stop], toDepot[stop]) - startAt(stop);
      const fits = (stop: number) => slackAt(stop) >= 0 && load + stops[stop].demand <= capacity + TOLERANCE;
      const others =
        company > 0 ? requests.filter((other) => other !== request && !taken.has(other) && fits(other)) : [];
      const own = (ends === 0 ? [request, ...due] : due).filter(fits);
      for (const next of [...own, ...others.sort((a, b) => slackAt(b) - slackAt(a))]) {
        if (!isWithinLimit(0)) return;
        const { kind, partner, demand } = stops[next];
        const isOwn = next === request || partner === request;
        route.push(next);
        taken.add(next);
        yield* extend(
          startAt(next) + service[next],
          load + demand,
          kind === 'pickup' ? [...due, partner] : due.filter((stop) => stop !== next),
          ends + Number(isOwn),
          company - Number(kind === 'pickup' && !isOwn),
        );
        taken.delete(next);
        route.pop();
      }
    }

    for (let company = 1; couldTakeMore; company++) {
      couldTakeMore = false;
      yield* extend(early[DEPOT], 0, [], 0, company);
    }
  }

  /** The latest starts on the way to the request's pickup, then to its delivery, and then to the depot. */
  private deadlinesOf(request: number): Float64Array[] {
    let deadlines = this.deadlines.get(request);
    if (!deadlines) {
      const delivery = this.instance.stops[request].partner;
      const toDelivery = this.latestStarts(delivery, this.toDepot[delivery]);
      deadlines = [this.latestStarts(request, toDelivery[request]), toDelivery, this.toDepot];
      this.deadlines.set(request, deadlines);
    }
    return deadlines;
  }

  /** By stop: no later start there leads to `target` by the deadline, whatever stops lie between (Dijkstra). */
  private latestStarts(target: number, deadline: number): Float64Array {
    const { size, time, early, late, service } = this;
    if (negativeLegs(this.instance) > 0) return late;
    const limit = (this.work + this.half()) / 2;
    const latest = new Float64Array(size).fill(-Infinity);
    const isSettled = new Uint8Array(size);
    latest[target] = deadline;
    for (let to = deadline >= early[target] ? target : -1; to >= 0; ) {
      const due = latest[to];
      if (this.work > limit) return latest.map((start, stop) => Math.max(start, Math.min(late[stop], due)));
      this.work += size;
      isSettled[to] = 1;
      let next = -1;
      for (let from = 0; from < size; from++) {
        if (isSettled[from]) continue;
        latest[from] = Math.max(latest[from], Math.min(late[from], due - time[from * size + to] - service[from]));
        if (from !== DEPOT && latest[from] >= early[from] && (next < 0 || latest[from] > latest[next])) next = from;
      }
      to = next;
    }
    return latest;
  }
}
