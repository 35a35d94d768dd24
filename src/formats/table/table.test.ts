import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { assertServable } from '../../model/servability';
import { readInstance } from '..';
import { unpack } from '../archive/unpack';
import { instanceFromJson, instanceToJson } from '../instance/json';
import { parseTable } from './parse';
import { surveyTable } from './survey';
import { TABLE_TEMPLATES } from './templates';
import { usualColumns } from './usual-names';

const GIVEN = { capacity: 9, depot: { at: [52, 5] }, speed: 30 };
const read = (text, options = GIVEN) => readInstance(Buffer.from(text), options).instance;
const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

it.each(TABLE_TEMPLATES)('the template $fileName is complete, and survives as JSON', ({ text }) => {
  const instance = read(text, {});
  assertServable(instance);
  expect([instance.capacity, instance.stops.length, instance.stops[1].name]).toEqual([10, 5, 'Bakery']);
  expect(instanceFromJson(instanceToJson(instance)).instance).toEqual(instance);
});

it.each([
  ['CUST NO.,XCOORD.,YCOORD.,Demand (kg),READY TIME,DUE DATE,service_min', 'id,x,y,demand,early,late,service'],
  [
    'Order,from_lat,from_lng,to_lat,to_lng,pickup_tw_start,Dropoff latest,notes',
    'request,pickup.lat,pickup.lon,delivery.lat,delivery.lon,pickup.early,delivery.late,',
  ],
])('guesses the columns %s', (names, fields) => {
  expect(usualColumns(names.split(',')).join()).toBe(fields);
});

it('says what is missing, and takes corrected columns', () => {
  const text = 'c1,c2,c3,c4\n52.1,5.1,52.2,5.2\n';
  const table = parseTable(Buffer.from(text));
  const columns = ['pickup.lat', 'pickup.lon', 'delivery.lat', 'delivery.lon'];
  expect(surveyTable(table).missingColumns).toEqual(['x', 'y', 'request']);
  expect(surveyTable(table, { columns })).toMatchObject({
    missingColumns: [],
    missing: ['capacity', 'depot', 'speed'],
  });
  const instance = read(text, { ...GIVEN, columns });
  expect(instance.stops[0]).toMatchObject({ x: 5, y: 52 });
  assertServable(instance);
});

it('makes names of text ids, whatever the order of the rows', () => {
  const rows = ['<img src=x>,pickup,B,1,2,3,8:30 AM,1:00 PM', 'B,delivery,<img src=x>,4,5,3,09:00,14:00'];
  const [instance, reversed] = [rows, rows.toReversed()].map((body) =>
    read(['id,type,partner,x,y,load,open,close', ...body].join('\n')),
  );
  expect(instance).toEqual(reversed);
  expect(instance.clock).toBe(true);
  expect(instance.stops[1]).toMatchObject({ name: '<img src=x>', early: 510, late: 780, partner: 2 });
  expect(instance.stops[2].demand).toBe(-3);
});

it('refuses a plain number among clock times', () => {
  expect(() => read('px,py,dx,dy,pready,pdue\n1,2,3,4,08:00,9\n')).toThrow(/Line 2: .* such as 08:30/);
});

it("reads a workbook's shared strings, gaps and times", () => {
  const text = (cell, value) => `<c r="${cell}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const names = ['px', 'py', 'dx', 'dy', 'note', 'pready', 'pickup name'].map((name, at) =>
    text(`${'ABCDEFG'[at]}2`, name),
  );
  const figures = [1, 2, 3, 4].map((value) => `<c><v>${value}</v></c>`);
  const bytes = zip({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Orders" sheetId="1" r:id="r1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/sharedStrings.xml': '<sst><si><r><t>Fish, </t></r><r><t>chips &amp; co</t></r></si></sst>',
    'xl/styles.xml': '<cellXfs><xf numFmtId="0"/><xf numFmtId="20"/></cellXfs>',
    'xl/worksheets/sheet1.xml': `<sheetData><row r="2">${names.join('')}</row><row r="3">${figures.join('')}<c r="F3" s="1"><v>0.354166666666667</v></c><c r="G3" t="s"><v>0</v></c></row></sheetData>`,
  });
  const [sheet] = unpack({ path: 'orders.xlsx', bytes });
  expect(read(sheet.bytes).stops[1]).toMatchObject({ name: 'Fish, chips & co', x: 1, early: 510 });
});

it('unpacks a zip without its clutter, and refuses one that is cut off or too large inside', () => {
  const bytes = zip({ 'set/b.txt': 'b', 'set/a.txt': 'a', '__MACOSX/set/._a.txt': 'x', 'set/.DS_Store': 'x' });
  expect(unpack({ path: 'all.zip', bytes }).map(({ path }) => path)).toEqual([
    'all.zip/set/a.txt',
    'all.zip/set/b.txt',
  ]);
  expect(() => unpack({ path: 'a', bytes: bytes.subarray(0, 60) })).toThrow(/damaged/);
  const huge = Buffer.from(zip({ 'a.txt': Array.from({ length: 200_000 }, (_, at) => at * at).join() }));
  huge.writeUInt32LE(2 ** 28, huge.indexOf('PK\x01\x02') + 24);
  expect(() => unpack({ path: 'a', bytes: huge })).toThrow(/Unzipped, .* limit is 200 MB/);
});

it('reports a row of units, a total and a guessed code page', () => {
  const text = 'name,px,py,dx,dy\n,km,km,km,km\nCafé,1,2,3,4\nTotal,1,2,3,4\n';
  const { instance, warnings } = readInstance(Buffer.from(text, 'latin1'), GIVEN);
  expect(instance.stops.map(({ name }) => name)).toEqual([undefined, 'Café', 'Café']);
  expect(warnings.join()).toMatch(/line 2, 4.*Windows-1252/);
});

it('refuses a thousands point among decimal commas', () => {
  expect(() => read('px;py;dx;dy;load\n1,5;2;3;4;1.200\n')).toThrow(/Line 2: .* thousands separator/);
});
