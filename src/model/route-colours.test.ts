import { expect, test } from 'vitest';
import { randomInstance } from '../testing/instances';
import { checkSolution } from './checker';
import { colourRoutes } from './route-colours';
import { renumbered } from './route-numbers';

const instance = randomInstance({ requests: 40 });
const routesOf = (vehicles) => vehicles.map((vehicle) => ({ vehicle, stops: [2 * vehicle + 1, 2 * vehicle + 2] }));
const upTo = (count) => [...Array(count).keys()];

test('routes are numbered without gaps, in the checker’s messages too', () => {
  expect(renumbered(routesOf([12, 0, 5])).map(({ vehicle }) => vehicle)).toEqual([2, 0, 1]);
  const { violations } = checkSolution(instance, [...routesOf([3]), { vehicle: 12, stops: [2, 1] }]);
  expect(violations.find(({ kind }) => kind === 'delivery-first').message).toMatch(/^Route 2 /);
});

test('no two routes share a colour while there are colours left', () => {
  const crowded = colourRoutes(instance, routesOf(upTo(15)), new Map());
  const colours = colourRoutes(instance, routesOf([0, 1, 2, 4, 5, 7, 9, 12, 13, 14]), crowded);
  expect(new Set(colours.values()).size).toBe(10);
});

test('a route keeps its colour when others come and go', () => {
  const before = colourRoutes(instance, routesOf([0, 1, 2, 3, 4]), new Map());
  const after = colourRoutes(instance, routesOf([1, 3, 4, 13]), before);
  expect([1, 3, 4].map((vehicle) => after.get(vehicle))).toEqual([1, 3, 4].map((vehicle) => before.get(vehicle)));
});

test('beyond twelve routes, neighbours differ and nothing changes without cause', () => {
  const colours = colourRoutes(instance, routesOf(upTo(40)), new Map());
  expect(upTo(39).filter((vehicle) => colours.get(vehicle) === colours.get(vehicle + 1))).toEqual([]);
  expect(colourRoutes(instance, routesOf(upTo(40)), colours)).toEqual(colours);
});
