import { expect, test } from 'vitest';
import { solve } from '../run/solve';
import marked from './fixtures/experiment-entry-v1-mark.json';
import stored from './fixtures/stored-v1.json';
import { entryFromJson, pinFromJson, pinToJson, resultFromJson, resultToJson } from './stored-experiments';

const pin = pinFromJson(stored.pin);

test('records of version 1 open, and their figures are scored afresh', () => {
  expect(entryFromJson(stored.entry)).toMatchObject({ kind: 'sweep', running: true });
  const result = resultFromJson(stored.result, pin.subject.instance);
  const { verdict } = solve(pin.subject.instance, result.script);
  expect(result).toMatchObject({ feasible: true, vehicles: verdict.vehicles, distance: verdict.distance });
  expect(pin).toMatchObject({ goal: { to: 'end' }, score: { distance: verdict.distance } });
});

test('what is stored reads back the same', () => {
  expect(entryFromJson(marked)).toEqual(marked);
  expect(pinFromJson(pinToJson(pin))).toEqual(pin);
  for (const result of [resultFromJson(stored.result, pin.subject.instance), { error: 'it died' }])
    expect(resultFromJson(resultToJson(result), pin.subject.instance)).toEqual(result);
});

test('a damaged record is refused', () => {
  expect(() => pinFromJson({ ...stored.pin, curve: {} })).toThrow(/curve/);
  expect(() => resultFromJson({ ...stored.result, solution: 3 }, pin.subject.instance)).toThrow(/result/);
});
