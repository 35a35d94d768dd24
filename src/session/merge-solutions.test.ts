import { expect, test } from 'vitest';
import { instanceOf } from '../testing/instances';
import { mergeSolutions } from './merge-solutions';

const instance = instanceOf([[]]);
const [ours, theirs] = [[{ vehicle: 0, stops: [1, 2] }], [{ vehicle: 0, stops: [2, 1] }]];
const holding = (solution) => ({
  opened: [{ label: 'a.sol', solution }],
  edits: [{ solution }],
  bestEver: null,
  undone: [],
  earlierRuns: [],
});

test('a saved edit and a saved solution of the same label both outlive a link, however often it is opened', () => {
  const merged = mergeSolutions(instance, holding(theirs), holding(ours));
  expect(merged).toMatchObject({
    opened: [
      { label: 'a.sol', solution: theirs },
      { label: 'a.sol (2)', solution: ours },
      { label: 'Your earlier edit', solution: ours },
    ],
    edits: [{ solution: theirs }],
  });
  expect(mergeSolutions(instance, holding(theirs), merged)).toEqual(merged);
});

test('with nothing on screen, the saved solutions come back as they were', () => {
  const saved = { ...holding(ours), bestEver: ours };
  expect(
    mergeSolutions(instance, { opened: [], edits: [], bestEver: null, undone: [], earlierRuns: [] }, saved),
  ).toEqual(saved);
});
