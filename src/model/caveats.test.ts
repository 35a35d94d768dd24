import { expect, it } from 'vitest';
import { caveatColumn, caveatLines, caveatText } from './caveats';

const battery = { caveats: { ignoredRules: ['the battery'] } };

it('words every kind on one line, which no control character can break', () => {
  const caveats = {
    unusedColumns: ['t\u001ba', 't\nb'],
    ignoredRules: ['the stations', 'the battery'],
    doubts: ['Km?'],
  };
  expect(caveatText({ leftOut: ['B (line 3)'], caveats })).toBe(
    'without request B (line 3); ignoring the columns “t a”, “t b”; ignoring the stations and the battery; in doubt: Km?',
  );
});

it('names each instance that has caveats once', () => {
  const monday = { name: 'Monday', instance: battery };
  expect(caveatLines([monday, { name: 'Tuesday', instance: {} }, monday])).toEqual([
    'Caveats for Monday: ignoring the battery',
  ]);
});

it('adds no column where there is nothing to say', () => {
  expect([null, {}, { leftOut: [], caveats: { doubts: [] } }].map(caveatColumn)).toEqual([{}, {}, {}]);
});
