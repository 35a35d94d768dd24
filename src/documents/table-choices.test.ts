import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { choicesFor, withChoices } from './table-choices';

const stored = readFileSync('src/documents/fixtures/table-choices-v1.json', 'utf8');
const [{ headings, choices }] = JSON.parse(stored).tables;

it('opens version 1, for the same headings only', () => {
  expect(choicesFor(stored, headings)).toEqual(choices);
  expect(choicesFor(stored, headings.toReversed())).toBeUndefined();
});

it('keeps the choices for other tables, and survives damage', () => {
  const other = { columns: [], answers: { speed: '30' } };
  const both = withChoices(stored, ['a'], other);
  expect([choicesFor(both, ['a']), choicesFor(both, headings)]).toEqual([other, choices]);
  expect(choicesFor(stored.slice(0, 50), headings)).toBeUndefined();
});
