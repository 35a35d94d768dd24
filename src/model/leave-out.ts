import { type Instance, requestsOf, type TravelMatrices } from './instance';
import { describeRequest, whyUnservable } from './servability';

/** The other stops keep their ids, and a matrix loses the rows and columns of those that go. */
export function withoutRequests(instance: Instance, ends: readonly number[]): Instance {
  const { stops, matrices } = instance;
  const gone = new Set(ends.flatMap((stop) => [stop, stops[stop].partner]));
  const kept = [...stops.keys()].filter((index) => !gone.has(index));
  const indexOf = new Map(kept.map((old, index) => [old, index]));
  const smaller = {
    ...instance,
    stops: kept.map((old) => ({ ...stops[old], partner: indexOf.get(stops[old].partner) as number })),
  };
  return matrices ? { ...smaller, matrices: matricesAmong(matrices, stops.length, kept) } : smaller;
}

export const impossibleRequests = (instance: Instance): number[] =>
  requestsOf(instance).filter((request) => whyUnservable(instance, request));

/** The instance keeps the names of the requests that go, so that no result passes for a plan of them all. */
export function withoutImpossible(instance: Instance): Instance {
  const impossible = impossibleRequests(instance);
  if (impossible.length === 0) return instance;
  const leftOut = [...(instance.leftOut ?? []), ...impossible.map((request) => describeRequest(instance, request))];
  // Detours are looked for afresh among the rest.
  return withoutImpossible({ ...withoutRequests(instance, impossible), leftOut });
}

/** For what is handed to others. No screen shows those cells, so the sender may not know that they hold phone numbers. */
export function withoutOtherColumns({ otherColumns: _columns, ...instance }: Instance): Instance {
  return { ...instance, stops: instance.stops.map(({ otherCells: _cells, ...stop }) => stop) };
}

/** The rows and columns of the `kept` stops, out of matrices for `size` stops. */
export function matricesAmong(
  { distance, time }: TravelMatrices,
  size: number,
  kept: readonly number[],
): TravelMatrices {
  const cut = (cells: Float64Array) => {
    const rest = new Float64Array(kept.length ** 2);
    let next = 0;
    for (const from of kept) for (const to of kept) rest[next++] = cells[from * size + to];
    return rest;
  };
  const distances = cut(distance);
  return { distance: distances, time: time === distance ? distances : cut(time) };
}
