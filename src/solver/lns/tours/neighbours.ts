import type { Problem } from '../../problem';

const MOST = 160;
/** This many neighbours of a pickup, and of its delivery, are around the request. Each is its own first. */
const AROUND = 20;
const WORK_PER_GAP = 4;
/** Stops whose windows lie apart are less likely to trade places, however close they are. */
const TIME_WEIGHT = 0.3;

/** What lies near what, nearest first. A list is made when first asked for, so there is no set-up. */
export class Neighbours {
  private readonly stops: (Int32Array | null)[];
  private readonly requests: (Int32Array | null)[];
  private readonly ends: (Int32Array | null)[];
  private work = 0;

  constructor(private readonly problem: Problem) {
    this.stops = new Array(problem.size).fill(null);
    this.ends = new Array(problem.size).fill(null);
    this.requests = new Array(problem.size).fill(null);
  }

  /** The stops near a stop, itself first. */
  of(stop: number): Int32Array {
    this.stops[stop] ??= this.findStops(stop);
    return this.stops[stop];
  }

  /** The other stops near either end of a request. */
  around(request: number): Int32Array {
    this.ends[request] ??= this.findAround(request);
    return this.ends[request];
  }

  /** The requests that begin and end near where this one does, itself first. */
  like(request: number): Int32Array {
    this.requests[request] ??= this.findRequests(request);
    return this.requests[request];
  }

  /** The work that has gone into lists since the last call. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private findStops(stop: number): Int32Array {
    return nearest(
      this.problem.size - 1,
      (k) => k + 1,
      (other) => this.gap(stop, other),
    );
  }

  private findAround(request: number): Int32Array {
    const lists = [this.of(request), this.of(this.problem.partner[request])];
    const length = 2 * (Math.min(AROUND, lists[0].length) - 1);
    return Int32Array.from({ length }, (_, k) => lists[k & 1][1 + (k >> 1)]);
  }

  private findRequests(request: number): Int32Array {
    const { requests, partner } = this.problem;
    const gap = (other: number) => this.gap(request, other) + this.gap(partner[request], partner[other]);
    return nearest(requests.length, (k) => requests[k], gap);
  }

  private gap(stop: number, other: number): number {
    const { size, time, early, late } = this.problem;
    this.work += WORK_PER_GAP;
    const apart = Math.max(0, early[other] - late[stop], early[stop] - late[other]);
    return other === stop ? -1 : time[stop * size + other] + TIME_WEIGHT * apart;
  }
}

function nearest(count: number, candidate: (index: number) => number, gapTo: (other: number) => number): Int32Array {
  const found = new Int32Array(Math.min(MOST, count));
  const gaps = new Float64Array(found.length).fill(Infinity);
  for (let index = 0; index < count; index++) {
    const other = candidate(index);
    const gap = gapTo(other);
    let rank = Math.min(index, found.length - 1);
    if (gap > gaps[rank]) continue;
    for (; rank > 0 && gaps[rank - 1] > gap; rank--) {
      gaps[rank] = gaps[rank - 1];
      found[rank] = found[rank - 1];
    }
    gaps[rank] = gap;
    found[rank] = other;
  }
  return found;
}
