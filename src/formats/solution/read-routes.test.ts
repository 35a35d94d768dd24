import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../model/input-error';
import { holds, randomInstance } from '../../testing/instances';
import { SOLUTION_LAYOUTS } from '../../testing/solution-layouts';
import { readInstance, readSolution } from '..';
import { formatOf } from '../detect';

const fixture = (name) => readFileSync(`src/formats/fixtures/cases/${name}`);
const three = readInstance(fixture('three.txt')).instance;
const read = (text, instance = three, names = {}) => readSolution(Buffer.from(text), instance, names);
const routesOf = (...args) => read(...args).solution.map(({ stops }) => stops);
const RIGHT = [
  [1, 4, 3, 6],
  [2, 5],
];

/** Every request on some route, with its pickup first. */
const anySolution = fc
  .array(fc.tuple(fc.nat(5), fc.nat(99), fc.nat(99)), { minLength: 3, maxLength: 14 })
  .map((requests) => {
    const routes = Array.from({ length: 6 }, () => []);
    for (const [index, [vehicle, ...draws]] of requests.entries()) {
      const route = routes[vehicle];
      const [first, second] = draws.map((draw) => draw % (route.length + 1)).sort((a, b) => a - b);
      route.splice(second, 0, 2 * index + 2);
      route.splice(first, 0, 2 * index + 1);
    }
    return {
      instance: randomInstance({ requests: requests.length }),
      routes: routes.filter((route) => route.length > 0),
    };
  });

const MISTAKES = [
  (routes, draw) => routes.with(0, routes[0].toSpliced(draw % routes[0].length, 1)),
  (routes, draw) => routes.with(-1, [...routes.at(-1), routes.flat()[draw % routes.flat().length]]),
  (routes) => routes.with(0, routes[0].toReversed()),
  (routes) => [...routes, routes[0].slice(0, 2)],
  (routes) => (routes.length > 2 ? routes.slice(0, -1) : routes),
];

describe.each(Object.entries(SOLUTION_LAYOUTS))('routes written as %s', (_, write) => {
  it('are read exactly', () => {
    holds(
      fc.property(anySolution, ({ instance, routes }) => {
        const text = write(routes, instance);
        expect(routesOf(text, instance).sort(), text).toEqual(routes.toSorted());
      }),
      Number(process.env.RUNS ?? 8),
    );
  });

  it('are read exactly or refused if they are wrong, and never mended', () => {
    holds(
      fc.property(anySolution, fc.constantFrom(...MISTAKES), fc.nat(99), ({ instance, routes }, mistake, draw) => {
        const wrong = mistake(routes, draw);
        const text = write(wrong, instance);
        try {
          expect(routesOf(text, instance).sort(), text).toEqual(wrong.toSorted());
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      Number(process.env.RUNS ?? 15),
    );
  });

  it('are not taken for an instance', () => {
    expect(['solution', 'unknown']).toContain(formatOf(Buffer.from(write(RIGHT, three))));
  });
});

it.each([
  ['numbers and stops parted alike', '1 1 4 3 6\n2 2 5'],
  ['a number and a count', '1 4 1 4 3 6\n2 2 2 5'],
  ['an end mark', '1 4 3 6 -1\n2 5 -1'],
  ['bars between routes', '1 4 3 6 | 2 5'],
  ['decimals', '0.0,1.0,4.0,3.0,6.0,0.0\n0.0,2.0,5.0,0.0'],
  ['drivers’ names', 'Ann: 1 4 3 6\nBob: 2 5'],
  ['NumPy’s numbers', '[np.int64(1), np.int64(4), np.int64(3), np.int64(6)]\n[np.int64(2), np.int64(5)]'],
  ['requests named twice', '1 1 3 3 0 2 2'],
  [
    'LKH’s salesmen',
    'three, Cost: 0_24243\nThe tours traveled by the 2 salesmen are:\n1 2 5 4 7 1 (#4)  Cost: 140\n1 3 6 1 (#2)  Cost: 102',
  ],
  [
    'a worse solution first',
    'Initial\nRoute 1: 1 4\nRoute 2: 2 5\nRoute 3: 3 6\nFinal\nRoute 1: 1 4 3 6\nRoute 2: 2 5',
  ],
  ['a solution on each line', 'iteration 1: [[1, 4], [2, 5], [3, 6]]\niteration 9: [[1, 4, 3, 6], [2, 5]]'],
  ['a column each', 'Route 1,Route 2\n1,2\n4,5\n3,\n6,'],
  ['a row per leg, in any order', 'vehicle,from,to\n1,0,1\n1,3,6\n1,1,4\n1,4,3\n1,6,0\n2,0,2\n2,2,5\n2,5,0'],
  [
    'a model’s variables',
    'x[0,1,0] = 1\nx[0,2,1] = 1\nx[1,4,0] = 1\nx[1,5,0] = 0\nx[2,5,1] = 1\nx[3,6,0] = 1\nx[4,3,0] = 1\nx[5,7,1] = 1\nx[6,7,0] = 1',
  ],
  [
    'ids in brackets',
    'Van 0: Depot(0) -> Pickup(1) -> Delivery(4) -> Pickup(3) -> Delivery(6)\nVan 1: Pickup(2) -> Delivery(5)',
  ],
  ['times after colons', 'Route 1: 1:510 4:540 3:600 6:660\nRoute 2: 2:510 5:540'],
  ['pairs in JSON', '{"routes":[[[0,480],[1,510],[4,540],[3,600],[6,660]],[[0,480],[2,510],[5,540]]]}'],
  ['a whole cost at the end', '1 4 3 6 140\n2 5 102'],
  ['comments in JSON', '// day 1\n[{"van": 1, "routes": [1, 4, 3, 6]}, {"van": 2, "routes": [2, 5]},]'],
  ['an unused vehicle', 'Route 1: 1 4 3 6\nRoute 2:\nRoute 3: 2 5'],
])('reads routes with %s', (_, text) => expect(routesOf(text)).toEqual(RIGHT));

it.each([
  'Route 1: 1 4 3 6\nUnassigned: 2 5',
  '0 1 4 3 6 0\nUnserved requests:\n2 5',
  '{"routes": [[1, 4, 3, 6]], "unassigned": [[2, 5]]}',
  'vehicle,seq,stop\n1,1,1\n1,2,4\n1,3,3\n1,4,6\n,,2\n,,5',
])('does not take the unserved stops of %j for a route', (text) => expect(routesOf(text)).toEqual([RIGHT[0]]));

it('reads the run of a log that names the instance, even if another fits better', () => {
  const log = 'Solving three.txt\nRoute 1: 1 4 3\nRoute 2: 2 5\nSolving other.txt\nRoute 1: 1 4 3 6\nRoute 2: 2 5';
  expect(routesOf(log, three, { name: 'three' })).toEqual([[1, 4, 3], RIGHT[1]]);
});

it('reads stops and requests by the names that a table gave them', () => {
  const { instance, table } = readInstance(fixture('matrix-stops.csv'), { capacity: 9 });
  for (const text of [
    'Van 1: Depot -> Mill -> Bakery -> Farm -> Cafe -> Depot',
    'Route 1: pickup A, drop-off A, pickup B, drop-off B',
  ])
    expect(routesOf(text, instance, table)).toEqual([[1, 2, 3, 4]]);
});

it('takes the stated cost of the run that it reads from a log', () => {
  const [worse, best] = ['Route 1: 1 4\nRoute 2: 2 5\nRoute 3: 3 6', 'Route 1: 1 4 3 6\nRoute 2: 2 5'];
  for (const log of [`Cost 200\n${best}\nCost 240\n${worse}`, `${worse}\nCost 240\n${best}\nCost 200`])
    expect(read(log).statedCost).toBe(200);
});

it('gives a stated cost only where it differs', () => {
  const stated = (cost) => read(`Route 1: 1 4 3 6\nRoute 2: 2 5\n${cost}`).statedCost;
  expect(['Cost 231', 'Total distance: 1,231.5 km', 'Cost 242.43', 'Cost 20242\nDistance 242.426'].map(stated)).toEqual(
    [231, 1231.5, undefined, undefined],
  );
});

it.each([
  ['Route 1: 1 4 x 6\nRoute 2: 2 5', /Line 1: the instance has no stop “x”/],
  ['Route 1: 1 4 3 6\nRoute 2: 2 5 7', /Line 2: the instance has no stop “7”/],
  ['Route 1: 1 4 0 3 6\nRoute 2: 2 5', /Line 1: the route returns to the depot midway/],
  ['Route 1: 1 4 3 6\nand then 2 / 5', /Line 2: this seems to hold stops/],
  ['vehicle,seq,stop\n#REF!,1,1\n1,2,4\n2,1,2\n2,2,5', /Line 2: the vehicle should be a number/],
  ['node,load\n1,4.5\n4,0.5\n3,5.5\n6,0.5\n\nUnserved\n2,3.5\n5,0.5', /No routes were found/],
  ['Dear all,\nno luck today.', /2 lines, and no list of stops. It begins “Dear all,”/],
  [fixture('three.txt'), /this is an instance/],
  [fixture('table-long-headings.csv'), /this is an instance/],
])('refuses %j with what it saw', (text, cause) => expect(() => read(text)).toThrow(cause));

describe('the visits of one vehicle', () => {
  const rows = (header, write) => (route) => [header, ...route.map((id, at) => write(id, at + 1))].join('\n');
  const SPELLINGS = {
    'a count and figures': rows('visit,node,load,leg', (id, at) => `${at},${id},${id % 3}.0,${70 - id}.0`),
    'a vehicle and the length of each leg': rows('vehicle,node,leg', (id) => `1,${id},${70 - id}.0`),
    'decimal commas': rows('visit;node;leg', (id, at) => `${at};${id};${70 - id},0`),
    'an empty column of vehicles': rows('vehicle,seq,stop', (id, at) => `NaN,${at},${id}`),
    'a printed data frame': rows('   node  arrival', (id, at) => `${at - 1}     ${id}     ${at}0.0`),
    'a data frame without names': rows(',0', (id, at) => `${at - 1},${id}`),
    'no header': rows('', (id, at) => `${at},${id},${id % 3}.0`),
    'a numbered list': rows('', (id, at) => `${at}. ${id}`),
    'records with points': (route) => JSON.stringify({ route: route.map((id) => ({ id, location: [id, 0] })) }),
  };

  it.each(Object.entries(SPELLINGS))('are one route with %s, right or wrong', (_, write) => {
    for (const route of [
      [2, 1, 4, 3, 6, 5],
      [5, 1, 4, 3, 6, 2],
      [2, 1, 4, 6, 5],
    ])
      expect(routesOf(write(route))).toEqual([route]);
  });

  it('stay routes of their own if the file calls them so', () => {
    expect(routesOf([1, 4, 2, 5, 3, 6].map((id, at) => `Route ${at + 1}: ${id}`).join('\n'))).toHaveLength(6);
  });
});

it('a spoiled position is named, and does not leave the visits in the order of the rows', () =>
  expect(() => read('vehicle,seq,stop\n1,x,4\n1,1,1\n1,3,3\n1,4,6\n2,1,2\n2,2,5')).toThrow('Line 2: “x” under “seq”'));

describe('a visit with no vehicle', () => {
  const SERVED = 'vehicle,seq,stop\n1,1,1\n1,2,4\n1,3,3\n1,4,6';

  it.each([
    ...['NaN', 'null', 'None', '-1', '-1.0', '<NA>', '#N/A'].map((none) => [
      `${SERVED}\n${none},1,2\n${none},2,5`,
      `“${none}” on lines 6, 7`,
    ]),
    [`${SERVED}\n,1,2\n,2,5`, 'blank on lines 6, 7'],
    ['vehicle,stop\n1,1\n1,4\n1,3\n1,6\n,2\n,5', 'blank on lines 6, 7'],
    ['1,1,1\n1,2,4\n1,3,3\n1,4,6\nNaN,1,2\nNaN,2,5', '“NaN” on lines 5, 6'],
    ['Vehicle 1: 1 4 3 6\nVehicle nan: 2 5', '“nan” on line 2'],
    ['{1: [1, 4, 3, 6], None: [2, 5]}', '“None” on line 1'],
    ['{"1": [1, 4, 3, 6], "-1": [2, 5]}', '“-1”'],
    ['[{"vehicle": 1, "stops": [1, 4, 3, 6]}, {"vehicle": NaN, "stops": [2, 5]}]', '“NaN”'],
    [JSON.stringify([1, 4, 3, 6, 2, 5].map((stop, at) => ({ vehicle: at < 4 ? 1 : null, stop }))), '“null”'],
  ])('is not made, and is named, in %j', (text, where) => {
    expect(routesOf(text)).toEqual([RIGHT[0]]);
    expect(read(text).warnings).toContain(`The vehicle is ${where}, so the visits there count as not made.`);
  });

  it('belongs to the route whose count it goes on with, if its cell is blank', () => {
    const text = `${SERVED}\n2,1,2\n,2,5`;
    expect([routesOf(text), read(text).warnings]).toEqual([RIGHT, [expect.stringMatching(/blank on line 7/)]]);
  });
});

it('keeps whole solutions in JSON apart, but not a vehicle that repeats another’s stops', () => {
  expect(
    routesOf(
      JSON.stringify([
        {
          routes: [
            [1, 4],
            [2, 5],
            [3, 6],
          ],
        },
        { routes: RIGHT },
      ]),
    ),
  ).toEqual(RIGHT);
  expect(routesOf('[{"routes": [1, 4, 3, 6, 2, 5]}, {"routes": [2, 5]}]')).toEqual([RIGHT.flat(), RIGHT[1]]);
});

it.each([
  String(fixture('orders-as-rows.json')),
  '{"vehicles": 2, "distance_matrix": [[0, 1], [1, 0]], "pickups_deliveries": [[1, 2]]}',
  '{"trucks": [{"id": 1}], "parcels": [[1, 2, 3]]}',
  '{"problem": {"vehicles": [1, 2], "orders": [[1, 2]]}}',
  '[{"id": 1, "pickup": [1, 2], "delivery": [3, 4], "driver": "Ann"}]',
])('takes the orders in %s for no solution', (text) => {
  expect(formatOf(Buffer.from(text))).not.toBe('solution');
  expect(() => read(text)).toThrow(/No routes were found/);
});

it('takes a table for one although a cell holds a route’s line', () => {
  const table = 'id,pickup x,pickup y,delivery x,delivery y,notes\nA,1,2,3,4,"as on\nRoute 1 : 1 2"';
  expect(formatOf(Buffer.from(table))).toBe('table');
});
