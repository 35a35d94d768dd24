import type { Problem } from '../problem';
import { type Computation, ROUNDING } from './computation';

const REPORT_EVERY_CELLS = 4e7;

export interface FleetRange {
  readonly least: number;
  readonly most: number;
}

/** The quickest bound on distance: every stop is left by some leg. */
export function* shortestLegs({ size, distance }: Problem): Computation<number> {
  const shortestFrom = (from: number) => {
    let least = Infinity;
    for (let to = 0; to < size; to++)
      if (to !== from && distance[from * size + to] < least) least = distance[from * size + to];
    return least;
  };
  let sum = 0;
  for (let from = 0; from < size; from++) {
    sum += shortestFrom(from);
    if (from % 64 === 63) yield;
  }
  return sum * (1 - ROUNDING);
}

/**
 * A bound on distance: every stop needs a successor of its own, which is an assignment problem. The Hungarian method
 * finds a price for arriving at each stop. What is reported is worked out afresh from those prices, and holds for any.
 */
export function* assignSuccessors(
  problem: Problem,
  usable: Uint8Array,
  fleet: FleetRange,
  report: (atLeast: number) => void,
): Computation {
  const { size, distance } = problem;
  // The depot has a row and a column for each vehicle. Those from `size` on are its copies.
  const count = size + fleet.most - 1;
  const firstSpare = size + fleet.least - 1;
  const costs = new Float64Array(count);
  const loadCosts = (row: number) => {
    const offset = row < size ? row * size : 0;
    for (let to = 0; to < size; to++) costs[to] = usable[offset + to] ? distance[offset + to] : Infinity;
    costs.fill(costs[0], size);
    if (row >= firstSpare) costs.fill(0, firstSpare);
  };
  const columnPrice = new Float64Array(count).fill(Infinity);
  const rowPrice = new Float64Array(count);
  const rowOf = new Int32Array(count).fill(-1);

  function* evaluate(): Computation {
    let [sum, magnitude] = [0, 0];
    for (let row = 0; row < count; row++) {
      loadCosts(row);
      let least = Infinity;
      for (let to = 0; to < count; to++) least = Math.min(least, costs[to] - columnPrice[to]);
      sum += least + columnPrice[row];
      magnitude += Math.abs(least) + Math.abs(columnPrice[row]);
      if (row % 64 === 63) yield;
    }
    if (Number.isFinite(sum)) report(sum - ROUNDING * magnitude);
  }

  const reach = new Float64Array(count);
  const before = new Int32Array(count);
  const done = new Uint8Array(count);
  /** One step of Dijkstra's method: looks out from a row, and returns the nearest column not yet done. */
  const nearestFrom = (row: number, column: number, base: number) => {
    loadCosts(row);
    let [nearest, least] = [-1, Infinity];
    for (let to = 0; to < count; to++) {
      if (done[to]) continue;
      const length = base + costs[to] - rowPrice[row] - columnPrice[to];
      if (length < reach[to]) {
        reach[to] = length;
        before[to] = column;
      }
      if (reach[to] < least || (reach[to] === least && nearest >= 0 && rowOf[to] < 0)) {
        nearest = to;
        least = reach[to];
      }
    }
    return nearest;
  };

  for (let row = 0; row < count; row++) {
    loadCosts(row);
    for (let to = 0; to < count; to++) if (costs[to] < columnPrice[to]) columnPrice[to] = costs[to];
    if (row % 64 === 63) yield;
  }
  yield* evaluate();
  let [steps, reportedAt] = [0, 0];
  for (let row = 0; row < count; row++) {
    reach.fill(Infinity);
    done.fill(0);
    let end = nearestFrom(row, -1, 0);
    while (end >= 0 && rowOf[end] >= 0) {
      done[end] = 1;
      end = nearestFrom(rowOf[end], end, reach[end]);
      if (++steps % 64 === 0) yield;
    }
    if (end < 0) break;
    rowPrice[row] += reach[end];
    for (let to = 0; to < count; to++) {
      if (!done[to]) continue;
      rowPrice[rowOf[to]] += reach[end] - reach[to];
      columnPrice[to] -= reach[end] - reach[to];
    }
    for (let to = end; to >= 0; to = before[to]) rowOf[to] = before[to] < 0 ? row : rowOf[before[to]];
    if (++steps % 64 === 0) yield;
    if ((steps - reportedAt) * count > REPORT_EVERY_CELLS) {
      reportedAt = steps;
      yield* evaluate();
    }
  }
  yield* evaluate();
}
