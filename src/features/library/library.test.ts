import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isNamed } from '../../app/files/open-solutions';
import { sortOut } from '../../formats/dropped-files';
import { parseTable } from '../../formats/table/parse';
import { whyNoTileUrl } from '../../session/tiles';
import { matchUp } from './candidates';
import { ordersIn } from './table-edits';

const bytes = (text) => new TextEncoder().encode(text);

test('a zip is sorted out by content, and a damaged one gives its cause', async () => {
  const zip = zipSync({ a: bytes('Instance name : lc101\nRoute 1 : 1 2'), b: bytes('{"format": "other"}') });
  expect(await sortOut({ path: 'z', blob: new Blob([zip]) })).toMatchObject([
    { path: 'z/a', format: 'solution', solves: 'lc101' },
    { path: 'z/b', format: 'json', jsonFormat: 'other' },
  ]);
  const [damaged] = await sortOut({ path: 'z', blob: new Blob([zip.slice(0, 60)]) });
  expect(damaged.fault).toContain('damaged');
});

test('among several instances, a solution goes by its header or its name', () => {
  const solutions = [{ path: 'best.sol', solves: 'LC1_2_10' }, { path: 's/lc1_2_2.19_3007.txt' }, { path: 'x.sol' }];
  const droppedFiles = matchUp([{ path: 'lc1_2_10.txt' }, { path: 'lc1_2_2.txt' }], solutions);
  expect(droppedFiles).toEqual([
    { file: { path: 'lc1_2_2.txt' }, solutions: [solutions[1]] },
    { file: { path: 'lc1_2_10.txt' }, solutions: [solutions[0]] },
  ]);
});

test('a tile URL must be one that the map can fill in', () => {
  for (const url of ['', 'https://{s}.t.test/{z}/{x}/{-y}{r}.png', './tiles/{z}/{x}/{y}.png'])
    expect(whyNoTileUrl(url)).toBeNull();
  expect(whyNoTileUrl('file:///{z}/{x}/{y}')).toContain('must start');
  expect(whyNoTileUrl('https://t.test/{z}/{x}')).toContain('needs');
  expect(whyNoTileUrl('https://t.test/{z}/{x}/{y}?k={key}')).toContain('{key}');
});

test('a solution names an instance by its whole name, and a benchmark by what it is known to be', () => {
  expect(isNamed({ name: 'lr1_10_10' }, 'lr1_10_1')).toBe(false);
  expect(isNamed({ name: 'lr1_10_1' }, 'LR1_10_1.txt')).toBe(true);
  const misnamed = { name: 'lr101', bestKnown: { name: 'lr102' } };
  expect([isNamed(misnamed, 'lr101'), isNamed(misnamed, 'lr102')]).toEqual([false, true]);
  expect(isNamed({ ...misnamed, name: 'my copy' }, 'my copy')).toBe(true);
});

test('a sound row can be left out with the rest of its order, but not the depot', () => {
  const text = 'request,type,x,y,demand\n,depot,0,0,0\nA,pickup,1,1,2\nA,delivery,2,2,-2';
  expect([2, 4].map(ordersIn(parseTable(bytes(text)), {}))).toEqual([undefined, { label: 'A', lines: [3, 4] }]);
});
