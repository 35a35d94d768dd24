import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { instanceFromJson, instanceToJson, writeJson } from '../formats/instance/json';
import { lostInLiLim } from '../formats/instance/write-li-lim';
import { withObjective } from '../model/objective';
import { readDefinition, writeDefinition } from './experiment-file';
import { handInFromJson, writeHandIn } from './hand-in';
import { idAndObjective } from './instance-reference';
import { lessonFromJson, writeLesson } from './lesson-file';
import { decodeRun, encodeRun } from './link-code';
import { readProject, writeProject } from './project-file';
import { readRunFile, writeRunFile } from './shared-run';

const bytesOf = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
const jsonOf = (name) => JSON.parse(bytesOf(name));
const CHOICE = { objective: 'distance', vehicleCost: 25 };
const [first, second] = [1, 2].map((version) => jsonOf(`../../formats/fixtures/instance-v${version}.json`));

test('an instance has the second version only while it has the objective', () => {
  const { instance, name, warnings } = instanceFromJson(second);
  expect(instance).toMatchObject(CHOICE);
  expect(warnings).toEqual([]);
  expect(instanceToJson(instance, name)).toEqual(second);
  const plain = writeJson(withObjective(instance, 'vehicles'));
  expect(plain).toBe(writeJson(instanceFromJson(first).instance));
  expect(JSON.parse(plain).version).toBe(1);
});

test('a file of the first version keeps the paper’s order, and says so', () => {
  const { instance, warnings } = instanceFromJson({ ...first, objective: 'distance' });
  expect(instance.objective).toBeUndefined();
  expect(warnings.join()).toContain('needs "version": 2');
});

test.each([
  [{ vehicleCost: -1 }, 'vehicleCost'],
  [{ objective: 'time' }, 'objective'],
  [{ objective: 'vehicles' }, 'A vehicleCost needs'],
])('an instance with %j is refused', (fields, cause) => {
  expect(() => instanceFromJson({ ...second, ...fields })).toThrow(cause);
});

test('Li & Lim’s layout declares that it cannot hold the objective', () => {
  expect(lostInLiLim(instanceFromJson(second).instance)).toContain('the objective');
});

test.each([
  ['project', (name) => writeProject(readProject(bytesOf(name)))],
  ['sweep', (name) => writeDefinition(readDefinition(bytesOf(name)))],
  ['lesson', (name) => writeLesson(lessonFromJson(jsonOf(name)))],
  ['hand-in', (name) => writeHandIn(handInFromJson(jsonOf(name)))],
  ['run', (name) => writeRunFile(readRunFile(jsonOf(name)).run, 'watch')],
])('a %s takes the version of the instances in it', (kind, rewrite) => {
  const [plain, chosen] = [1, 2].map((version) => rewrite(`${kind}-v${version}.json`));
  expect([plain, chosen].map((text) => JSON.parse(text).version)).toEqual([1, 2]);
  expect(chosen.replace(/\s/g, '')).toContain('"objective":"distance","vehicleCost":25');
});

test('a lesson goes back to the first version with its instance', () => {
  const lesson = { ...lessonFromJson(jsonOf('lesson-v2.json')), instance: 'first-steps' };
  expect(JSON.parse(writeLesson(lesson)).version).toBe(1);
});

test('a link names an example and its objective', () => {
  const run = decodeRun(String(bytesOf('link-v2.txt')));
  expect(idAndObjective(run.instance)).toEqual({ of: 'first-steps', ...CHOICE });
  expect(encodeRun(run)).toMatch(/^2\./);
  expect(encodeRun({ ...run, instance: 'first-steps' })).toMatch(/^1\./);
  expect(() => idAndObjective({ of: 'first-steps', ...CHOICE, cost: 3 })).toThrow('no such field');
});
