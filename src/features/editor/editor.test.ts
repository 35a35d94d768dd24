import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assertSound } from '../../documents/packed-instance';
import { syntheticCity } from '../../instances/synthetic-city';
import { requestsOf } from '../../model/instance';
import { scheduleRoute } from '../../model/schedule';
import { whyUnservable } from '../../model/servability';
import { withTravel } from '../../model/travel';
import { anyInstance, holds } from '../../testing/instances';
import { BLANK, snapped, withoutRequest, withRequest, withStop } from './changes';
import { faultsOf } from './faults';

const one = withRequest(BLANK, { x: 53, y: 54 }, { x: 56, y: 58 });

test('a new request can be served, and its delivery follows its load', () => {
  expect(faultsOf(one)).toEqual({ general: null, requests: new Map() });
  expect(withStop(one, 1, { demand: 4 }).stops.map(({ demand }) => demand)).toEqual([0, 4, -4]);
});

test('deleting a request leaves the ids and the costs of the others', () => {
  holds(
    fc.property(anyInstance({ least: 2 }), (instance) => {
      const rest = withoutRequest(instance, 2);
      assertSound(rest);
      expect(rest.stops[1].id).toBe(3);
      const { distance, duration } = scheduleRoute(instance, [3, 4]);
      expect(scheduleRoute(rest, [1, 2])).toMatchObject({ distance, duration });
    }),
  );
});

test.each([
  [{ demand: 11 }, 'capacity'],
  [{ demand: -1 }, 'negative'],
  [{ late: 4 }, 'reaches pickup 1 at 5'],
  [{ early: 9, late: 8 }, 'before it opens'],
])('a pickup with %o is flagged', (fields, cause) => {
  expect(faultsOf(withStop(one, 1, fields)).requests.get(1)).toContain(cause);
});

test('a fault of the fleet is told once, not for each request', () => {
  expect(faultsOf({ ...one, fleet: 0 })).toEqual({ general: expect.stringContaining('vehicles'), requests: new Map() });
});

test('a city without its matrix is judged as it will be with it', () => {
  const slow = { ...syntheticCity(), matrices: undefined, speed: 2 };
  const whole = withTravel(slow);
  const impossible = requestsOf(whole).filter((request) => whyUnservable(whole, request));
  expect(impossible.length).toBeGreaterThan(0);
  expect([...faultsOf(slow).requests.keys()]).toEqual(impossible);
});

test('a dragged stop keeps only the digits that a pixel can tell', () => {
  expect(snapped({ x: 1.23456, y: 2.5 }, 0.02)).toEqual({ x: 1.23, y: 2.5 });
});
