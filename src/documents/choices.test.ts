import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { partsToAblate, plannedRuns, variantsOf } from '../experiments/definition';
import { whyUnusedInSweep } from '../experiments/idle-settings';
import { resultRows } from '../experiments/results';
import { versionFor } from '../formats/common/versions';
import { defaultExample } from '../instances/examples';
import { rehearse } from '../lessons/rehearsal';
import { scriptFromJson, scriptToJson } from '../run/script-json';
import { describeChanges } from '../run/script-wording';
import { isOfChoice, presetSettings } from '../run/settings';
import { solve } from '../run/solve';
import { algorithmById, algorithms } from '../solver/algorithms';
import { scriptWith } from '../testing/events';
import { readDefinition, writeDefinition } from './experiment-file';
import { lessonFromJson, writeLesson } from './lesson-file';
import { decodeRun, encodeRun } from './link-code';
import { readRunFile, solutionFingerprint } from './shared-run';

const bytesOf = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
const jsonOf = (name) => JSON.parse(bytesOf(name));
const town = defaultExample.build();
const liLim = algorithmById('li-lim');

test('a stored run that changes its cooling and acceptance on the way replays, also from a link', () => {
  const { run } = readRunFile(jsonOf('run-v2-choices.json'));
  const link = encodeRun(run);
  expect(link).toMatch(/^2\./);
  const script = scriptFromJson(decodeRun(link).script, town);
  const { frame } = solve(town, script);
  expect([frame.tick, solutionFingerprint(frame)]).toEqual([run.tick, run.fingerprint]);
  expect(scriptToJson(script)).toEqual(run.script);
  expect(describeChanges(script)).toMatch(
    /^Logarithmic cooling, Threshold accepting from step \d+; Late acceptance, L = 20 from/,
  );
});

test('a run that makes no choice is stored as the first release would, and any choice raises the version', () => {
  const plain = scriptToJson(scriptWith());
  expect(Object.keys(plain.settings).filter((key) => isOfChoice(liLim.parameters[key]))).toEqual([]);
  expect(versionFor(plain)).toBe(1);
  for (const { id, parameters } of algorithms)
    for (const [key, { max, options }] of Object.entries(parameters).filter(([, each]) => isOfChoice(each)))
      expect(versionFor(scriptToJson(scriptWith({ [key]: max ?? Object.keys(options)[1] }, { algorithm: id })))).toBe(
        2,
      );
});

test('a lesson may make a choice on one of its pages', () => {
  const lesson = lessonFromJson(jsonOf('lesson-v2-choices.json'));
  expect(rehearse(lesson, town).at(-1).end.script.changes.at(-1).settings.acceptance).toBe('threshold');
  expect(JSON.parse(writeLesson(lesson)).version).toBe(2);
});

test('a sweep takes choices as its axes, and their columns come last', () => {
  const definition = readDefinition(bytesOf('sweep-v2-choices.json'));
  expect(writeDefinition(definition)).toBe(String(bytesOf('sweep-v2-choices.json')));
  expect(JSON.parse(writeDefinition({ ...definition, axes: [] })).version).toBe(1);
  expect(variantsOf(definition)[3].label).toBe('Linear cooling, Threshold accepting');
  const [{ name, instance }] = definition.instances;
  const withCaveat = {
    ...definition,
    instances: [{ name, instance: { ...instance, caveats: { ignoredRules: ['the battery'] } } }],
  };
  const [row] = resultRows(withCaveat, plannedRuns(withCaveat), [{ error: 'failed' }]);
  expect(Object.keys(row).join()).toMatch(/,fitGrid,caveats,.*cooling,acceptance,listLength$/);
});

test('a swept parameter is called unused only if no cell of the sweep uses it', () => {
  const method = scriptWith();
  const lengths = { key: 'listLength', values: [5, 50] };
  expect(whyUnusedInSweep(method, 'listLength', [lengths])).toBe('No effect without late acceptance.');
  expect(
    whyUnusedInSweep(method, 'listLength', [lengths, { key: 'acceptance', values: ['threshold', 'late'] }]),
  ).toBeUndefined();
});

test('an ablation leaves out the annealing that late acceptance does not do', () => {
  const labels = (acceptance) =>
    partsToAblate(liLim, { ...presetSettings(liLim), acceptance }).map(({ label }) => label);
  expect(labels('threshold')).toContain('annealing');
  expect(labels('late')).not.toContain('annealing');
});
