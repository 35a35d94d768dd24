import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../testing/instances';
import { rankRoutes } from './dual-values';
import { bestPartition } from './partition';

const requests = [1, 2, 3, 4, 5, 6, 7];
const monitor = { worked: () => false };
const lengthOf = (routes) => routes.reduce((sum, { cost }) => sum + cost, 0);

function shortestByTrial(routes, left, vehicles) {
  if (left.length === 0) return 0;
  if (vehicles === 0) return Infinity;
  const fitting = routes.filter(
    (route) => route.requests.includes(left[0]) && route.requests.every((r) => left.includes(r)),
  );
  const rest = (route) => left.filter((request) => !route.requests.includes(request));
  return Math.min(...fitting.map((route) => route.cost + shortestByTrial(routes, rest(route), vehicles - 1)));
}

test('the routes of a small pool are fitted into the shortest solution that the fleet allows', () => {
  const anyRoute = fc.record({
    requests: fc.subarray(requests, { minLength: 1, maxLength: 4 }),
    cost: fc.integer({ min: 0, max: 60 }),
  });
  const current = [
    [1, 2],
    [3, 4],
    [5, 6, 7],
  ].map((served) => ({ requests: served, cost: 30 }));
  const target = { requests, size: 8, vehicles: 3, cost: 90 };
  let improved = 0;
  holds(
    fc.property(fc.array(anyRoute, { maxLength: 60, size: 'max' }), (others) => {
      const pool = [...others, ...current];
      const shortest = shortestByTrial(pool, requests, 3);
      const ranking = rankRoutes(pool, current, target, monitor).next().value;
      expect(ranking.bound).toBeLessThanOrEqual(shortest + 1e-6);
      const found = bestPartition(ranking, target, monitor).next().value;
      if (shortest === 90) return void expect(found).toBeNull();
      improved++;
      expect(lengthOf(found)).toBe(shortest);
      expect(found.length).toBeLessThanOrEqual(3);
      expect(found.flatMap((route) => route.requests).sort()).toEqual(requests);
    }),
  );
  expect(improved).toBeGreaterThan(20);
});
