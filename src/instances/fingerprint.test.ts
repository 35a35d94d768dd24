import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import releasedIds from '../documents/fixtures/released/instance-ids.json';
import { readInstance } from '../formats';
import { TABLE_TEMPLATES } from '../formats/table/templates';
import { randomInstance } from '../testing/instances';
import { examples } from './examples';
import { generatedExamples } from './examples/generated';
import { fingerprintOf, instanceIdOf } from './fingerprint';

const instance = randomInstance({ matrix: true });
const idOf = (changed, name = 'a') => instanceIdOf({ name, instance: changed });
const withStop = (fields) => ({ ...instance, stops: instance.stops.with(1, { ...instance.stops[1], ...fields }) });

test('work is filed under the ids that the first release gave it', () => {
  const read = (content) => readInstance(Buffer.from(content)).instance;
  const ids = [
    ...[...examples, ...generatedExamples].map(({ id, label, build }) => [id, idOf(build(), label)]),
    ['city.txt', idOf(read(readFileSync('src/formats/fixtures/city.txt')), 'city')],
    ...TABLE_TEMPLATES.map(({ fileName, text }) => [fileName, idOf(read(text), 'table')]),
  ];
  expect(Object.fromEntries(ids)).toMatchObject(releasedIds);
});

test('a field that nobody has thought of yet changes the fingerprint', () => {
  const prints = [instance, { ...instance, longestRide: 30 }, withStop({ skill: 'cooling' })].map(fingerprintOf);
  expect(new Set(prints).size).toBe(3);
  expect(fingerprintOf({ ...instance, longestRide: undefined })).toBe(prints[0]);
});

test('every field that the fingerprint leaves out changes the id', () => {
  const { distance, time } = instance.matrices;
  const changes = [
    { fleet: 3 },
    { clock: true },
    { coordinates: 'layout' },
    { speed: 2 },
    { matrices: { distance, time: time.with(1, 999) } },
    { matrices: { distance, time, toll: time.with(1, 999) } },
    { caveats: { unusedColumns: ['volume'] } },
    { otherColumns: ['notes'] },
    withStop({ name: 'Old Mill' }),
    withStop({ otherCells: ['ring twice'] }),
  ];
  const ids = [idOf(instance), idOf(instance, 'b'), ...changes.map((change) => idOf({ ...instance, ...change }))];
  expect(new Set(ids).size).toBe(ids.length);
});
