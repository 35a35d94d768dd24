import { expect, it } from 'vitest';
import { findStops } from './find-stops';
import { stopWords } from './instance';

it.each([
  [{ name: 'Mill' }, 'Mill'],
  [{ name: 'Aldi', order: 'A' }, 'Aldi, order A'],
  [{ name: 'Mill (A)', order: 'A' }, 'Mill (A)'],
  [{ name: 'A', order: 'A' }, 'A'],
  [{ order: '7' }, ''],
  [{ order: '3' }, 'order 3'],
  [{ order: 'Order 12' }, 'Order 12'],
])('stop 7 with %o is known as “%s”', (fields, words) => {
  expect(stopWords({ id: 7, ...fields })).toBe(words);
});

it('finds both stops of an order by its label, before those that merely hold it', () => {
  const stops = ['SO-120', 'SO-12', 'SO-120', 'SO-12'].map((order, id) => ({ id, order }));
  expect(findStops({ stops }, 'so-12')).toEqual([1, 3, 0, 2]);
});
