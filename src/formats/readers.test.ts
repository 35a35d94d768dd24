import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../model/input-error';
import { anyInstance, holds, randomInstance } from '../testing/instances';
import { readInstance, readSolution } from '.';
import { MOST_BYTES } from './common/limits';
import { formatOf } from './detect';
import { instanceFromJson, instanceToJson, writeJson } from './instance/json';
import { readSolomon } from './instance/solomon';
import { lostInLiLim, writeLiLim } from './instance/write-li-lim';
import { writeSolution } from './solution/write-solution';
import { TABLE_TEMPLATES } from './table/templates';

const fixture = (file) => readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8');
const read = (text, options) => readInstance(Buffer.from(text), options);

const FILES = {
  'li-lim': '2 10 1\n0 5 5 0 0 100 0 0 0\n1 1.5 2 3 0 50 1 0 2\n2 7 8 -3 10 90 1 1 0\n',
  'sartori-buriol': fixture('city.txt'),
  vrplib: `TYPE : PDPTW\nDIMENSION : 3\nCAPACITY : 5\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : LOWER_ROW
EDGE_WEIGHT_SECTION\n3\n4 5.5\nPICKUP_AND_DELIVERY_SECTION\n1 2 0 50 1 0 3\n2 0 0 99 0 0 0\n3 -2 0 60 1 1 0\nDEPOT_SECTION\n2\n-1\nEOF\n`,
  'ropke-cordeau': '1 1 0 5 0\n0 0 0 0 0 0 99\n1 1.5 2 3 4 0 50\n2 5 6 3 -4 0 60\n3 0 0 0 0 0 99\n',
  table: 'id x y demand early late partner capacity\n0 5 5 0 0 99 0 9\n1 1.5 2 3 0 50 2 9\n2 7 8 -3 10 90 1 9\n',
};
const SOLOMON = 'tiny\nVEHICLE\nNUMBER CAPACITY\n2 10\nCUSTOMER\n0 5 5 0 0 99 0\n1 2 3 4 0 50 5\n2 8 3 4 0 50 5\n';

const SAVINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(text, 'utf16le').swap16(),
  'a Windows-1252 title': (text) => Buffer.from(`Tournée d'été\n${text}`, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  tabs: (text) => text.replaceAll(' ', '\t'),
  commas: (text) => text.replaceAll(' ', ','),
  'semicolons and decimal commas': (text) => text.replaceAll(' ', ';').replaceAll('.', ','),
  'quoted cells with decimal commas': (text) => text.replaceAll('.', ',').replace(/\S+/g, '"$&"').replaceAll(' ', ','),
  'blank rows': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'lower case': (text) => text.toLowerCase(),
  'upper case': (text) => text.toUpperCase(),
};

describe.each(Object.entries(FILES))('a %s file', (format, text) => {
  it('is told by its content', () => expect(formatOf(Buffer.from(text))).toBe(format));
  it.each(Object.entries(SAVINGS))('gives the same instance with %s', (_, save) => {
    expect(read(save(text)).instance).toEqual(read(text).instance);
  });
});

it('a city has longitude as x, no fleet, and one asymmetric matrix', () => {
  const shares = [];
  const { instance, name } = read(FILES['sartori-buriol'], { onProgress: (share) => shares.push(share) });
  expect([name, instance.fleet, instance.coordinates, shares.length]).toEqual(['tiny-n4-1', null, 'geographic', 1]);
  expect(instance.stops[0]).toMatchObject({ x: 2.12, y: 41.39 });
  expect([...instance.matrices.time.subarray(5, 10)]).toEqual([3, 0, 14, 12.5, 9]);
  expect(instance.matrices.time).toBe(instance.matrices.distance);
  expect(lostInLiLim(instance)).toEqual(['the travel matrix', 'latitude and longitude']);
});

it('a depot that is not the first stop takes its row of the matrix along', () => {
  const { stops, matrices } = read(FILES.vrplib).instance;
  expect(stops.map(({ id }) => id)).toEqual([2, 1, 3]);
  expect([...matrices.distance]).toEqual([0, 3, 5.5, 3, 0, 4, 5.5, 4, 0]);
});

it.each([
  ['li-lim', '1 0 2\n', '1 0 7\n', /Line 3: .* no stop 7/],
  ['li-lim', '1 1 0\n', '1 2 0\n', /Line 3: .* does not point back/],
  ['li-lim', '-3', '-4', /Line 3: .* do not cancel/],
  ['li-lim', '10 90', '95 90', /Line 4: .* before it opens/],
  ['li-lim', '2 7 8', '1 7 8', /Line 4: .* already defined on line 3/],
  ['li-lim', '1.5', 'abc', /Line 3: the x should be a number/],
  ['li-lim', '1.5', '1,500', /Line 3: .* decimal comma or a thousands separator/],
  ['sartori-buriol', '9 9 1 7 0\n', '', /Line 18: the matrix is cut off after 20 of its 25/],
  ['sartori-buriol', '12.5', 'far', /Line 15: .* “far”/],
  ['sartori-buriol', 'EOF', '1 2', /Line 19: the matrix has more values/],
  ['sartori-buriol', '41.39', '141.39', /Line 8: .* no place on Earth/],
  ['sartori-buriol', 'SIZE: 5', 'SIZE: 90001', /90,000 tasks, and the limit is 6,000/],
  ['vrplib', 'PDPTW', 'VRPSPD', /Line 1: .* another problem/],
  ['ropke-cordeau', '1 1 0 5 0', '1 1 20 5 0', /Line 1: routes may last only 20/],
])('a %s file with “%s” as “%s” gets its cause', (format, right, wrong, cause) => {
  expect(() => read(FILES[format].replace(right, wrong))).toThrow(cause);
});

it('refuses what is past the limits', () => {
  expect(() => readInstance(new Uint8Array(MOST_BYTES + 1))).toThrow(/limit is 200 MB/);
  expect(() => read(FILES['li-lim'] + '3 1 1 1 0 9 0 0 4\n'.repeat(20_000))).toThrow(/limit is 6,000/);
  expect(() => read(FILES['li-lim'] + '1,'.repeat(50_000))).toThrow(/Line 5: .* too long/);
});

it('opens version 1 of the JSON format, keeping the order of its stops', () => {
  const text = fixture('instance-v1.json');
  const { instance, name } = read(text);
  expect(instance.stops[1]).toMatchObject({ id: 9, name: 'Café', partner: 2 });
  expect(instance.matrices.time[3]).toBe(5);
  expect(instanceToJson(instance, name)).toEqual(JSON.parse(text));
  expect(() => instanceFromJson({ ...JSON.parse(text), version: 3 })).toThrow(/newer PDPTW Lab/);
});

it('reads back what it writes', () => {
  holds(
    fc.property(anyInstance(), (instance) => {
      expect(read(writeJson(instance)).instance).toEqual(instance);
      if (!instance.matrices) expect(read(writeLiLim(instance)).instance.stops).toEqual(instance.stops);
      const solution = [
        {
          vehicle: 0,
          stops: instance.stops
            .slice(1)
            .map(({ id }) => id)
            .reverse(),
        },
      ];
      const text = writeSolution(instance, solution, { name: 'a', reference: 'b' });
      expect(readSolution(Buffer.from(text), instance).solution).toEqual(solution);
    }),
  );
});

it.each(['Route #1: 1 2\nRoute #2: 3 4', 'tiny\n0 1 2 0\n0 3 4 0', '1,2\n3,4', '{"routes":[[1,2],[3,4]]}'])(
  'reads the solution %j',
  (text) => {
    expect(formatOf(Buffer.from(text))).toBe('solution');
    const { solution } = readSolution(Buffer.from(text), randomInstance({ requests: 2 }));
    expect(solution.map(({ stops }) => stops.join())).toEqual(['1,2', '3,4']);
  },
);

it('gives a valid instance or a cause for any mutated file', () => {
  const texts = [
    ...Object.values(FILES),
    SOLOMON,
    fixture('instance-v1.json'),
    ...TABLE_TEMPLATES.map(({ text }) => text),
  ];
  const junk = fc.constantFrom(
    '',
    '\n',
    ' ',
    ',',
    '"',
    '-',
    '0',
    '7',
    '1e999',
    '1e308',
    '.',
    ':',
    'x',
    '\0',
    '#',
    'null',
  );
  const edits = fc.array(fc.tuple(fc.nat(2000), fc.constantFrom(0, 1, 1, 2, 25, 2000), junk), {
    minLength: 1,
    maxLength: 3,
  });
  const mutate = (text, [at, length, insert]) =>
    text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length);
  holds(
    fc.property(fc.constantFrom(...texts), edits, (original, changes) => {
      const bytes = Buffer.from(changes.reduce(mutate, original));
      let instance = null;
      try {
        if (formatOf(bytes) === 'solomon') return void readSolomon(bytes);
        instance = readInstance(bytes).instance;
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      expect(instanceFromJson(JSON.parse(writeJson(instance))).instance.stops).toHaveLength(instance.stops.length);
    }),
    1500,
  );
});
