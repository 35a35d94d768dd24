import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestOf, scoreRoute, withRequest } from '../testing/brute-force';
import { anyInstance, holds } from '../testing/instances';
import { bestInsertion, feasibleInsertions } from './insertion';
import { compileProblem } from './problem';
import { createRandom, pick } from './random';
import { Route } from './route';

const stopsOf = (route) => route.stops.slice(1, -1);

/** Grows a route at random, and hands over each route and request on the way. */
function forEachCase(check) {
  holds(
    fc.property(anyInstance(), fc.nat(), (instance, seed) => {
      const problem = compileProblem(instance);
      const random = createRandom(seed);
      let route = Route.serving(problem, 0, []);
      for (const request of problem.requests) {
        const options = withRequest(instance, stopsOf(route), request);
        check({ instance, route, request, options });
        if (options.length > 0) route = Route.serving(problem, 0, pick(random, options));
      }
    }),
    250,
  );
}

test('the scan finds exactly the insertions that brute force finds', () => {
  forEachCase(({ route, request, options }) => {
    expect(feasibleInsertions(route, request).map((insertion) => stopsOf(route.with(insertion)))).toEqual(options);
  });
});

test('the best insertion is as good as brute force, ties in distance going to the shorter duration', () => {
  forEachCase(({ instance, route, request, options }) => {
    const insertion = bestInsertion(route, request);
    expect(insertion === null).toBe(options.length === 0);
    if (!insertion) return;
    const best = bestOf(options.map((stops) => scoreRoute(instance, stops)));
    expect(route.distance + insertion.cost).toBeCloseTo(best.distance, 6);
    expect(route.with(insertion).duration).toBeCloseTo(best.duration, 6);
  });
});

test('a limit cuts off dearer insertions and no others', () => {
  forEachCase(({ route, request }) => {
    const insertion = bestInsertion(route, request);
    if (!insertion) return;
    expect(bestInsertion(route, request, insertion.cost)).toEqual(insertion);
    expect(bestInsertion(route, request, insertion.cost - 0.001)).toBeNull();
  });
});

test('a route knows when taking a request out makes it late', () => {
  let late = 0;
  forEachCase(({ instance, route }) => {
    for (const request of route.requests) {
      const remainder = route.without(request);
      expect(remainder.onTime).toBe(scoreRoute(instance, stopsOf(remainder)) !== null);
      if (!remainder.onTime) late++;
    }
  });
  expect(late).toBeGreaterThan(0);
});
