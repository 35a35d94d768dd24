import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { definitionFromJson, readDefinition, writeDefinition } from '../documents/experiment-file';
import { Run } from '../run/run';
import { checkedSettings, presetSettings } from '../run/settings';
import { solve } from '../run/solve';
import { algorithms } from '../solver/algorithms';
import { scriptWith } from '../testing/events';
import { curveOf } from './curve';
import { parseAxis, partsToAblate, plannedRuns, suggestedValues, sweepableKeys, variantsOf } from './definition';
import { describeMethod, differencesOf } from './differences';
import { resultRows, solvedFrom, withMoreSeeds } from './results';

const fixture = readFileSync(new URL('../documents/fixtures/sweep-v1.json', import.meta.url));
const definition = readDefinition(fixture);
const [{ instance }] = definition.instances;

test('a file of version 1 gives its runs in order of variant and seed', () => {
  const runs = plannedRuns(definition).map(
    ({ script: { settings } }) => `${settings.t0} ${settings.tabu} ${settings.seed}`,
  );
  expect(runs.join()).toBe('0 true 7,0 true 8,0 false 7,0 false 8,50 true 7,50 true 8,50 false 7,50 false 8');
});

test('adding seeds keeps each result with its run, and the file remembers the second look', () => {
  const results = plannedRuns(definition).map(({ variant, seed }) => `${variant} ${seed}`);
  const more = withMoreSeeds(definition, results, 5);
  const kept = plannedRuns(more.definition).filter(({ index }) => more.results[index]);
  expect(kept.map(({ index }) => more.results[index])).toEqual(results);
  expect(kept.map(({ variant, seed }) => `${variant} ${seed}`)).toEqual(results);
  const stored = (name) => readDefinition(readFileSync(new URL(`../documents/fixtures/${name}.json`, import.meta.url)));
  expect(stored('sweep-v1-earlier-seeds')).toEqual(more.definition);
  expect(stored('sweep-v1-looks')).toEqual({ ...more.definition, earlierSeeds: undefined });
});

test('a written definition reads back the same', () => {
  expect(readDefinition(new TextEncoder().encode(writeDefinition(definition)))).toEqual(definition);
});

test.each([
  [{ version: 3 }, /newer PDPTW Lab/],
  [{ seeds: 0 }, /seeds/],
  [{ instances: [] }, /instances/],
  [{ kind: 'paper' }, /Only a sweep has axes/],
  [{ axes: [{ key: 'seed', values: [1] }] }, /cannot be swept/],
  [{ axes: [{ key: 'k', values: [0] }] }, /Restarts must be/],
  [{ axes: Array(2).fill({ key: 'k', values: [1] }) }, /different parameters/],
  [{ kind: 'ablation', axes: [], parts: [{ label: 'x', settings: { warp: 1 } }] }, /no parameter “warp”/],
])('a definition with %j is refused', (change, cause) => {
  expect(() => definitionFromJson({ ...JSON.parse(fixture), ...change })).toThrow(cause);
});

test.each(algorithms)('the suggested values and the ablations of $id are valid', (algorithm) => {
  const settings = presetSettings(algorithm);
  for (const key of sweepableKeys(algorithm)) {
    const values = suggestedValues(algorithm, key, settings);
    expect(parseAxis(algorithm, key, values.join()).values).toContain(settings[key]);
  }
  const parts = partsToAblate(algorithm, settings);
  expect(parts).toEqual(algorithm.ablations);
  for (const part of parts)
    expect(partsToAblate(algorithm, checkedSettings(algorithm, part.settings, settings))).toHaveLength(
      parts.length - 1,
    );
});

test('a failed run has the same columns as a solved one', () => {
  const runs = plannedRuns(definition);
  const [failed, solved] = resultRows(definition, runs, [
    { error: 'lost' },
    solvedFrom(solve(instance, runs[1].script)),
  ]);
  expect(Object.keys(failed)).toEqual(Object.keys(solved));
  expect(Object.keys(solved)).toEqual(expect.arrayContaining(Object.keys(definition.settings)));
  expect([failed.error, failed.vehicles, solved.feasible]).toEqual(['lost', null, true]);
});

test('a run that ended within its time limit replays to its end on a slower machine', () => {
  const { script, steps } = solvedFrom(solve(instance, scriptWith({ k: 1, timeLimit: 600 })));
  let stepTimes = 0;
  const replay = new Run(instance, script, () => 1e6 * stepTimes++);
  replay.advance({ to: 'end' });
  expect(replay.frame().step).toBe(steps);
});

test('a curve ends at its moment, with time interpolated between the stepTimes', () => {
  const { frame, verdict } = solve(instance, scriptWith({ k: 1 }));
  const curve = curveOf({ ...frame, seconds: 9 }, [[10, 5]]);
  expect(curve.seconds[curve.step.indexOf(2)]).toBe(1);
  expect([curve.step.at(-1), curve.seconds.at(-1)]).toEqual([frame.step, 9]);
  expect(curve.bestDistance.at(-1)).toBeCloseTo(verdict.distance, 2);
});

test('only the parameters that differ are listed, with changes made on the way', () => {
  const first = scriptWith({ k: 3 });
  const changed = { ...first, changes: [{ tick: 90, step: 40, settings: { ...first.settings, k: 5 } }] };
  expect(differencesOf([first, changed])).toEqual([{ label: 'Restarts K', values: ['3', '3 → 5 at step 40'] }]);
  const moved = { ...first, changes: [{ tick: 90, step: 40, settings: first.settings, move: { requests: [1] } }] };
  expect(differencesOf([first, moved])).toEqual([{ label: 'Moves by hand', values: ['none', 'at step 41'] }]);
  expect(describeMethod(scriptWith({ k: 3, seed: 9 }, { preset: 'printed' }))).toBe(
    'Li & Lim (2001), As printed, K = 3',
  );
});

test('an ablation’s reference is called the whole method only if it is', () => {
  const whole = (algorithm, settings) =>
    variantsOf({ kind: 'ablation', algorithm: algorithm.id, settings, axes: [], parts: [] })[0];
  for (const algorithm of algorithms)
    for (const preset of Object.keys(algorithm.presets))
      expect(whole(algorithm, presetSettings(algorithm, preset)).label).toBe('Whole method');
  expect(whole(algorithms[0], { ...presetSettings(algorithms[0]), t0: 0, fitT0: false })).toMatchObject({
    label: 'Whole method, except annealing',
    key: 'Whole method',
  });
});

test('different instances of one name are told apart, in a stored definition too', () => {
  const json = JSON.parse(String(fixture));
  const [first] = json.instances;
  const { instances } = definitionFromJson({ ...json, instances: [first, { ...first, capacity: 99 }] });
  expect(instances.map(({ name }) => name)).toEqual(Array(2).fill(expect.stringMatching(/^First steps #\w{4}$/)));
  expect(instances[0].name).not.toBe(instances[1].name);
});
