import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSolution } from '../model/checker';
import { moveRequest, withoutStops, withRoutes } from '../model/edits';
import { requestsOf } from '../model/instance';
import { compareScores, VEHICLES_FIRST } from '../model/objective';
import { anyInstance, holds, instanceOf } from '../testing/instances';
import { createAdviserApi } from './adviser-api';

function adviserFor(instance) {
  const adviser = createAdviserApi();
  adviser.open(instance);
  return adviser;
}

const oneRouteEach = (instance) => requestsOf(instance).map((stop, vehicle) => ({ vehicle, stops: [stop, stop + 1] }));

function bestMove(adviser, solution) {
  adviser.beginScan(solution);
  let move = adviser.scanFor(0);
  while (move === undefined) move = adviser.scanFor(0);
  return move;
}

/** Every way to put a request into a route. */
function* insertions({ vehicle, stops }, request) {
  for (let pickup = 0; pickup <= stops.length; pickup++) {
    for (let delivery = pickup; delivery <= stops.length; delivery++) {
      yield { vehicle, stops: stops.toSpliced(delivery, 0, request + 1).toSpliced(pickup, 0, request) };
    }
  }
}

describe('the places for a request', () => {
  it('are the cheapest feasible ones, priced as the checker prices them', () => {
    holds(
      fc.property(anyInstance({ least: 3 }), (instance) => {
        const adviser = adviserFor(instance);
        let solution = oneRouteEach(instance);
        for (const request of requestsOf(instance)) {
          const before = checkSolution(instance, solution);
          const places = adviser.places(solution, request);
          const rest = withoutStops(solution, [request, request + 1]);
          const isSound = (route) =>
            checkSolution(instance, [route]).violations.every(({ kind }) => kind === 'missing');
          const scored = (route) => checkSolution(instance, moveRequest(instance, solution, request, route));
          for (const place of places) {
            expect(scored(place).distance - before.distance).toBeCloseTo(place.distance, 8);
            expect(scored(place).vehicles - before.vehicles).toBe(place.vehicles);
            expect(place.breach === null).toBe(isSound(place));
            const route = rest.find(({ vehicle }) => vehicle === place.vehicle) ?? { ...place, stops: [] };
            const costs = [...insertions(route, request)].filter(isSound).map((other) => scored(other).distance);
            if (isSound(route))
              expect(place.breach ? Infinity : scored(place).distance).toBeCloseTo(Math.min(...costs), 5);
          }
          solution = moveRequest(instance, solution, request, places[0]);
        }
      }),
      40,
    );
  });

  it('name the constraint in the way, with its amount', () => {
    const late = instanceOf([
      [{ x: 10, late: 10 }, { x: 10 }],
      [{ x: -10, late: 25 }, { x: -10 }],
    ]);
    const heavy = instanceOf([
      [{ late: 1 }, { early: 50 }, 8],
      [{ late: 1 }, { early: 50 }, 6],
    ]);
    const [lateness, overload] = [late, heavy].map(
      (instance) => adviserFor(instance).places(oneRouteEach(instance), 3)[1].breach,
    );
    expect(lateness).toMatchObject({ kind: 'late', stop: 3, amount: expect.closeTo(5) });
    expect(overload).toMatchObject({ kind: 'overloaded', amount: expect.closeTo(4) });
  });
});

it('offers feasible moves that gain what they say, until no request has a better place', () => {
  holds(
    fc.property(anyInstance(), (instance) => {
      const adviser = adviserFor(instance);
      let solution = oneRouteEach(instance);
      for (let move = bestMove(adviser, solution); move; move = bestMove(adviser, solution)) {
        const before = checkSolution(instance, solution);
        solution = withRoutes(solution, move.routes);
        const after = checkSolution(instance, solution);
        expect(after.feasible).toBe(true);
        expect(after.distance - before.distance).toBeCloseTo(move.distance, 6);
        expect(compareScores(VEHICLES_FIRST, after, before)).toBeLessThanOrEqual(0);
      }
      for (const request of instance.matrices ? [] : requestsOf(instance)) {
        const [best] = adviser.places(solution, request);
        expect([best.vehicles, best.distance]).toEqual([0, expect.closeTo(0, 5)]);
      }
    }),
    40,
  );
});
