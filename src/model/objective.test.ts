import { expect, test } from 'vitest';
import { fingerprintOf } from '../instances/fingerprint';
import { randomInstance } from '../testing/instances';
import { describeGap } from './gap';
import { compareResults, objectiveForChanges, objectiveOf, withObjective } from './objective';

const instance = { ...randomInstance({ requests: 3 }), fleet: null };
const [few, short] = [
  { vehicles: 2, distance: 123 },
  { vehicles: 3, distance: 100 },
];

test.each([
  ['the paper’s order', instance, '+1 vehicle'],
  ['distance alone', withObjective(instance, 'distance'), '−18.70%'],
  ['a cheap vehicle', withObjective(instance, 'distance', 10), '−9.09%'],
  ['a dear vehicle', withObjective(instance, 'distance', 50), '+12.11%'],
  ['distance, with too small a fleet', withObjective({ ...instance, fleet: 2 }, 'distance'), '+1 vehicle'],
])('a shorter plan with one more vehicle, under %s', (_, subject, gap) => {
  const objective = objectiveOf(subject);
  expect(describeGap(objective, short, few)).toBe(gap);
  const order = Math.sign(compareResults(objective, short, few));
  expect(order).toBe(gap.startsWith('+') ? 1 : -1);
  const [change, none] = [
    { vehicles: 1, distance: -23 },
    { vehicles: 0, distance: 0 },
  ];
  expect(Math.sign(compareResults(objectiveForChanges(objective, few.vehicles), change, none))).toBe(order);
});

test('another objective makes another instance, and going back gives the first again', () => {
  const other = withObjective(instance, 'distance', 5);
  expect(fingerprintOf(other)).not.toBe(fingerprintOf(instance));
  expect(withObjective(other, 'vehicles')).toEqual(instance);
});
