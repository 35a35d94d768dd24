import { expect, it } from 'vitest';
import { instanceOf } from '../testing/instances';
import { moveRequest, moveStop, unusedVehicle } from './edits';

const instance = instanceOf([[], [], []]);
const solution = [
  { vehicle: 0, stops: [1, 2, 3, 4] },
  { vehicle: 2, stops: [5, 6] },
];

it('moves a stop earlier or later, and leaves the other routes as the same objects', () => {
  expect(moveStop(solution, 3, 0, 0)[0].stops).toEqual([3, 1, 2, 4]);
  expect(moveStop(solution, 2, 0, 3)[0].stops).toEqual([1, 3, 2, 4]);
  expect(moveStop(solution, 1, 0, 9)[0].stops).toEqual([2, 3, 4, 1]);
  expect(moveStop(solution, 1, 0, 9)[1]).toBe(solution[1]);
});

it('drops the route that a move empties', () => {
  const route = { vehicle: 0, stops: [5, 1, 2, 3, 4, 6] };
  expect(moveRequest(instance, solution, 5, route)).toEqual([route]);
});

it('mends a request that is split and repeated by moving it', () => {
  const broken = [
    { vehicle: 0, stops: [1, 3, 4, 1] },
    { vehicle: 2, stops: [5, 2, 6] },
  ];
  const mended = moveRequest(instance, broken, 1, { vehicle: unusedVehicle(broken), stops: [1, 2] });
  expect(mended).toEqual([{ vehicle: 0, stops: [3, 4] }, solution[1], { vehicle: 3, stops: [1, 2] }]);
});
