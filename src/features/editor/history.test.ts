import { expect, test } from 'vitest';
import { randomInstance } from '../../testing/instances';
import { withoutRequest } from './changes';
import { withinBudget, withMatrices, withoutMatrices } from './history';

const after = ({ name, instance }, stop) => ({ name, instance: withoutRequest(instance, stop) });

test('any step of the history gets back the matrices that it had', () => {
  const steps = [{ name: 'a', instance: randomInstance({ matrix: true }) }];
  for (const stop of [5, 1, 8]) steps.push(after(steps.at(-1), stop));
  for (const step of steps)
    for (const present of steps) expect(withMatrices(withoutMatrices(step), present, steps[0])).toEqual(step);
});

test('the history is cut by its size, so a large instance keeps fewer deletions than a small one', () => {
  const keptOf = (requests) => {
    const past = [{ name: 'a', instance: randomInstance({ requests }) }];
    while (past.length < 40) past.push(after(past.at(-1), 1));
    expect(withinBudget(past).at(-1)).toBe(past.at(-1));
    return withinBudget(past).length;
  };
  expect([keptOf(50), keptOf(3000)]).toEqual([40, 13]);
});
