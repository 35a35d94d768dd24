import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { instanceOf } from '../../testing/instances';
import { readSolution } from '..';
import { formatOf } from '../detect';
import { writeScheduleCsv } from './schedule-csv';

const requestsWith = (labels = {}) => [
  [{ x: 10, early: 500, late: 505, service: 5, ...labels }, { x: 30, late: 530, order: labels.order }, 3],
];
const solution = [{ vehicle: 1, stops: [1, 2] }];
const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;
const RELEASED =
  'route,position,stop,name,kind,partner,leg_distance,window_opens,window_closes,arrival,service_start,departure,waiting,slack,load,ride_time,detour';

it('writes a row per visit, keeping a negative slack as a number', () => {
  const late = instanceOf([[requestsWith()[0][0], { x: 30, late: 520 }, 3]]);
  expect(writeScheduleCsv(late, solution).split('\n')).toEqual([
    `${RELEASED},caveats`,
    '1,1,1,,pickup,2,10,500,505,10,500,505,490,5,3,,,"INFEASIBLE. Route 1 is 5 late at stop 2, which closes at 520."',
    '1,2,2,,delivery,1,20,0,520,525,525,525,0,-5,0,20,0,',
    '1,3,0,,depot,,30,0,1000,555,555,555,0,445,0,,,',
    '',
  ]);
});

it('gives a table its clock times, its orders and a row for leaving, and keeps a formula as text', () => {
  const instance = instanceOf(requestsWith({ name: '=1+1', order: 'A' }), { clock: true });
  expect(writeScheduleCsv(instance, solution).split('\n').slice(0, 3)).toEqual([
    `${RELEASED},order,departure_without_wait,stop_x,stop_y,stop_quantity`,
    '1,0,0,,depot,,0,00:00,16:40,00:00,00:00,00:00,0,,0,,,,08:10,0,0,',
    `1,1,1,"'=1+1",pickup,2,10,08:20,08:25,00:10,08:20,08:25,490,5,3,,,A,,10,0,3`,
  ]);
});

it('gives the other columns back under headings that are their own, and reads the file again', () => {
  const otherColumns = ['notes', 'Notes', 'Route', 'rank', 'run', '2024', '=HYPERLINK(1)', 'lat', 'lon', '__proto__'];
  const otherCells = ['ring\ntwice', 'cost 12\nRoute 7 : 2 1', 'north', '9', 'b', '5', '@x', '52.1', '5.1', 'p'];
  const instance = instanceOf(requestsWith({ order: 'A', otherCells }), { otherColumns });
  const csv = writeScheduleCsv(instance, solution);
  const [headings, , pickup] = Papa.parse(csv).data.map((cells) => cells.slice(19, -3));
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

it('says that a plan is infeasible, names every order that it does not serve, and reads the file again', () => {
  const instance = instanceOf(['A', 'B', 'C'].flatMap((order) => requestsWith({ order })));
  const plan = [{ vehicle: 0, stops: [1, instance.stops[1].partner] }];
  const csv = writeScheduleCsv(instance, plan);
  expect(rowsOf(csv)[0].caveats).toBe('INFEASIBLE. Not served: B, C.');
  expect(readSolution(Buffer.from(csv), instance).solution).toEqual(plan);
});

it.each([
  ['geographic', { stop_latitude: '0', stop_longitude: '30', stop_quantity: '3' }],
  ['layout', { stop_quantity: '3' }],
])('tells a driver what is dropped, and where if the %s coordinates are real', (coordinates, expected) => {
  const instance = { ...instanceOf(requestsWith({ order: 'A' })), coordinates };
  const delivery = Object.entries(rowsOf(writeScheduleCsv(instance, solution))[2]);
  expect(Object.fromEntries(delivery.filter(([heading]) => heading.startsWith('stop_')))).toEqual(expected);
});
