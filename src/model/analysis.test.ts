import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyInstance, holds, instanceOf } from '../testing/instances';
import { analyse, vehiclePositionAt } from './analysis';
import { checkSolution } from './checker';
import { compareLegs, numberedLike } from './comparison';
import { withoutStops } from './edits';
import { findStops } from './find-stops';
import { weakSpotsOf } from './weak-spots';

// Out along a line: pickups at 10 and 40, then back with deliveries at 20 and 5.
const line = instanceOf([
  [{ x: 10, early: 15, late: 18, service: 2, name: 'Café Nord' }, { x: 20 }, 3],
  [{ x: 40 }, { x: 5, late: 80 }, 4],
]);
const analysis = analyse(line, [{ vehicle: 2, stops: [1, 3, 2, 4] }]);

describe('the analysis of a solution', () => {
  it('gives a route its peak load, least slack and distance driven empty', () => {
    expect(analysis.routes).toMatchObject([
      { distance: 80, waiting: 5, peakLoad: 7, leastSlack: -2, emptyDistance: 15 },
    ]);
    expect(analysis.day).toEqual({ start: 0, end: 87 });
  });

  it('gives a request its ride, ride time and detour', () => {
    expect(analysis.requests[0]).toMatchObject({ ride: [1, 3, 2], rideTime: 50, directTime: 10, detour: 40, cost: 0 });
  });

  it('gives no ride to a request that is split, reversed or missing', () => {
    for (const routes of [
      [
        [1, 3],
        [2, 4],
      ],
      [[2, 1]],
    ]) {
      expect(
        analyse(
          line,
          routes.map((stops, vehicle) => ({ vehicle, stops })),
        ).requests,
      ).toEqual([]);
    }
  });

  it('prices a request at the distance that is saved without it', () => {
    holds(
      fc.property(anyInstance(), fc.boolean(), (instance, nested) => {
        const stops = [...instance.stops.keys()].slice(1).sort((a, b) => (nested ? (b % 2) - (a % 2) : 0));
        const solution = [{ vehicle: 0, stops }];
        for (const { request, cost } of analyse(instance, solution).requests) {
          const rest = checkSolution(instance, withoutStops(solution, [request, request + 1]));
          expect(cost).toBeCloseTo(checkSolution(instance, solution).distance - rest.distance, 8);
        }
      }),
    );
  });

  it('follows a vehicle through its day', () => {
    const at = (time) => vehiclePositionAt(analysis.routes[0], time);
    expect(at(5)).toEqual({ doing: 'driving', from: 0, to: 1, share: 0.5, load: 0 });
    expect([12, 16, 87].map((time) => at(time).doing)).toEqual(['waiting', 'serving', 'done']);
    expect(at(57)).toEqual({ doing: 'driving', from: 3, to: 2, share: 0.5, load: 7 });
  });

  it('lists the weak spots, worst first', () => {
    const { tightest, waits, costliest } = weakSpotsOf(analysis);
    expect(tightest.slice(0, 2)).toMatchObject([
      { stop: 4, amount: -2 },
      { stop: 1, amount: 3 },
    ]);
    expect(waits).toEqual([{ stop: 1, vehicle: 2, amount: 5 }]);
    expect(costliest[0]).toMatchObject({ stop: 3, amount: 40 });
  });
});

describe('comparing two solutions', () => {
  const one = [{ vehicle: 4, stops: [1, 2, 3, 4] }];
  const other = [
    { vehicle: 0, stops: [4] },
    { vehicle: 1, stops: [1, 2, 3] },
  ];

  it('shares legs whichever vehicle drives them', () => {
    const { shared, onlyOne, onlyOther } = compareLegs(one, other);
    expect([shared.size, onlyOne, onlyOther]).toEqual([4, 1, 2]);
  });

  it('gives a number to the route that is most alike, and a new one to the rest', () => {
    expect(numberedLike(one, other).map(({ vehicle }) => vehicle)).toEqual([5, 4]);
  });
});

it('finds a stop by id, or by a part of its name whatever its accents', () => {
  const renumbered = { ...line, stops: line.stops.map((stop) => ({ ...stop, id: stop.id + 1000 })) };
  expect(findStops(renumbered, '1,003')).toEqual([3]);
  expect(['3', ' CAFE ', 'depot', 'mill', ''].map((query) => findStops(line, query))).toEqual([[3], [1], [0], [], []]);
});
