import { describe, expect, test } from 'vitest';
import { defaultExample } from '../../instances/examples';
import { checkSolution } from '../../model/checker';
import { Run } from '../../run/run';
import { framesOf, scriptWith } from '../../testing/events';
import { Grain } from '../events';
import { liLim } from '.';
import { COOLING, cooled } from './cooling';

const town = defaultExample.build();
const SHORT = { k: 2, msni: 2, walk: 10, draws: 60, t0: 40, fitT0: false };
const framesWith = (settings) => [...framesOf(town, scriptWith({ ...SHORT, ...settings }), Grain.draw)];

function temperatures(name, delta, moves, t0 = 100) {
  const all = [t0];
  while (all.length <= moves) all.push(cooled(name, all.at(-1), t0, delta));
  return all;
}

describe.each(Object.keys(COOLING))('%s cooling', (name) => {
  test.each([5, 200, 3000])('reaches a tenth of T₀ after %i moves if δ does, and never warms', (moves) => {
    const all = temperatures(name, 0.1 ** (1 / moves), 2 * moves);
    expect(all[moves]).toBeCloseTo(10, 6);
    expect(all.every((each, index) => each >= 0 && each <= (all[index - 1] ?? 100))).toBe(true);
  });

  test('stands still with δ = 1, and at T₀ = 0', () => {
    expect(temperatures(name, 1, 3)).toEqual([100, 100, 100, 100]);
    expect(temperatures(name, 0.9, 3, 0)).toEqual([0, 0, 0, 0]);
  });

  test('is what a run follows, from T₀ again at each restart', () => {
    const expected = temperatures(name, 0.95, 1000, 40);
    let moves = 0;
    const frames = framesWith({ cooling: name, delta: 0.95 });
    for (const { event, temperature } of frames) {
      if (event?.type === 'restarted') moves = 0;
      if (event?.type === 'accepted') expect(temperature).toBe(expected[++moves]);
    }
    expect(frames.filter(({ event }) => event?.type === 'restarted').length).toBeGreaterThan(1);
  });

  test('goes on from the present T when it is chosen mid-run', () => {
    const script = scriptWith({ ...SHORT, delta: 0.95 });
    const run = new Run(town, script);
    while (!(run.frame().temperature < 30)) run.advance({ to: 'grain', grain: Grain.move });
    const before = run.frame().temperature;
    run.retune({ ...script.settings, cooling: name });
    do run.advance({ to: 'grain', grain: Grain.move });
    while (run.frame().event.type !== 'accepted');
    expect(run.frame().temperature).toBe(cooled(name, before, 40, 0.95));
  });
});

test('the schedules are those of the textbooks', () => {
  const delta = 0.1 ** (1 / 100);
  const [linear, logarithmic] = ['linear', 'logarithmic'].map((name) => temperatures(name, delta, 300));
  for (const n of [1, 2, 37, 300]) {
    expect(linear[n]).toBeCloseTo(Math.max(0, 100 - 0.9 * n), 7);
    expect(logarithmic[n]).toBeCloseTo(100 / (1 + (9 * Math.log(1 + n)) / Math.log(101)), 7);
  }
});

test('threshold accepting takes exactly the moves that are worse by less than T, and says so', () => {
  const worse = framesWith({ acceptance: 'threshold' }).flatMap(({ event }) => (event?.odds?.delta > 0 ? event : []));
  expect(new Set(worse.map(({ type }) => type))).toEqual(new Set(['accepted', 'rejected']));
  for (const { type, odds, text } of worse) {
    expect(type === 'accepted').toBe(odds.delta < odds.temperature);
    expect(text).toMatch(type === 'accepted' ? /is below the threshold T = / : /is not below the threshold T = /);
  }
});

test.each([
  [1, true],
  [8, true],
  [8, false],
  [200, true],
])('late acceptance compares with the cost of %i tests ago (reheat: %s)', (listLength, reheat) => {
  let [list, first, tests, uphill] = [[], null, 0, 0];
  for (const { event, current } of framesWith({ acceptance: 'late', listLength, reheat })) {
    const now = checkSolution(town, current).distance;
    if (event?.type === 'restarted' && (reheat || first === null)) {
      first ??= now;
      list = Array(listLength).fill(first);
    }
    if (!event?.odds) continue;
    const { delta } = event.odds;
    const accepted = event.type === 'accepted';
    const [candidate, earlier] = [accepted ? now : now + delta, list[tests % listLength]];
    if (Math.abs(candidate - earlier) > 1e-4) expect(accepted).toBe(delta <= 0 || candidate < earlier);
    if (delta > 0)
      expect(event.text).toMatch(
        accepted ? /new cost no higher than the cost L tests ago/ : /new cost higher than .*the cost L tests ago/,
      );
    if (delta > 0 && accepted) uphill++;
    list[tests++ % listLength] = now;
  }
  expect(tests).toBeGreaterThan(20);
  if (listLength > 1) expect(uphill).toBeGreaterThan(0);
});

test.each([
  [{}, 'Metropolis walk; T ← δ·T'],
  [{ acceptance: 'threshold', cooling: 'linear' }, 'Threshold walk; T ← T − constant'],
  [{ acceptance: 'late' }, 'Late-acceptance walk'],
])('the pseudocode follows %j', (choices, text) => {
  expect(liLim.pseudocode.find(({ id }) => id === '5.1').textFor(scriptWith(choices).settings)).toBe(text);
});
