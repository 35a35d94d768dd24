import { expect, test } from 'vitest';
import { instanceOf } from '../testing/instances';
import fixture from './fixtures/solutions-v1.json';
import { solutionsFromJson, solutionsToJson } from './solutions-json';

const read = (changes) => solutionsFromJson({ ...fixture, ...changes }, instanceOf([[]]));

test.each([{}, { editedFrom: 'a.sol' }, { shown: 'initial', compared: 'best-known' }])(
  'solutions of version 1 with %j open, and are written back unchanged',
  (changes) => expect(solutionsToJson(read(changes))).toEqual({ ...fixture, ...changes }),
);

test.each([
  ['a stop that the instance lacks', [{ vehicle: 0, stops: [3] }]],
  ['a vehicle number beyond 16 bits', [{ vehicle: 65_536, stops: [1] }]],
])('routes with %s are refused', (_, edited) => {
  expect(() => read({ edited })).toThrow('damaged, or belong to another instance');
});
