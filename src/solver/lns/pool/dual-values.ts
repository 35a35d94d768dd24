// Tells the promising routes of a pool from the rest. Each request gets a dual value, by Barahona & Anbil's volume
// algorithm, and a route's excess is what it costs beyond the duals of its requests.
import { type Monitor, YIELD_POINT } from '../../events';
import type { Steps } from '../events';
import type { PooledRoute } from './route-pool';

/** Duals are tuned on the routes of least excess, and each pass adds some more. */
const PASSES = 8;
const ADDED_PER_PASS = 300;
const STEPS_PER_PASS = 60;
/** The weight of the latest step in the direction of the next. */
const SMOOTHING = 0.1;
const FIRST_STRIDE = 0.1;
const LENGTHENING = 1.2;
const SHORTENING = 0.92;
/** The dual value of a vehicle is kept where the depot's would be. */
const VEHICLE = 0;

export interface Ranking {
  /** Least excess first. */
  readonly routes: readonly PooledRoute[];
  /** Never negative. */
  readonly excesses: Float64Array;
  /** A solution made of these routes is at least as dear as this, plus their excesses. */
  readonly bound: number;
}

export interface Target {
  readonly requests: readonly number[];
  /** Number of stops. */
  readonly size: number;
  /** The most routes that a solution may have. */
  readonly vehicles: number;
  /** The cost to beat. */
  readonly cost: number;
}

/** `solution` is some routes that serve every request. Without them, duals could rise for ever. */
export function* rankRoutes(
  routes: readonly PooledRoute[],
  solution: readonly PooledRoute[],
  target: Target,
  monitor: Monitor,
): Steps<Ranking> {
  const duals = new Float64Array(target.size);
  for (const request of target.requests) duals[request] = target.cost / target.requests.length;
  let ranking = rank(routes, duals, target);
  let best = ranking;
  const core = new Set(solution);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const route of ranking.routes.slice(0, ADDED_PER_PASS)) core.add(route);
    yield* tune(duals, [...core], target, monitor);
    ranking = rank(routes, duals, target);
    if (ranking.bound > best.bound) best = ranking;
  }
  return best;
}

function excessOf({ requests, cost }: PooledRoute, duals: Float64Array): number {
  let excess = cost + duals[VEHICLE];
  for (let k = 0; k < requests.length; k++) excess -= duals[requests[k]];
  return excess;
}

function worth(duals: Float64Array, { requests, vehicles }: Target): number {
  return requests.reduce((sum, request) => sum + duals[request], -vehicles * duals[VEHICLE]);
}

function rank(routes: readonly PooledRoute[], duals: Float64Array, target: Target): Ranking {
  const ranked = routes.map((route) => ({ route, excess: excessOf(route, duals) }));
  ranked.sort((a, b) => a.excess - b.excess);
  return {
    routes: ranked.map(({ route }) => route),
    excesses: new Float64Array(ranked.map(({ excess }) => Math.max(0, excess))),
    bound: ranked.reduce((sum, { excess }) => sum + Math.min(0, excess), worth(duals, target)),
  };
}

/** The bound at these duals. `slope` gets how often each request is left out by the routes that are bargains. */
function boundAt(duals: Float64Array, routes: readonly PooledRoute[], target: Target, slope: Float64Array): number {
  let bound = worth(duals, target);
  for (const request of target.requests) slope[request] = 1;
  slope[VEHICLE] = -target.vehicles;
  for (let k = 0; k < routes.length; k++) {
    const excess = excessOf(routes[k], duals);
    if (excess >= 0) continue;
    bound += excess;
    slope[VEHICLE]++;
    for (const request of routes[k].requests) slope[request]--;
  }
  return bound;
}

function* tune(duals: Float64Array, routes: readonly PooledRoute[], target: Target, monitor: Monitor): Steps {
  const direction = new Float64Array(duals.length);
  const slope = new Float64Array(duals.length);
  const tried = new Float64Array(duals.length);
  let bound = boundAt(duals, routes, target, direction);
  let stride = FIRST_STRIDE;
  for (let step = 0; step < STEPS_PER_PASS && bound < target.cost; step++) {
    if (duals[VEHICLE] === 0 && direction[VEHICLE] < 0) direction[VEHICLE] = 0;
    const squared = direction.reduce((sum, part) => sum + part * part, 0);
    if (squared === 0) return;
    const length = (stride * (target.cost - bound)) / squared;
    for (let k = 0; k < duals.length; k++) tried[k] = duals[k] + length * direction[k];
    tried[VEHICLE] = Math.max(0, tried[VEHICLE]);
    const reached = boundAt(tried, routes, target, slope);
    for (let k = 0; k < duals.length; k++) direction[k] += SMOOTHING * (slope[k] - direction[k]);
    stride *= reached > bound ? LENGTHENING : SHORTENING;
    if (reached > bound) {
      bound = reached;
      duals.set(tried);
    }
    if (monitor.worked(routes.length * 8)) yield YIELD_POINT;
  }
}
