import { expect, it } from 'vitest';
import { anchorsOf, stripItems } from './strip-items';

const before = Array.from({ length: 30 }, (_, index) => index + 1);
const isMoved = (stop) => stop === 15 || stop === 16;
const after = before.filter((stop) => !isMoved(stop));
const row = (stops, other) =>
  stripItems(stops, anchorsOf(stops, other, isMoved), 8)
    .map((item) => item.stop ?? '…')
    .join(' ');

it('shortens a long route to the moved stops and their neighbours', () => {
  expect(row(before, after)).toBe('… 13 14 15 16 17 18 …');
});

it('shows where the stops were in a route that has lost them', () => {
  expect(row(after, before)).toBe('… 12 13 14 17 18 19 …');
});
