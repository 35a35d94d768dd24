import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readInstance } from '..';
import { sortOut } from '../dropped-files';
import { kindOfFormat } from './number-formats';
import { unpack } from './unpack';

const cellOf = (value) =>
  typeof value === 'number'
    ? `<c><v>${value}</v></c>`
    : value.startsWith('<')
      ? value
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;

function workbook(sheets, merged = '') {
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
  ['date', ['yyyy\\-mm\\-dd', '[$-407]d. mmm']],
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
