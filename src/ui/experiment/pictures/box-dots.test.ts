import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../../testing/instances';
import { dotsOf } from './box-dots';

const dotsAt = (places, rems = 10) =>
  dotsOf(
    places.map((at, index) => ({ at, index })),
    { place: ({ at }) => at },
    rems,
  );
const counts = (dots) => dots.map(({ runs }) => runs.length);

test('five equal runs are five dots, and twelve are a pile that says so', () => {
  expect(new Set(dotsAt(Array(5).fill(0)).map(({ y }) => y)).size).toBe(5);
  expect(counts(dotsAt([...Array(12).fill(0), 100]))).toEqual([1, 12]);
});

test('every run is in one dot, and no dot lies on another', () => {
  const places = fc.array(fc.oneof(fc.integer({ min: 0, max: 100 }), fc.integer({ min: 40, max: 45 })), {
    size: 'medium',
  });
  holds(
    fc.property(places, fc.integer({ min: 4, max: 40 }), (all, rems) => {
      const dots = dotsAt(all, rems);
      const drawn = dots.flatMap(({ runs }) => runs.map(({ index }) => index));
      expect(drawn.sort((a, b) => a - b)).toEqual([...all.keys()]);
      const covers = (a, b) => (a.y === b.y || a.runs.length > 1) && (Math.abs(a.x - b.x) * rems) / 100 < 0.54;
      expect(dots.filter((a) => dots.some((b) => a !== b && covers(a, b)))).toEqual([]);
    }),
  );
});
