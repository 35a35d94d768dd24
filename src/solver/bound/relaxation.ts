import { FEASIBILITY_TOLERANCE } from '../../model/objective';
import type { Problem } from '../problem';
import type { Computation } from './computation';
import { MOST_STOPS } from './limits';

/** Windows and capacity are widened by this share for each stop too, since sums in another order round differently. */
const MARGIN = 5e-14;

/** What every route that the checker accepts must obey, whatever the matrices are like. */
export interface Relaxation {
  readonly problem: Problem;
  /** Service starts within these, which may be narrower than the stop's own window. All are finite. */
  readonly early: Float64Array;
  readonly late: Float64Array;
  /** Zero at the depot. */
  readonly service: Float64Array;
  readonly capacity: number;
  /** No way from leaving one stop to reaching another is quicker, through whichever stops. */
  leastTime(from: number, to: number): number;
}

/** Takes quadratic time. Off the metric, a detour is only known to take one leg out and one leg in. */
export function* relax(problem: Problem): Computation<Relaxation> {
  const { size, time, metric } = problem;
  const quickestOut = new Float64Array(size).fill(Infinity);
  const quickestIn = new Float64Array(size).fill(Infinity);
  let longestDay = Math.max(...problem.early);
  for (let from = 0; from < size; from++) {
    let slowest = 0;
    for (let to = 0; to < size; to++) {
      if (to === from) continue;
      const leg = time[from * size + to];
      if (leg > slowest) slowest = leg;
      if (leg < quickestOut[from]) quickestOut[from] = leg;
      if (leg + problem.service[from] < quickestIn[to] && from > 0) quickestIn[to] = leg + problem.service[from];
    }
    longestDay += slowest + problem.service[from];
    if (from % 64 === 63) yield;
  }
  const closing = Math.min(longestDay, problem.late[0]);
  const widened = (late: number) =>
    late + FEASIBILITY_TOLERANCE + MARGIN * size * Math.max(Math.abs(late), Math.abs(problem.early[0]));
  return narrowed({
    problem,
    early: problem.early,
    late: problem.late.map((late) => widened(Math.min(late, closing))),
    service: problem.service.map((service, stop) => (stop === 0 ? 0 : service)),
    capacity: problem.capacity * (1 + MARGIN * size) + FEASIBILITY_TOLERANCE,
    leastTime: metric
      ? (from, to) => time[from * size + to]
      : (from, to) => Math.min(time[from * size + to], quickestOut[from] + quickestIn[to]),
  });
}

/** The same with true shortest paths, by Floyd and Warshall. Null where they add nothing or take too long. */
export function* withShortestPaths(relaxation: Relaxation): Computation<Relaxation | null> {
  const { size, time, metric } = relaxation.problem;
  if (metric || size > MOST_STOPS.shortestPaths) return null;
  const least = time.slice();
  for (let via = 1; via < size; via++) {
    shortenThrough(least, size, via, relaxation.service[via]);
    yield;
  }
  return narrowed({ ...relaxation, leastTime: (from, to) => least[from * size + to] });
}

function shortenThrough(least: Float64Array, size: number, via: number, service: number): void {
  for (let from = 0; from < size; from++) {
    const first = least[from * size + via] + service;
    for (let to = 0, cell = from * size, onward = via * size; to < size; to++, cell++, onward++) {
      if (first + least[onward] < least[cell]) least[cell] = first + least[onward];
    }
  }
}

/** A pickup must leave time for its delivery, and that for the way home. */
function narrowed(relaxation: Relaxation): Relaxation {
  const { problem, service, leastTime } = relaxation;
  const [early, late] = [relaxation.early.slice(), relaxation.late.slice()];
  for (const pickup of problem.requests) {
    const delivery = problem.partner[pickup];
    const ride = service[pickup] + leastTime(pickup, delivery);
    early[pickup] = Math.max(early[pickup], early[0] + leastTime(0, pickup));
    early[delivery] = Math.max(early[delivery], early[pickup] + ride);
    late[delivery] = Math.min(late[delivery], late[0] - leastTime(delivery, 0) - service[delivery]);
    late[pickup] = Math.min(late[pickup], late[delivery] - ride);
  }
  return { ...relaxation, early, late };
}

/** False only if no route visits these four stops in this order. */
export function mayVisit({ early, late, service, leastTime }: Relaxation, a: number, b: number, c: number, d: number) {
  const atB = Math.max(early[b], early[a] + service[a] + leastTime(a, b));
  if (atB > late[b]) return false;
  const atC = Math.max(early[c], atB + service[b] + leastTime(b, c));
  return atC <= late[c] && atC + service[c] + leastTime(c, d) <= late[d];
}

/** False only if the two requests rule out a leg straight from one stop to the other. */
function mayFollow(relaxation: Relaxation, from: number, to: number): boolean {
  const { problem, capacity } = relaxation;
  const { isPickup, partner, demand } = problem;
  if (from === 0) return isPickup[to] === 1;
  if (to === 0) return isPickup[from] === 0;
  const [a, b] = [partner[from], partner[to]];
  if (a === to) return isPickup[from] === 1;
  if (!isPickup[from] && isPickup[to]) return mayVisit(relaxation, a, from, to, b);
  if (Math.abs(demand[from]) + Math.abs(demand[to]) > capacity) return false;
  if (isPickup[to]) return mayVisit(relaxation, from, to, a, b) || mayVisit(relaxation, from, to, b, a);
  if (isPickup[from]) return mayVisit(relaxation, b, from, to, a);
  return mayVisit(relaxation, a, b, from, to) || mayVisit(relaxation, b, a, from, to);
}

/** A matrix with a 0 for each leg that no route can take. */
export function* usableLegs(relaxation: Relaxation): Computation<Uint8Array> {
  const { problem, early, late, service } = relaxation;
  const { size, time } = problem;
  const usable = new Uint8Array(size * size);
  const fillRow = (from: number) => {
    const leaves = early[from] + service[from];
    for (let to = 0, cell = from * size; to < size; to++, cell++) {
      if (to === from || leaves + time[cell] > late[to]) continue;
      if (size > MOST_STOPS.pairsOfRequests || mayFollow(relaxation, from, to)) usable[cell] = 1;
    }
  };
  for (let from = 0; from < size; from++) {
    fillRow(from);
    if (from % 16 === 15) yield;
  }
  return usable;
}
