import { expect, test, vi } from 'vitest';
import { challenges } from '../instances/challenges';
import { checkSolution } from '../model/checker';
import { optimum } from '../testing/brute-force';
import { obviousPlans } from '../testing/obvious-plans';
import { createProverApi } from '../worker/prover-api';
import { findOptimum } from './optimum';

vi.mock('../worker/prover', () => ({
  startProver() {
    const api = createProverApi(() => Promise.reject(new Error('A challenge should need no linear program.')));
    return { call: async (action) => action(api), close() {} };
  },
}));

const provedFor = (instance, signal = new AbortController().signal) =>
  findOptimum(instance, obviousPlans(instance)['one request at a time'], signal);

test.each(challenges)('the optimum of $id is proved from a poor plan', async ({ build }) => {
  const instance = build();
  const { feasible, vehicles, distance } = checkSolution(instance, await provedFor(instance));
  expect(feasible).toBe(true);
  // Brute force is too slow for the larger two.
  if (instance.stops.length < 10)
    expect(optimum(instance)).toMatchObject({ vehicles, distance: expect.closeTo(distance) });
});

test('a proof that is cut short claims nothing', async () => {
  expect(await provedFor(challenges[0].build(), AbortSignal.abort())).toBeNull();
});
