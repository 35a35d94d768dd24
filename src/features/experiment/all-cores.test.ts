import { expect, test, vi } from 'vitest';
import { solve } from '../../run/solve';
import { player } from '../../session/watch';
import { scriptWith } from '../../testing/events';
import { randomInstance } from '../../testing/instances';
import { adoptLeader, runOnAllCores } from './all-cores';

vi.mock('../../worker/solver', () => ({ startSolver: () => ({ close() {} }) }));
vi.mock('../../worker/pool', () => ({
  coreCount: () => 1,
  // It has a leader at once, and runs until it is stopped.
  workerPool([job], { signal, onProgress }) {
    onProgress(job, solve(job.instance, scriptWith({ k: 1, draws: 60 })));
    return new Promise((resolve) => signal.addEventListener('abort', resolve));
  },
}));

test('opening another instance stops the runs on all cores, and their leader is not adopted', async () => {
  const running = runOnAllCores(new AbortController().signal, () => {});
  player.load(randomInstance(), scriptWith());
  adoptLeader(await running);
  expect(player.state).toMatchObject({ status: 'Ready', frame: null });
});
