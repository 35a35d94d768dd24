// Tells the promising routes of a pool from the rest. Each request gets a price, by Barahona & Anbil's volume
// algorithm, and a route's excess is what it costs beyond the prices of its requests.
import { BREATH, type Pace } from '../events';
import type { Steps } from './events';
import type { PooledRoute } from './route-pool';

/** Prices are tuned on the routes of least excess, and each pass adds some more. */
const PASSES = 8;
const ADDED_PER_PASS = 300;
const STEPS_PER_PASS = 60;
/** The weight of the latest step in the direction of the next. */
const SMOOTHING = 0.1;
const FIRST_STRIDE = 0.1;
const LENGTHENING = 1.2;
const SHORTENING = 0.92;
/** The price of a vehicle is kept where the depot's would be. */
const VEHICLE = 0;

export interface Ranking {
  /** Least excess first. */
  readonly routes: readonly PooledRoute[];
  /** Never negative. */
  readonly excesses: Float64Array;
  /** A solution made of these routes is at least as long as this, plus their excesses. */
  readonly bound: number;
}

export interface Target {
  readonly requests: readonly number[];
  /** Number of stops. */
  readonly size: number;
  readonly vehicles: number;
  /** The distance to beat. */
  readonly distance: number;
}

/** `solution` is some routes that serve every request. Without them, prices could rise for ever. */
export function* rankRoutes(
  routes: readonly PooledRoute[],
  solution: readonly PooledRoute[],
  target: Target,
  pace: Pace,
): Steps<Ranking> {
  const prices = new Float64Array(target.size);
  for (const request of target.requests) prices[request] = target.distance / target.requests.length;
  let ranking = rank(routes, prices, target);
  let best = ranking;
  const core = new Set(solution);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const route of ranking.routes.slice(0, ADDED_PER_PASS)) core.add(route);
    yield* tune(prices, [...core], target, pace);
    ranking = rank(routes, prices, target);
    if (ranking.bound > best.bound) best = ranking;
  }
  return best;
}

function excessOf({ requests, distance }: PooledRoute, prices: Float64Array): number {
  let excess = distance + prices[VEHICLE];
  for (let k = 0; k < requests.length; k++) excess -= prices[requests[k]];
  return excess;
}

function worth(prices: Float64Array, { requests, vehicles }: Target): number {
  return requests.reduce((sum, request) => sum + prices[request], -vehicles * prices[VEHICLE]);
}

function rank(routes: readonly PooledRoute[], prices: Float64Array, target: Target): Ranking {
  const ranked = routes.map((route) => ({ route, excess: excessOf(route, prices) }));
  ranked.sort((a, b) => a.excess - b.excess);
  return {
    routes: ranked.map(({ route }) => route),
    excesses: new Float64Array(ranked.map(({ excess }) => Math.max(0, excess))),
    bound: ranked.reduce((sum, { excess }) => sum + Math.min(0, excess), worth(prices, target)),
  };
}

/** The bound at these prices. `slope` gets how often each request is left out by the routes that are bargains. */
function boundAt(prices: Float64Array, routes: readonly PooledRoute[], target: Target, slope: Float64Array): number {
  let bound = worth(prices, target);
  for (const request of target.requests) slope[request] = 1;
  slope[VEHICLE] = -target.vehicles;
  for (let k = 0; k < routes.length; k++) {
    const excess = excessOf(routes[k], prices);
    if (excess >= 0) continue;
    bound += excess;
    slope[VEHICLE]++;
    for (const request of routes[k].requests) slope[request]--;
  }
  return bound;
}

function* tune(prices: Float64Array, routes: readonly PooledRoute[], target: Target, pace: Pace): Steps {
  const direction = new Float64Array(prices.length);
  const slope = new Float64Array(prices.length);
  const tried = new Float64Array(prices.length);
  let bound = boundAt(prices, routes, target, direction);
  let stride = FIRST_STRIDE;
  for (let step = 0; step < STEPS_PER_PASS && bound < target.distance; step++) {
    if (prices[VEHICLE] === 0 && direction[VEHICLE] < 0) direction[VEHICLE] = 0;
    const squared = direction.reduce((sum, part) => sum + part * part, 0);
    if (squared === 0) return;
    const length = (stride * (target.distance - bound)) / squared;
    for (let k = 0; k < prices.length; k++) tried[k] = prices[k] + length * direction[k];
    tried[VEHICLE] = Math.max(0, tried[VEHICLE]);
    const reached = boundAt(tried, routes, target, slope);
    for (let k = 0; k < prices.length; k++) direction[k] += SMOOTHING * (slope[k] - direction[k]);
    stride *= reached > bound ? LENGTHENING : SHORTENING;
    if (reached > bound) {
      bound = reached;
      prices.set(tried);
    }
    if (pace.worked(routes.length * 8)) yield BREATH;
  }
}
