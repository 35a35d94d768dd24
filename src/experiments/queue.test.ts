import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { compareScores, VEHICLES_FIRST } from '../model/objective';
import { solve } from '../run/solve';
import { scriptWith } from '../testing/events';
import { randomInstance } from '../testing/instances';
import { bestOfSeeds, describeLeader } from './best-of-seeds';
import { describeProgress, secondsLeft } from './progress';
import { poolOf } from './queue';

const instance = randomInstance({ requests: 14 });
const jobs = [1, 2, 3, 4].map((seed) => ({ instance, script: scriptWith({ k: 1, msni: 1, walk: 3, seed }) }));

/** Lanes that solve in this thread. One that meets the fatal seed stays broken. */
function setUp(fatalSeed) {
  const lanes = [];
  const pool = poolOf(() => {
    const lane = {
      close: () => Object.assign(lane, { closed: true }),
      async solve({ script }) {
        await setImmediate();
        lane.broken ||= script.settings.seed === fatalSeed;
        if (lane.broken || lane.closed) throw new Error('it died');
        return solve(instance, script);
      },
    };
    lanes.push(lane);
    return lane;
  });
  const log = [];
  const listeners = {
    onOutcome: ({ script }) => log.push(script.settings.seed),
    onFailure: (_, cause) => log.push(cause),
  };
  return { pool, lanes, log, listeners };
}

test('a lane that dies fails its own job alone, and is replaced', async () => {
  const { pool, lanes, log, listeners } = setUp(2);
  await pool(jobs, { lanes: 1, ...listeners });
  expect(log).toEqual([1, 'it died', 3, 4]);
  expect(lanes.map(({ closed }) => closed)).toEqual([true, true]);
});

test('cancelling keeps what is done and reports no failure', async () => {
  const { pool, log, listeners } = setUp();
  const cancellation = new AbortController();
  const onOutcome = (job) => listeners.onOutcome(job) && cancellation.abort();
  await pool(jobs, { ...listeners, lanes: 2, signal: cancellation.signal, onOutcome });
  expect(log).toEqual([1]);
});

test('the best of several seeds is the best of those that survive', async () => {
  const options = { count: 4, signal: new AbortController().signal, onStanding() {} };
  const standing = await bestOfSeeds(setUp(1).pool, jobs[0], options);
  const { leader, failures } = standing;
  const [best] = jobs
    .slice(1)
    .map(({ script }) => solve(instance, script))
    .sort((a, b) => compareScores(VEHICLES_FIRST, a.verdict, b.verdict));
  expect(leader.frame.script).toEqual(best.frame.script);
  expect(failures).toEqual(['The run with seed 1 failed: it died']);
  expect(describeLeader(standing)).toMatch(/was the best of 3$/);
});

test('a leader is the best only of the seeds that had a solution when they were stopped', async () => {
  const pool = async ([first], { onProgress }) => onProgress(first, solve(instance, first.script));
  const standing = await bestOfSeeds(pool, jobs[0], { count: 4, onStanding() {} });
  expect(describeLeader(standing)).toBe('Seed 1 was the best of 1, with 1 stopped early');
});

test.each([
  ['lns', { timeLimit: 1 }, true],
  ['lns', { timeLimit: 0 }, false],
  ['lns', { timeLimit: 1, teamwork: false }, false],
  ['li-lim', { timeLimit: 1 }, false],
])('seeds of %s with %j are offered the solution of the leader: %s', async (algorithm, settings, isTeam) => {
  const [poor, good] = [1, 500].map((iterations) => solve(instance, scriptWith({ iterations }, { algorithm: 'lns' })));
  const offers = [[], []];
  let started = 0;
  const pool = poolOf(() => {
    const place = started++;
    return {
      close() {},
      offer: (solution) => offers[place].push(solution),
      async solve(_, onProgress) {
        for (const outcome of [poor, place === 1 ? good : poor, poor]) onProgress(await setImmediate(outcome));
        return poor;
      },
    };
  });
  const job = { instance, script: scriptWith(settings, { algorithm }) };
  await bestOfSeeds(pool, job, { count: 2, signal: new AbortController().signal, onStanding() {} });
  expect(offers).toEqual(isTeam ? [[good.solution], [poor.solution]] : [[], []]);
});

test('the time left follows the pace so far and the number of lanes', () => {
  expect(describeProgress(2, 12, secondsLeft([1, 3], 10, 2))).toBe('2 of 12 runs, about 10 s left');
  expect(describeProgress(1, 2, secondsLeft([600], 1, 8))).toBe('1 of 2 runs, about 10 min left');
  expect(describeProgress(0, 2, secondsLeft([], 2, 2))).toBe('0 of 2 runs');
});
