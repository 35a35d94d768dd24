import { expect, test } from 'vitest';
import { Run } from '../../run/run';
import { framesOf, scriptWith } from '../../testing/events';
import { randomInstance } from '../../testing/instances';
import { Grain } from '../events';

const script = (settings = {}) =>
  scriptWith({ iterations: 1200, annealing: 0.1, fleetShare: 0, ...settings }, { algorithm: 'lns' });
const large = randomInstance({ requests: 120, window: 60 });

const passesOf = (instance, settings = {}) =>
  [...framesOf(instance, script(settings), Grain.restart)].map(({ event }) => event?.type).join(' ');

test('a large instance on a plane thaws whole, then by regions, and is then polished', () => {
  expect(passesOf(large)).toMatch(/^constructed heated( regionThawed){2,} polishing/);
});

test('there are no regions on a small instance, on a matrix, or without thaws', () => {
  const others = [
    passesOf(randomInstance({ requests: 60 })),
    passesOf(randomInstance({ requests: 90, matrix: true })),
    passesOf(large, { thaw: false }),
    passesOf(large, { regions: false }),
  ];
  for (const passes of others) expect(passes).toMatch(/^constructed( heated)+ ?$/);
});

test('the routes outside a region stay as they are', () => {
  let region = null;
  let frozenRoutes = 0;
  let changes = 0;
  for (const { event, current } of framesOf(large, script())) {
    if (event?.type === 'regionThawed') {
      region = event.vehicles;
      frozenRoutes += current.length - region.length;
      expect(event.text).toMatch(region.length < current.length ? /^The region of routes \d+, \d+/ : /every route/);
      expect(current).toEqual(expect.arrayContaining(event.highlight.after));
    } else if (event?.type === 'polishing' || event?.type === 'heated') region = null;
    else if (region) {
      for (const { vehicle } of event?.change?.after ?? []) expect(region).toContain(vehicle);
      changes++;
    }
  }
  expect(frozenRoutes).toBeGreaterThan(0);
  expect(changes).toBeGreaterThan(500);
});

test('a checkpoint within a region resumes with the same events', () => {
  let now = 0;
  const run = new Run(large, script(), () => (now += 20));
  const frameAt = (step) => {
    run.advance({ to: 'step', step });
    const { current, event, temperature } = run.frame();
    return { current, event, temperature };
  };
  const steps = [1000, 1900, 2200, 2500, 2800, 3400];
  const forwards = steps.map(frameAt);
  expect(steps.toReversed().map(frameAt)).toEqual(forwards.toReversed());
});
