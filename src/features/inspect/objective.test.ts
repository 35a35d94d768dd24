import { expect, test } from 'vitest';
import { readInstance, readSolution } from '../../formats';
import { checkSolution } from '../../model/checker';
import { withObjective } from '../../model/objective';
import { captionOf } from './solution-words';
import { describeChange } from './wording';

const bytesOf = (text) => new TextEncoder().encode(text);
// The windows make one vehicle cross the depot twice: 100 long, against 80 with two.
const { instance } = readInstance(
  bytesOf(`2 10 1
0 0 0 0 0 500 0 0 0
1 10 0 1 0 10 0 0 2
2 20 0 -1 70 500 0 1 0
3 -10 0 1 0 40 0 0 4
4 -20 0 -1 0 50 0 3 0`),
);
const LOG = bytesOf('Iteration 1\nRoute 1 : 1 3 4 2\n\nIteration 2\nRoute 1 : 1 2\nRoute 2 : 3 4\n');

test.each([
  ['vehicles', 0, 'Log: 1 vehicle, distance 100.00'],
  ['distance', 0, 'Log: 2 vehicles, distance 80.00'],
  ['distance', 5, 'Log: 2 vehicles, distance 80.00, cost 90.00'],
  ['distance', 30, 'Log: 1 vehicle, distance 100.00, cost 130.00'],
])('a log gives its best solution for %s, with vehicles at %d', (kind, cost, caption) => {
  const chosen = withObjective(instance, kind, cost);
  expect(captionOf(chosen, 'Log', checkSolution(chosen, readSolution(LOG, chosen).solution))).toBe(caption);
});

test('a change in vehicles is priced where they have a cost', () => {
  const change = { vehicles: -1, distance: 20, duration: 0, waiting: 0 };
  expect(describeChange(instance, change)).toBe('−1 vehicle, +20.00 distance');
  expect(describeChange(withObjective(instance, 'distance', 30), change)).toMatch(/distance, −10.00 cost$/);
});
