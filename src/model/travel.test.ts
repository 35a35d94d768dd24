import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds, instanceOf } from '../testing/instances';
import { clockText, parseClock } from './clock';
import { hasFixedMatrices, withTravel } from './travel';

it('great-circle legs agree with the haversine formula', () => {
  const degrees = (most) => fc.integer({ min: -most * 1000, max: most * 1000 }).map((value) => value / 1000);
  const place = fc.record({ x: degrees(180), y: degrees(90) });
  const sin = (angle) => Math.sin((angle * Math.PI) / 180);
  holds(
    fc.property(place, place, (a, b) => {
      const instance = withTravel(instanceOf([[a, b]], { coordinates: 'geographic', speed: 30 }));
      const haversine = sin((a.y - b.y) / 2) ** 2 + sin(90 - a.y) * sin(90 - b.y) * sin((a.x - b.x) / 2) ** 2;
      const km = 2 * 6371.0088 * Math.asin(Math.min(1, Math.sqrt(haversine)));
      expect(instance.matrices.distance[5]).toBeCloseTo(km, 3);
      expect(instance.matrices.time[5]).toBeCloseTo(2 * km, 2);
      expect(hasFixedMatrices(instance)).toBe(false);
    }),
  );
});

it('clock times are minutes since midnight', () => {
  expect(['08:30', '12:15 AM', '1:00:30 pm', '25:00', '8:75', '830'].map(parseClock)).toEqual([
    510,
    15,
    780.5,
    1500,
    null,
    null,
  ]);
  expect([509.6, 1500].map(clockText)).toEqual(['08:30', '25:00']);
});
