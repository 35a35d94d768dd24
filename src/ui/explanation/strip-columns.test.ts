import { expect, test } from 'vitest';
import { alignStops, shortenColumns } from './strip-columns';

function rows(old, now, moved, room = 10) {
  const columns = shortenColumns(alignStops(old, now, new Set(moved)), room, new Set(moved));
  return ['was', 'now'].map((row) => columns.map((column) => column[row] ?? ('was' in column ? '_' : '…')).join(' '));
}

test('the stops that stay stand above each other', () => {
  expect(rows([1, 7, 2, 8, 3], [1, 2, 3, 5, 6], [7, 8, 5, 6])).toEqual(['1 7 2 8 3 _ _', '1 _ 2 _ 3 5 6']);
  expect(rows([1, 2, 3, 4], [2, 3, 1, 4], [])).toEqual(['1 2 3 _ 4', '_ 2 3 1 4']);
});

test('a long route is shortened to the change, in both rows alike', () => {
  const long = Array.from({ length: 30 }, (_, index) => index + 1);
  expect(rows(long, long.toSpliced(14, 2), [15, 16], 8)).toEqual(['… 13 14 15 16 17 18 …', '… 13 14 _ _ 17 18 …']);
});
