import type { Computation } from './computation';
import type { Relaxation } from './relaxation';

/**
 * The problem as a search in one direction sees it. Backwards, time is negated, and a delivery opens its request. Here
 * requests count from 0, and a set of them is `words` 32-bit words.
 */
export interface Direction {
  readonly size: number;
  readonly words: number;
  /** By request: the stop that is met first, the other one, and the load. */
  readonly opener: Int32Array;
  readonly closer: Int32Array;
  readonly load: Float64Array;
  readonly capacity: number;
  readonly requestAt: Int32Array;
  readonly early: Float64Array;
  readonly late: Float64Array;
  readonly distance: Float64Array;
  /** From the start of one service to the next, by the direct leg. Infinite if no route can take it. */
  readonly travel: Float64Array;
  /** The same by the quickest way. */
  readonly least: Float64Array;
  /** By stop: the set of requests that may be opened next. */
  readonly mayOpenNext: Int32Array;
  /** By stop, rising: the times after which one more request is out of reach. */
  readonly deadlines: readonly Float64Array[];
  /** By stop: the sets that are out of reach after 0, 1, 2… of those deadlines. */
  readonly outOfReach: readonly Int32Array[];
}

export interface Network {
  readonly relaxation: Relaxation;
  readonly forward: Direction;
  readonly backward: Direction;
  /**
   * By stop: the most that leaving it out can add to a route's distance. That is 0 under the triangle inequality, and
   * infinite if leaving it out can make a route later.
   */
  readonly skipCost: Float64Array;
}

export function* buildNetwork(relaxation: Relaxation, usable: Uint8Array): Computation<Network> {
  const { size, metric, distance, time } = relaxation.problem;
  const skipCost = new Float64Array(size);
  for (let via = 1; via < size && !metric; via++) {
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) {
        if (from === to || from === via || to === via) continue;
        const [direct, first, second] = [from * size + to, from * size + via, via * size + to];
        const delays = time[direct] > (time[first] + relaxation.service[via] + time[second]) * (1 + 1e-14);
        const added = delays ? Infinity : distance[direct] - distance[first] - distance[second];
        if (added > skipCost[via]) skipCost[via] = added;
      }
    }
    yield;
  }
  const forward = direction(relaxation, usable, false);
  yield;
  return { relaxation, forward, backward: direction(relaxation, usable, true), skipCost };
}

function direction(relaxation: Relaxation, usable: Uint8Array, reversed: boolean): Direction {
  const { problem, service, capacity, leastTime } = relaxation;
  const { size, requests, partner } = problem;
  const words = Math.ceil(requests.length / 32);
  const matrix = (value: (from: number, to: number) => number) =>
    new Float64Array(size * size).map((_, cell) => {
      const [row, column] = [Math.floor(cell / size), cell % size];
      return reversed ? value(column, row) : value(row, column);
    });
  const distance = matrix((from, to) => problem.distance[from * size + to]);
  const travel = matrix((from, to) =>
    usable[from * size + to] ? service[from] + problem.time[from * size + to] : Infinity,
  );
  const least = matrix((from, to) => service[from] + leastTime(from, to));
  const early = reversed ? relaxation.late.map((time) => -time) : relaxation.early;
  const late = reversed ? relaxation.early.map((time) => -time) : relaxation.late;
  const opener = Int32Array.from(requests, (pickup) => (reversed ? partner[pickup] : pickup));
  const closer = opener.map((stop) => partner[stop]);
  const requestAt = new Int32Array(size).fill(-1);
  for (const request of requests.keys()) requestAt[opener[request]] = requestAt[closer[request]] = request;
  const mayOpenNext = new Int32Array(size * words);
  const deadlines: Float64Array[] = [];
  const outOfReach: Int32Array[] = [];
  for (let stop = 0; stop < size; stop++) {
    const leg = (request: number) => stop * size + opener[request];
    for (const request of requests.keys()) {
      if (travel[leg(request)] < Infinity) mayOpenNext[stop * words + (request >> 5)] |= 1 << request;
    }
    const deadline = (request: number) => late[opener[request]] - least[leg(request)];
    const order = [...requests.keys()].sort((a, b) => deadline(a) - deadline(b));
    const sets = new Int32Array((order.length + 1) * words);
    for (const [passed, request] of order.entries()) {
      sets.copyWithin((passed + 1) * words, passed * words, (passed + 1) * words);
      sets[(passed + 1) * words + (request >> 5)] |= 1 << request;
    }
    deadlines.push(Float64Array.from(order, deadline));
    outOfReach.push(sets);
  }
  const load = Float64Array.from(requests, (pickup) => problem.demand[pickup]);
  const stops = { requestAt, early, late, distance, travel, least, mayOpenNext, deadlines, outOfReach };
  return { size, words, opener, closer, load, capacity, ...stops };
}
