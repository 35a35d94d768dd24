import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../model/input-error';
import { anyInstance, holds } from '../testing/instances';
import { packInstance, unpackInstance } from './packed-instance';
import { readProject, writeProject } from './project-file';
import { solutionsFromJson } from './solutions-json';

const text = readFileSync(new URL('./fixtures/project-v1.json', import.meta.url), 'utf8');
const read = (content) => readProject(new TextEncoder().encode(content));

test('a project of the first version opens, with its faulty draft, and survives being written again', () => {
  const project = read(text);
  expect(project.instances).toMatchObject([{ work: { name: 'city', record: { vehicles: 1, distance: 30.5 } } }]);
  expect(project.drafts[0].instance.stops[1].demand).toBe(99);
  expect(read(writeProject(project))).toEqual(project);
});

test('a project with a pin and an experiment opens, and is refused if either is damaged', () => {
  const whole = readFileSync(new URL('./fixtures/project-v1-experiments.json', import.meta.url), 'utf8');
  expect(read(whole)).toMatchObject({ pins: [{ slot: 0 }], experiments: [{ entry: { id: 'a1' } }] });
  expect(() => read(whole.replace('"slot":0', '"slot":"x"'))).toThrow('pinned run');
  expect(() => read(whole.replace('"results":[', '"results":[7,'))).toThrow('result');
});

test('a project with an unfinished lesson and a reader’s progress opens, and is refused if either is damaged', () => {
  const whole = readFileSync(new URL('./fixtures/project-v1-lessons.json', import.meta.url), 'utf8');
  const { lessons, progress } = read(whole);
  expect(lessons['own-1'].lesson.pages[1].question).toMatchObject({ answer: 0, choices: ['Yes', ''] });
  expect(progress.temperature).toMatchObject({ page: 2, plans: { solutions: [{ label: 'Made by hand' }] } });
  expect(() => read(whole.replace('"isReceived":false', '"isReceived":1'))).toThrow('saved lesson');
  expect(() => read(whole.replace('"page":2', '"page":-2'))).toThrow('progress');
});

test('a project with an earlier run and steps of Undo opens whole, and is refused if either is damaged', () => {
  const whole = readFileSync(new URL('./fixtures/project-v1-history.json', import.meta.url), 'utf8');
  const [{ work, instance }] = read(whole).instances;
  expect(work.earlierRuns).toMatchObject([{ script: { changes: [{ settings: { t0: 5 } }] }, moment: { step: 12 } }]);
  expect(solutionsFromJson(work.inspect, unpackInstance(instance))).toMatchObject({ edits: [{}], undone: [{}] });
  expect(() => read(whole.replace('"t0":5', '"t0":-5'))).toThrow('must be');
});

test('a project keeps what was proved of an instance, and is refused if that is damaged', () => {
  const project = JSON.parse(text);
  const withBounds = (bounds) => JSON.stringify({ ...project, instances: [{ ...project.instances[0], bounds }] });
  const bounds = { version: 1, vehiclesAtLeast: 1, loners: [1], distances: [] };
  expect(read(writeProject(read(withBounds(bounds)))).instances[0].bounds).toEqual(bounds);
  expect(() => read(withBounds({ ...bounds, vehiclesAtLeast: 'one' }))).toThrow('vehiclesAtLeast');
});

test.each([
  ['"version":1', '"version":3', 'needs a newer PDPTW Lab'],
  ['"stops":[1,3,2,4]', '"stops":[1,3,2,9]', 'a stop that the instance lacks'],
  ['"distance":[0,', '"distance":[', '5 × 5'],
  ['"partner":3', '"partner":4', 'pairs'],
  ['"capacity":30', '"capacity":3', 'cannot be served'],
])('a project with %s turned into %s is refused', (before, after, cause) => {
  expect(() => read(text.replace(before, after))).toThrow(cause);
});

test('a project with any one value changed is read, or refused with a cause', () => {
  const values = [...text.matchAll(/(?<=[:,[])(-?[\d.]+|"[^"]*"(?!:)|true|null)/g)];
  const odd = fc.constantFrom('null', '-1', '1e999', '0.5', '"x"', '[]', '{}', '99999');
  holds(
    fc.property(fc.constantFrom(...values), odd, ({ index, 0: old }, value) => {
      try {
        expect(read(text.slice(0, index) + value + text.slice(index + old.length)).instances).toHaveLength(1);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    400,
  );
});

test('packing an instance loses nothing', () => {
  holds(
    fc.property(anyInstance(), (instance) => void expect(unpackInstance(packInstance(instance))).toEqual(instance)),
  );
});
