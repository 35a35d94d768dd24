import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readInstance } from '..';
import { sortOut } from '../dropped-files';
import { kindOfFormat, textOfDays } from './number-formats';
import { unpack } from './unpack';

const cellOf = (value) =>
  typeof value === 'number'
    ? `<c><v>${value}</v></c>`
    : value.startsWith('<')
      ? value
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;

function workbook(sheets, merged = '', otherParts = {}) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': names.map((name, at) => `<sheet name="${name}" r:id="${at}"/>`).join(''),
    'xl/_rels/workbook.xml.rels': names.map((_, at) => `<Relationship Id="${at}" Target="${at}.xml"/>`).join(''),
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${at}.xml`,
        sheets[name].map((row) => `<row>${row.map(cellOf).join('')}</row>`).join('') + merged,
      ]),
    ),
    ...otherParts,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
}

const read = (bytes) => readInstance(unpack({ path: 'a', bytes })[0].bytes, { capacity: 9, depot: { at: [0, 0] } });
const PLACES = ['px', 'py', 'dx', 'dy'];

it.each([
  [
    'time',
    ['h":"mm', 'hh\\:mm', '[$-F400]h:mm:ss\\ AM/PM', 'hh"h"mm', 'h.mm', '[m]" min"', 'mm:ss.0', 'dd/mm/yyyy hh:mm'],
  ],
  ['time', ['[ช]:นน:ทท', 'นน:ทท.0']],
  ['date', ['yyyy\\-mm\\-dd', '[$-407]d. mmm', 'ว/ด/ปปปป']],
  ['number', ['General', '0.0" h"', '#,##0\\ \\h', '[Red]0.00', '0 "h:mm"', '@', '0.00E+00']],
])('knows the number formats of a %s', (kind, codes) => {
  expect(codes.map((code) => kindOfFormat(164, code))).toEqual(codes.map(() => kind));
});

it('reads headings that are grouped by merged cells, below a merged title', () => {
  const rows = [
    ['Orders for Monday'],
    ['Pickup', '', '', 'Delivery'],
    ['x', 'y', 'name', 'x', 'y'],
    [1, 2, 'Old_x000D_\nMill', 3, 4],
  ];
  const merged = ['A1:E1', 'A2:C2', 'D2:E2'].map((range) => `<mergeCell ref="${range}"/>`).join('');
  expect(read(workbook({ rows }, merged)).instance.stops.slice(1)).toMatchObject([
    { x: 1, name: 'Old Mill' },
    { y: 4 },
  ]);
});

it('refuses a formula with no value by its cell, but only in a column that is used', () => {
  const withFormula = (heading) =>
    read(
      workbook({
        rows: [
          [...PLACES, heading],
          [1, 2, 3, 4, '<c r="E2"><f>A2+1</f></c>'],
        ],
      }),
    );
  expect(() => withFormula('delivery_time')).toThrow(/Cell E2 holds a formula/);
  expect(withFormula('price').instance.stops).toHaveLength(3);
});

it('tells the orders from a cover and a sheet of vehicles', async () => {
  const bytes = workbook({
    Cover: [['Week'], [2026, 12, 1]],
    Vans: [
      ['id', 'make', 'capacity', 'cost'],
      [1, 'Ford', 9, 2],
    ],
    Orders: [PLACES, [1, 2, 3, 4]],
  });
  expect((await sortOut({ path: 'a', blob: new Blob([bytes]) })).map(({ format }) => format)).toEqual([
    'unknown',
    'unknown',
    'table',
  ]);
});

it('unpacks a zip from Windows, with backslashes and UTF-8 that is not flagged', () => {
  const bytes = Buffer.from(zipSync({ 'set\\café.txt': strToU8('a'), '__MACOSX\\._a': strToU8('b') }));
  bytes.writeUInt16LE(0, bytes.indexOf('PK\x01\x02') + 8);
  expect(unpack({ path: 'z', bytes }).map(({ path }) => path)).toEqual(['z/set/café.txt']);
});

it('knows the built-in formats of East Asia and Thailand', () => {
  const texts = (ids, days) => [...new Set(ids.map((id) => textOfDays(days, kindOfFormat(id))))];
  const either = [34, 35, 52, 53, 55, 56];
  expect(texts([...either, 32, 33, 75, 76, 78, 79, 80], 0.375)).toEqual(['9:00:00']);
  expect(texts(either, 1)).toEqual(['24:00:00']);
  expect(texts([...either, 27, 36, 50, 58, 71, 72, 73, 74, 81], 46_023)).toEqual(['2026-01-01']);
  expect(texts([...either, 77], 46_023.5)).toEqual(['2026-01-01T12:00:00']);
  expect(texts([37, 48, 49, 59, 62, 67, 70], 0.375)).toEqual(['0.375']);
});

it.each([0, 6])('refuses an entry that does not match its checksum, at level %i', (level) => {
  const bytes = Buffer.from(zipSync({ 'a.txt': strToU8('1 2 3'), 'b.txt': strToU8('4 5 6') }, { level }));
  expect(unpack({ path: 'z', bytes })).toHaveLength(2);
  bytes[bytes.indexOf('PK\x01\x02') - 2] ^= 1;
  expect(() => unpack({ path: 'z', bytes })).toThrow(/damaged.*“b.txt” does not match its checksum/);
});

const many = (length, item) => Array.from({ length }, (_, at) => item(at));
const LONG = { 'xl/sharedStrings.xml': `<si><t>${'long '.repeat(6000)}</t></si>` };
const SHARED = '<c t="s"><v>0</v></c>';
const sheetsOf = (count, rows) => Object.fromEntries(many(count, (at) => [`s${at}`, rows]));
const column = (length, cell) => many(length, () => [cell]);

it.each([
  ['a shared text', () => workbook({ a: column(10_000, SHARED) }, '', LONG)],
  ['a merged range', () => workbook({ a: column(20, SHARED) }, '<mergeCell ref="A1:ZZ20"/>', LONG)],
  ['many ranges', () => workbook({ a: column(100, 1) }, '<mergeCell ref="A1:ZZ100"/>'.repeat(1000))],
  ['many sheets', () => workbook(sheetsOf(100, column(100, SHARED)), '', LONG)],
  ['rows far down', () => workbook(sheetsOf(100, []), '<row r="1000000"><c><v>1</v></c></row>')],
  ['many workbooks', () => zipSync(sheetsOf(9, workbook({ a: column(300, SHARED) }, '', LONG)))],
])('refuses a small workbook that grows huge by %s', (_, make) => {
  expect(() => unpack({ path: 'a', bytes: make() })).toThrow(/workbook is too large/);
});

it('refuses sheets that are all stored as one', () => {
  const bytes = workbook({ a: [[1]] }, '', { 'xl/workbook.xml': '<sheet name="a" r:id="0"/>'.repeat(2) });
  expect(() => unpack({ path: 'a', bytes })).toThrow(/damaged/);
});
