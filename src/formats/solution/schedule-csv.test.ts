import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { instanceOf } from '../../testing/instances';
import { readSolution } from '..';
import { formatOf } from '../detect';
import { writeScheduleCsv } from './schedule-csv';

const requestsWith = (labels = {}) => [
  [{ x: 10, early: 500, late: 505, service: 5, ...labels }, { x: 30, late: 520, order: labels.order }, 3],
];
const solution = [{ vehicle: 1, stops: [1, 2] }];
const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;
const RELEASED =
  'route,position,stop,name,kind,partner,leg_distance,window_opens,window_closes,arrival,service_start,departure,waiting,slack,load,ride_time,detour';

it('writes a row per visit, keeping a negative slack as a number', () => {
  expect(writeScheduleCsv(instanceOf(requestsWith()), solution).split('\n')).toEqual([
    RELEASED,
    '1,1,1,,pickup,2,10,500,505,10,500,505,490,5,3,,',
    '1,2,2,,delivery,1,20,0,520,525,525,525,0,-5,0,20,0',
    '1,3,0,,depot,,30,0,1000,555,555,555,0,445,0,,',
    '',
  ]);
});

it('gives a table its clock times, its orders and a row for leaving, and keeps a formula as text', () => {
  const instance = instanceOf(requestsWith({ name: '=1+1', order: 'A' }), { clock: true });
  expect(writeScheduleCsv(instance, solution).split('\n').slice(0, 3)).toEqual([
    `${RELEASED},order,departure_without_wait`,
    '1,0,0,,depot,,0,00:00,16:40,00:00,00:00,00:00,0,,0,,,,08:10',
    `1,1,1,"'=1+1",pickup,2,10,08:20,08:25,00:10,08:20,08:25,490,5,3,,,A,`,
  ]);
});

it('gives the other columns back under headings that are their own, and reads the file again', () => {
  const otherColumns = ['notes', 'Notes', 'Route', 'rank', 'run', '2024', '=HYPERLINK(1)', 'lat', 'lon', '__proto__'];
  const otherCells = ['ring\ntwice', 'cost 12\nRoute 7 : 2 1', 'north', '9', 'b', '5', '@x', '52.1', '5.1', 'p'];
  const instance = instanceOf(requestsWith({ order: 'A', otherCells }), { otherColumns });
  const csv = writeScheduleCsv(instance, solution);
  const [headings, , pickup] = Papa.parse(csv).data.map((cells) => cells.slice(19));
  expect(headings.join()).toBe(
    "notes,Notes (2),Route (table),rank (table),run (table),2024 (table),'=HYPERLINK(1),lat,lon,__proto__",
  );
  expect(pickup).toEqual(otherCells.with(1, 'cost 12 Route 7 : 2 1').with(6, "'@x"));
  expect(formatOf(Buffer.from(csv))).toBe('solution');
  expect(readSolution(Buffer.from(csv), instance)).toEqual({ solution: [{ vehicle: 0, stops: [1, 2] }], warnings: [] });
});

it.each([{}, { order: 'A' }])('puts the caveats on the first row of a route of %j', (labels) => {
  const instance = instanceOf(requestsWith(labels), { caveats: { doubts: ['A distance of 3 is odd.'] } });
  const csv = writeScheduleCsv(instance, solution);
  const [first, ...others] = rowsOf(csv).map(({ caveats }) => caveats);
  expect([first, others.join('')]).toEqual(['in doubt: A distance of 3 is odd.', '']);
  expect(readSolution(Buffer.from(csv), instance).warnings).toEqual([]);
});
