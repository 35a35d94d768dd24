import { expect, test } from 'vitest';
import { mergeSolutions } from './merge';

const [ours, theirs] = [[{ vehicle: 0, stops: [1, 2] }], [{ vehicle: 0, stops: [2, 1] }]];
const holding = (solution) => ({ opened: [{ label: 'a.sol', solution }], edits: [{ solution }] });

test('a saved edit and a saved solution of the same label both outlive a link, however often it is opened', () => {
  const merged = mergeSolutions(holding(theirs), holding(ours));
  expect(merged).toEqual({
    opened: [
      { label: 'a.sol', solution: theirs },
      { label: 'a.sol (2)', solution: ours },
      { label: 'Your earlier edit', solution: ours },
    ],
    edits: [{ solution: theirs }],
  });
  expect(mergeSolutions(holding(theirs), merged)).toEqual(merged);
});

test('with nothing on screen, the saved solutions come back as they were', () => {
  expect(mergeSolutions({ opened: [], edits: [] }, holding(ours))).toEqual(holding(ours));
});
