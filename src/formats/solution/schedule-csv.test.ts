import { expect, it } from 'vitest';
import { instanceOf } from '../../testing/instances';
import { writeScheduleCsv } from './schedule-csv';

const requests = [[{ x: 10, early: 500, late: 505, service: 5, name: '=1+1' }, { x: 30, late: 520 }, 3]];
const solution = [{ vehicle: 1, stops: [1, 2] }];

it('writes a row per visit, keeping a formula as text and a negative slack as a number', () => {
  expect(writeScheduleCsv(instanceOf(requests), solution).split('\n')).toEqual([
    'route,position,stop,name,kind,partner,leg_distance,window_opens,window_closes,arrival,service_start,departure,waiting,slack,load,ride_time,detour',
    `1,1,1,"'=1+1",pickup,2,10,500,505,10,500,505,490,5,3,,`,
    '1,2,2,,delivery,1,20,0,520,525,525,525,0,-5,0,20,0',
    '1,3,0,,depot,,30,0,1000,555,555,555,0,445,0,,',
    '',
  ]);
});

it('writes clock times where the instance has them', () => {
  expect(writeScheduleCsv(instanceOf(requests, { clock: true }), solution)).toContain(
    '08:20,08:25,00:10,08:20,08:25,490',
  );
});
