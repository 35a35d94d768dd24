import fc from 'fast-check';
import { whyNotAlone } from '../model/servability';
import { createRandom } from '../solver/random';

const DEFAULTS = { x: 0, y: 0, early: 0, late: 1000, service: 0 };

/** Builds an instance from `[pickup, delivery, load]` triples. Request k has the stops 2k + 1 and 2k + 2. */
export function instanceOf(requests, { depot = {}, ...rest } = {}) {
  const stops = [{ ...DEFAULTS, ...depot, id: 0, kind: 'depot', partner: 0, demand: 0 }];
  for (const [pickup, delivery, load = 1] of requests) {
    const id = stops.length;
    stops.push({ ...DEFAULTS, ...pickup, id, kind: 'pickup', partner: id + 1, demand: load });
    stops.push({ ...DEFAULTS, ...delivery, id: id + 1, kind: 'delivery', partner: id, demand: -load });
  }
  return { stops, capacity: 10, fleet: null, ...rest };
}

/**
 * A servable instance. A small `grid` makes stops share places and costs tie. `matrix` gives
 * separate distance and time matrices that are asymmetric, hold zeros and break the triangle inequality.
 */
export function randomInstance({ seed = 1, requests = 8, grid = 40, window = 120, matrix = false } = {}) {
  const random = createRandom(seed);
  const upTo = (most) => Math.floor(random.next() * (most + 1));
  const stop = () => {
    const early = upTo(150);
    return { x: upTo(grid), y: upTo(grid), early, late: early + upTo(window), service: upTo(5) };
  };
  const triples = Array.from({ length: requests }, () => [stop(), stop(), 1 + upTo(5)]);
  const size = 2 * requests + 1;
  const cells = () =>
    Float64Array.from({ length: size * size }, (_, cell) => (cell % (size + 1) === 0 ? 0 : upTo(grid)));
  const instance = instanceOf(triples, {
    depot: { x: grid / 2, y: grid / 2, early: upTo(3), late: 1000 },
    ...(matrix && { matrices: { distance: cells(), time: cells() } }),
  });
  for (let pickup = 1; pickup < size; pickup += 2) {
    while (whyNotAlone(instance, pickup)) {
      instance.stops[pickup].late += 10;
      instance.stops[pickup + 1].late += 20;
    }
  }
  return instance;
}

export function anyInstance({ least = 1, most = 8 } = {}) {
  return fc
    .record({
      seed: fc.nat(),
      requests: fc.integer({ min: least, max: most }),
      grid: fc.constantFrom(2, 10, 40),
      window: fc.constantFrom(20, 120, 600),
      matrix: fc.boolean(),
    })
    .map(randomInstance);
}

/** The paper's order, or distance: with or without a cost for each vehicle, and a fleet that may be too small. */
export function underAnyObjective(instances) {
  const objectives = fc.constantFrom(
    {},
    {},
    { objective: 'distance' },
    { objective: 'distance', vehicleCost: 7 },
    { objective: 'distance', fleet: 2 },
    { objective: 'distance', vehicleCost: 30, fleet: 3 },
  );
  return fc.tuple(instances, objectives).map(([instance, objective]) => ({ ...instance, ...objective }));
}

/** Checks a property on the same cases every time. */
export function holds(property, numRuns = 100) {
  return fc.assert(property, { seed: 20011107, numRuns });
}
