import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newScript } from '../run/script';
import { presetSettings } from '../run/settings';
import { solve } from '../run/solve';
import { algorithmById } from '../solver/algorithms';
import { createRandom } from '../solver/random';
import { holds, instanceOf } from '../testing/instances';
import { detoursOf, firstBreach } from './detours';
import { requestsOf } from './instance';
import { impossibleRequests, withoutImpossible } from './leave-out';
import { unservableText, whyUnservable } from './servability';

function withLegs(requests, legOf, depot = {}) {
  const size = 2 * requests.length + 1;
  const time = Float64Array.from({ length: size * size }, (_, cell) =>
    cell % (size + 1) === 0 ? 0 : legOf(Math.floor(cell / size), cell % size),
  );
  return instanceOf(requests, { depot, matrices: { time, distance: time } });
}

/** Many of its legs are far slower than a way round. */
function roughInstance([seed, count, slowShare]) {
  const random = createRandom(seed);
  const upTo = (most) => Math.floor(random.next() * (most + 1));
  const stop = (late) => ({ early: upTo(20), late: late + upTo(60), service: upTo(2) });
  const requests = Array.from({ length: count }, () => [stop(20), stop(50), 1 + upTo(5)]);
  return withLegs(requests, () => (random.next() < slowShare ? 100 : upTo(10)), { late: 150 });
}

const rough = (min, max) =>
  fc.tuple(fc.nat(), fc.integer({ min, max }), fc.constantFrom(0.1, 0.3, 0.5)).map(roughInstance);

/** Tries every order of the stops, cut into routes in every way. */
function hasPlan(instance, left = requestsOf(instance), due = [], route = []) {
  const breach = firstBreach(instance, route);
  if (breach >= 0 && breach < route.length) return false;
  if (route.length > 0 && due.length === 0 && breach < 0 && (left.length === 0 || hasPlan(instance, left))) return true;
  const without = (stops, stop) => stops.filter((other) => other !== stop);
  return (
    left.some((stop) => hasPlan(instance, without(left, stop), [...due, stop + 1], [...route, stop])) ||
    due.some((stop) => hasPlan(instance, left, without(due, stop), [...route, stop]))
  );
}

it('refuses a small instance exactly if it has no plan', () => {
  const seen = { detour: 0, refused: 0 };
  holds(
    fc.property(rough(1, 4), (instance) => {
      const isRefused = impossibleRequests(instance).length > 0;
      expect(isRefused).toBe(!hasPlan(instance));
      if (isRefused) seen.refused++;
      else if (detoursOf(instance).routes.length > 0) seen.detour++;
    }),
    400,
  );
  expect(Math.min(seen.detour, seen.refused)).toBeGreaterThan(50);
});

it.each([
  ['li-lim', { k: 1 }],
  ['li-lim', { k: 1, spare: true, randomRebuild: true }],
  ['lns', { iterations: 300 }],
  ['lns', { iterations: 300, compiled: false }],
])('%s with %j gives a feasible plan for whatever is not left out', (id, changes) => {
  const script = newScript(id, { ...presetSettings(algorithmById(id)), ...changes });
  holds(
    fc.property(rough(2, 8), (whole) => {
      const instance = withoutImpossible(whole);
      fc.pre(detoursOf(instance).routes.length > 0);
      expect(solve(instance, script).verdict.violations).toEqual([]);
      // Cut short during its construction.
      expect(solve(instance, { ...script, stoppedAt: 1 }).verdict.violations).toEqual([]);
    }),
    15,
  );
});

it('says so when a detour is not ruled out, but none was found', () => {
  // Only the first pickup leads to the others, and no vehicle is on time for both of them.
  const rival = [{ late: 20 }, {}];
  const instance = withLegs([[{}, {}], rival, rival], (from, to) => (from === 0 && to > 1 ? 90 : 10));
  expect(whyUnservable(instance, 3)).toBeNull();
  expect(whyUnservable(instance, 5)).toMatch(/reaches pickup 5 at 90, .* no detour was found/);
  expect(
    whyUnservable(
      withLegs([[{}, {}], rival], () => 90),
      3,
    ),
  ).toMatch(/after it closes at 20$/);
});

it('serves many requests that all lie behind one stop', () => {
  const requests = Array.from({ length: 100 }, () => [{}, {}]);
  expect(unservableText(withLegs(requests, (from, to) => (from === 0 && to !== 77 ? 9999 : 1)))).toBe('');
});

it('follows the only road, however many stops lie on it', () => {
  const requests = Array.from({ length: 20 }, () => [{}, {}]);
  const { routes } = detoursOf(withLegs(requests, (from, to) => (to === (from + 1) % 41 ? 1 : 9999)));
  expect(routes).toEqual([Array.from({ length: 40 }, (_, at) => at + 1)]);
});
