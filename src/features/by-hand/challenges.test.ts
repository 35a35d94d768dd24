import { expect, test } from 'vitest';
import { challenges } from '../../instances/challenges';
import { instanceIdOf } from '../../instances/fingerprint';
import { checkSolution } from '../../model/checker';
import { requestsOf } from '../../model/instance';
import { newScript } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { solve } from '../../run/solve';
import { algorithms } from '../../solver/algorithms';
import { obviousPlans } from '../../testing/obvious-plans';

test('the challenges grow', () => {
  expect(challenges.map(({ build }) => requestsOf(build()).length)).toEqual([3, 4, 6, 8]);
});

test.each(challenges)('on $id, each obvious plan takes a vehicle more or a tenth more driving', ({ id, build }) => {
  const instance = build();
  const best = solve(instance, newScript(algorithms[0].id, presetSettings(algorithms[0]))).verdict;
  expect([best.feasible, best.vehicles]).toEqual([true, id === 'one-van-fewer' ? 2 : 1]);
  for (const [name, plan] of Object.entries(obviousPlans(instance))) {
    const { feasible, vehicles, distance } = checkSolution(instance, plan);
    const isWorse = vehicles > best.vehicles || distance > 1.1 * best.distance;
    expect({ name, feasible, isWorse }).toEqual({ name, feasible: true, isWorse: true });
  }
});

test('links and saved plans still find their challenges', () => {
  const ids = challenges.map(({ id, label, build }) => `${id} ${instanceIdOf({ name: label, instance: build() })}`);
  expect(ids).toMatchInlineSnapshot(`
    [
      "share-the-ride 38f3de73145e2c130b8c7d65-1upv29t",
      "against-the-clock 104fe1b269f35e227e906a0f-xkdz7m",
      "a-full-van 5a9547c0e9afa97662bd9b7b-108y7nq",
      "one-van-fewer f5abd80a49c2ef0a4e0d8909-1aow3di",
    ]
  `);
});
