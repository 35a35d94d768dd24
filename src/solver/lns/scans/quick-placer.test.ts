import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../run/solve';
import { scriptWith } from '../../../testing/events';
import { anyInstance, holds } from '../../../testing/instances';
import { bestInsertion } from '../../insertion';
import { compileProblem } from '../../problem';
import { createRandom } from '../../random';
import { Route } from '../../route';
import { Tour } from '../tours/tour';
import { inboundOf } from './inbound';
import { Placer } from './placer';
import { QuickPlacer } from './quick-placer';

/** Each request with each route of a solution, less that request. */
function* casesOf(instance, problem) {
  for (const { stops } of solve(instance, scriptWith({ iterations: 20 }, { algorithm: 'lns' })).solution) {
    for (const request of problem.requests) {
      const tour = new Tour(problem, 0);
      tour.serve(stops.filter((stop) => stop !== request && stop !== problem.partner[request]));
      if (tour.firstLate === 0) yield { tour, request };
    }
  }
}

function scanned(placer, { tour, request }, limit = Infinity) {
  placer.begin(request, limit);
  placer.scan(tour, 0);
  return placer.slot >= 0;
}

test('the quick scan finds feasible places at their true cost, and on a plane the cheapest one', () => {
  let found = 0;
  holds(
    fc.property(anyInstance({ least: 4, most: 20 }), (instance) => {
      const problem = compileProblem(instance);
      const quick = new QuickPlacer(problem, createRandom(1), inboundOf(problem));
      const full = new Placer(problem, createRandom(1));
      for (const one of casesOf(instance, problem)) {
        const fits = scanned(quick, one);
        if (problem.metric) expect(fits).toBe(scanned(full, one));
        const route = Route.serving(problem, 0, one.tour.snapshot().stops);
        const cheapest = bestInsertion(route, one.request);
        if (problem.metric) expect(fits).toBe(cheapest !== null);
        if (!fits) continue;
        found++;
        const { cost, pickupAfter, deliveryAfter } = quick;
        const result = new Tour(problem, 0);
        result.copyWith(one.tour, one.request, pickupAfter, deliveryAfter);
        expect(result.firstLate).toBe(0);
        expect(Math.max(...result.load.subarray(0, result.end))).toBeLessThanOrEqual(problem.capacity);
        expect(result.distance - one.tour.distance).toBeCloseTo(cost, 9);
        const evaluated = route.with({ request: one.request, pickupAfter, deliveryAfter });
        expect([evaluated.breach, evaluated.distance]).toEqual([null, expect.closeTo(result.distance, 9)]);
        if (!problem.metric) continue;
        expect(cost).toBeCloseTo(cheapest.cost, 5);
        expect(cost).toBeCloseTo(full.cost, 9);
        expect([scanned(quick, one, cost - 1e-6), scanned(quick, one, cost + 1e-6)]).toEqual([false, true]);
      }
    }),
    40,
  );
  expect(found).toBeGreaterThan(200);
});
