import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { contradicts, distanceAtLeast, isBetter, isOptimal, NO_BOUNDS, rivalVehicles } from '../../model/bounds';
import { requestsOf } from '../../model/instance';
import { objectiveOf, withObjective } from '../../model/objective';
import { scoreIfFeasible } from '../../model/scored-solution';
import { optimum, scoreRoute } from '../../testing/brute-force';
import { holds, instanceOf, randomInstance } from '../../testing/instances';
import { compileProblem } from '../problem';
import { createRandom } from '../random';
import { cheapBounds, tightenBounds } from '.';
import { shortestPlans } from './exhaustive';
import { Findings } from './findings';
import { buildNetwork } from './network';
import { Pricing } from './pricing';
import { relax, usableLegs, withShortestPaths } from './relaxation';
import { obeys } from './rules';

const highs = await loadHighs();
/** Raise it to try many more cases. */
const RUNS = Number(process.env.PDPTW_BOUND_RUNS ?? 1);

function finish(work) {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** Plain coordinates, arbitrary matrices, matrices that are nearly metric, and ones with forbidden legs. */
function variedInstance({ kind, distanceUnit, timeUnit, clockStart, noService, diagonal, ...shape }) {
  const instance = randomInstance({ ...shape, matrix: kind === 'arbitrary' || kind === 'forbidden' });
  if (kind === 'plane') return instance;
  const random = createRandom(shape.seed);
  const { size, distance, time, partner } = compileProblem(instance);
  const isNeeded = (cell) => cell < size || cell % size === 0 || partner[Math.floor(cell / size)] === cell % size;
  const lengthen = (leg, cell) => {
    if (cell % (size + 1) === 0) return diagonal;
    if (kind === 'forbidden') return !isNeeded(cell) && random.next() < 0.2 ? 1e15 : leg;
    return kind === 'nearly metric' && !isNeeded(cell) ? leg + 3 * random.next() : leg;
  };
  return {
    ...instance,
    stops: instance.stops.map(({ early, late, service, ...stop }) => ({
      ...stop,
      early: (clockStart + early) * timeUnit,
      late: shape.window > 500 && stop.id % 2 === 0 ? Infinity : (clockStart + late + 0.01) * timeUnit,
      service: noService ? 0 : service * timeUnit,
    })),
    matrices: {
      distance: distance.map((leg, cell) => lengthen(leg, cell) * distanceUnit),
      time: time.map((leg, cell) => lengthen(leg, cell) * timeUnit),
    },
  };
}

const instances = (least, most) =>
  fc
    .record({
      seed: fc.nat(),
      requests: fc.integer({ min: least, max: most }),
      grid: fc.constantFrom(0, 2, 10, 40, 80),
      window: fc.constantFrom(5, 20, 60, 120, 600),
      kind: fc.constantFrom('plane', 'arbitrary', 'nearly metric', 'forbidden'),
      distanceUnit: fc.constantFrom(1, 1e-7, 0.37, 1e8),
      timeUnit: fc.constantFrom(1, 1e-4, 3600),
      clockStart: fc.constantFrom(0, 1.7e9),
      noService: fc.boolean(),
      diagonal: fc.constantFrom(0, 0, -1),
    })
    .map(variedInstance);

/** Proves from a vehicle for each request, and shows every state on the way to `look`. */
function prove(instance, { look = () => {}, vehicles, exhaustive } = {}) {
  const alone = requestsOf(instance).map((pickup, vehicle) => ({ vehicle, stops: [pickup, pickup + 1] }));
  const findings = new Findings(instance, scoreIfFeasible(instance, alone), NO_BOUNDS, scoreIfFeasible);
  const options = { vehicles: () => rivalVehicles(findings.objective, vehicles ?? findings.best.vehicles), exhaustive };
  function* work() {
    const network = yield* cheapBounds(findings, options);
    if (network) yield* tightenBounds(highs, network, findings, options);
  }
  let seen = null;
  for (const _ of work()) {
    if (findings.bounds !== seen) look(findings.bounds);
    seen = findings.bounds;
  }
  look(findings.bounds);
  return findings;
}

function expectTrue(bounds, plans) {
  for (const [vehicles, plan] of plans.entries()) {
    if (!plan) continue;
    expect(bounds.vehiclesAtLeast).toBeLessThanOrEqual(vehicles);
    expect(distanceAtLeast(bounds, vehicles)).toBeLessThanOrEqual(plan.distance);
  }
}

const plansOf = (instance) => finish(shortestPlans(instance, compileProblem(instance)));

describe('the exhaustive search', () => {
  it('finds and proves what enumerating every solution finds', () => {
    holds(
      fc.property(instances(1, 4), (instance) => {
        const { best, bounds } = prove(instance);
        const truth = optimum(instance);
        expect(best.vehicles).toBe(truth.vehicles);
        expect(best.distance).toBeLessThanOrEqual(truth.distance * (1 + 1e-12));
        expect(truth.distance - best.distance).toBeLessThanOrEqual(1e-5 + 1e-12 * truth.distance);
        expect(distanceAtLeast(bounds, truth.vehicles)).toBeLessThanOrEqual(truth.distance);
        expect(isOptimal(bounds, best)).toBe(true);
      }),
      40 * RUNS,
    );
  });
});

describe('the exhaustive search with few paths', () => {
  it('gives only bounds that are true', () => {
    holds(
      fc.property(instances(3, 5), (instance) => {
        const thin = finish(shortestPlans(instance, compileProblem(instance), 1));
        for (const [vehicles, plan] of plansOf(instance).entries()) {
          if (plan) expect(thin[vehicles].distance).toBeLessThanOrEqual(plan.distance);
        }
      }),
      60 * RUNS,
    );
  });

  it('proves 8 requests whose shortest legs are the slowest', () => {
    const random = createRandom(3);
    const distance = new Float64Array(17 * 17).map(() => 100 * random.next());
    const open = { late: 1e5 };
    const matrices = { distance, time: distance.map((leg) => 100 - leg) };
    const { bounds, best } = prove(instanceOf(Array(8).fill([open, open]), { depot: open, matrices }));
    expect(isOptimal(bounds, best)).toBe(true);
  });
});

describe('the search for routes', () => {
  /** The least value of any route that obeys the rules, from the shortest route of each set of requests. */
  function leastByEnumeration(instance, { duals, perDistance, rules }) {
    const problem = compileProblem(instance);
    let least = Infinity;
    const extend = (stops, aboard) => {
      const serves = (request) => stops.includes(2 * request + 1);
      const score = stops.length > 0 && aboard.length === 0 && obeys(rules, serves) && scoreRoute(instance, stops);
      const collected = duals.reduce((sum, dual, request) => sum + (serves(request) ? dual : 0), 0);
      if (score) least = Math.min(least, perDistance * score.distance - collected);
      for (const pickup of problem.requests)
        if (!stops.includes(pickup)) extend([...stops, pickup], [...aboard, pickup]);
      for (const pickup of aboard)
        extend(
          [...stops, pickup + 1],
          aboard.filter((other) => other !== pickup),
        );
    };
    extend([], []);
    return least;
  }

  it('finds the least value for any dual values and rules', () => {
    const rule = fc.record({ a: fc.nat(1), b: fc.integer({ min: 2, max: 3 }), together: fc.boolean() });
    const duals = fc.array(fc.integer({ min: -1, max: 6 }), { minLength: 4, maxLength: 4 });
    holds(
      fc.property(
        instances(4, 4),
        duals,
        fc.array(rule, { maxLength: 2 }),
        fc.boolean(),
        (instance, worth, rules, forFleet) => {
          const loose = finish(relax(compileProblem(instance)));
          const relaxation = finish(withShortestPaths(loose)) ?? loose;
          const pricing = new Pricing(finish(buildNetwork(relaxation, finish(usableLegs(relaxation)))));
          const unit = scoreRoute(instance, [1, 2]).distance / 4 || 1;
          const costs = forFleet ? { perDistance: 0, threshold: -1 } : { perDistance: 1 / unit, threshold: 50 };
          const question = { duals: Float64Array.from(worth), rules, ...costs };
          const { least } = finish(pricing.search(question, { haste: 0, labels: Infinity }));
          const truth = Math.min(question.threshold, leastByEnumeration(instance, question));
          expect(least).toBeLessThanOrEqual(truth + 1e-9);
          // Times as large as a computer's clock widen the windows enough to let in more routes.
          if (instance.stops[0].early < 1e5) expect(least).toBeCloseTo(truth, 6);
        },
      ),
      60 * RUNS,
    );
  });
});

describe('branch and price', () => {
  it('is true at every moment, and ends by proving the optimum', () => {
    let [proved, all] = [0, 0];
    holds(
      fc.property(instances(2, 7), (instance) => {
        const plans = plansOf(instance);
        const { bounds, best } = prove(instance, { exhaustive: false, look: (now) => expectTrue(now, plans) });
        all++;
        if (isOptimal(bounds, best)) proved++;
      }),
      120 * RUNS,
    );
    expect(proved / all).toBeGreaterThan(0.95);
  });

  it('bounds the distance of all solutions with as many vehicles as one that has too many', () => {
    holds(
      fc.property(instances(3, 6), (instance) => {
        const plans = plansOf(instance);
        prove(instance, { exhaustive: false, vehicles: plans.length - 1, look: (now) => expectTrue(now, plans) });
      }),
      40 * RUNS,
    );
  });
});

describe('under the objective of distance', () => {
  const byDistance = (least, most) =>
    fc
      .tuple(instances(least, most), fc.constantFrom(0, 0, 0.05, 0.5, 20), fc.constantFrom(null, null, 1, 2, 3))
      .map(([instance, share, fleet]) =>
        withObjective({ ...instance, fleet }, 'distance', share * scoreRoute(instance, [1, 2]).distance),
      );

  /** Every plan's result, from all ways to deal out the requests and all orders. */
  function everyResult(instance) {
    const shortest = new Map();
    const extend = (stops, aboard) => {
      const set = stops.reduce((bits, stop) => bits | (1 << ((stop - 1) >> 1)), 0);
      const score = set > 0 && aboard.length === 0 && scoreRoute(instance, stops);
      if (score) shortest.set(set, Math.min(score.distance, shortest.get(set) ?? Infinity));
      for (const pickup of requestsOf(instance)) {
        if (!stops.includes(pickup)) extend([...stops, pickup], [...aboard, pickup]);
        else if (aboard.includes(pickup))
          extend(
            [...stops, pickup + 1],
            aboard.filter((other) => other !== pickup),
          );
      }
    };
    extend([], []);
    const cover = (left) =>
      left === 0
        ? [{ vehicles: 0, distance: 0 }]
        : [...shortest]
            .filter(([set]) => (set & left) === set && set & left & -left)
            .flatMap(([set, length]) =>
              cover(left ^ set).map(({ vehicles, distance }) => ({
                vehicles: vehicles + 1,
                distance: distance + length,
              })),
            );
    return cover((1 << requestsOf(instance).length) - 1);
  }

  /** True if the proof is complete. */
  function expectTrueProof(instance, results, exhaustive) {
    const look = (bounds) => {
      for (const result of results) {
        expect(contradicts(result, bounds)).toBe(false);
        expect(distanceAtLeast(bounds, result.vehicles)).toBeLessThanOrEqual(result.distance);
        if (isOptimal(bounds, result))
          expect(results.filter((other) => isBetter(objectiveOf(instance), other, result))).toEqual([]);
      }
    };
    const { bounds, best } = prove(instance, { exhaustive, look });
    return isOptimal(bounds, best);
  }

  it('the exhaustive search proves the cheapest of all plans', () => {
    holds(
      fc.property(byDistance(1, 4), (instance) => expectTrueProof(instance, everyResult(instance))),
      40 * RUNS,
    );
  });

  it('branch and price is true at every moment, and ends by proving the optimum', () => {
    const proved = [];
    holds(
      fc.property(byDistance(2, 7), (instance) => {
        const results = plansOf(instance).flatMap((plan) => (plan ? { ...plan, vehicles: plan.routes.length } : []));
        proved.push(expectTrueProof(instance, results, false));
      }),
      120 * RUNS,
    );
    expect(proved.filter(Boolean).length / proved.length).toBeGreaterThan(0.95);
  });
});

describe('the requests that cannot share a vehicle', () => {
  const at = (x, time) => ({ x, early: time, late: time });

  it('are those due at once in different places', () => {
    const instance = instanceOf([
      [at(10, 20), { x: 11 }],
      [at(-10, 20), { x: -11 }],
      [{ x: 1 }, { x: 2 }],
    ]);
    expect(prove(instance).bounds).toMatchObject({ incompatible: [1, 3], vehiclesAtLeast: 2 });
  });

  it('leave out a pair that a third request joins by a short cut', () => {
    const time = new Float64Array(49).fill(100);
    for (const [from, to] of [
      [0, 1],
      [0, 3],
      [0, 5],
      [1, 2],
      [2, 5],
      [5, 6],
      [6, 3],
      [3, 4],
    ])
      time[7 * from + to] = 1;
    const soon = { late: 10 };
    const instance = instanceOf(
      [
        [soon, soon],
        [soon, soon],
        [soon, soon],
      ],
      { matrices: { distance: time, time } },
    );
    const { bounds, best } = prove(instance, { exhaustive: false });
    expect([bounds.incompatible.length, bounds.vehiclesAtLeast, best.vehicles]).toEqual([1, 1, 1]);
  });
});
