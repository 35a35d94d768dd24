import { expect, it } from 'vitest';
import { readInstance } from '..';
import { formatOf } from '../detect';

const STOPS = 'id,name,type,request,lat,lon\n0,Yard,depot,,52,5\n1,Mill,pickup,A,52.1,5\n2,Café,delivery,A,52.1,5.2\n';
const MINUTES = [0, 10, 20, 11, 0, 12, 21, 13, 0];
const read = (files, table = STOPS, options = {}) =>
  readInstance(Buffer.from(table), {
    capacity: 5,
    ...options,
    matrices: Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })),
  });
const pairs = (write) =>
  MINUTES.flatMap((value, cell) => (value ? write(Math.floor(cell / 3), cell % 3, value) : [])).join('\n');

it.each([
  '0,10,20\n11,0,12\n21,13,0',
  '3\n0 10 20\n11 0 12\n21 13 0',
  ',0,1,2\n0,0,10,20\n1,11,0,12\n2,21,13,0',
  '0,1,2\n0,10,20\n11,0,12\n21,13,0',
  'from/to;2;0;1\n1;12,0;11;-\n2;-;21;13\n0;20;-;10',
  'Yard\tMill\tCafe\n0\t10\t20\n11\t0\t12\n21\t13\t0',
  'Mill\tYard\tCafe\nMill\t0\t11\t12\nYard\t10\t0\t20\nCafe\t13\t21\t0',
  'Travel times in seconds\n,depot,mill,café\ndepot,,600,1200\nmill,660,,720\ncafé,1260,780,',
  ',Yard,Mill,Far,Café\nYard,0,10,9,20\nMill,11,0,9,12\nFar,9,9,0,9\nCafé,21,13,9,0',
  `from,to,minutes\n${pairs((from, to, value) => `${from},${to},${value}`)}`,
  `origin_id,destination_id,duration_sec\n${pairs((from, to, value) => `${from},${to},${60 * value}`)}`,
  '{"durations":[["0","600","1200"],["660","0","720"],["1260","780","0"]]}',
  '[[0, 10, 20], [11, 0, 12], [21, 13, 0]]',
  '{"code":"Ok","durations":[[0,600,1200],[660,0,720],[1260,780,0]]}',
  '{"code":"Ok","sources":[{"location":[5.0001,52.1]},{"location":[5,52]},{"location":[5.2,52.1]}],"durations":[[0,660,720],[600,0,1200],[780,1260,0]]}',
])('reads the matrix %j as both time and distance', (text) => {
  const { time, distance } = read({ 'm.csv': text }).instance.matrices;
  expect([...time]).toEqual(MINUTES.map((value) => expect.closeTo(value)));
  expect(distance).toBe(time);
  expect(formatOf(Buffer.from(text))).toBe('matrix');
});

it('takes distances from a second matrix', () => {
  const { matrices } = read({ 'distance_km.csv': '0\n5,0\n7,3,0', 'times.csv': '0,10,20\n11,0,12\n21,13,0' }).instance;
  expect([[...matrices.distance], [...matrices.time]]).toEqual([[0, 5, 7, 5, 0, 3, 7, 3, 0], MINUTES]);
});

it('lets places have names alone, and many stops share one', () => {
  const { instance } = read(
    { m: ',Depot,Mill,Cafe\nDepot,0,10,20\nMill,11,0,12\nCafe,21,13,0' },
    'order,from,to,kg\nA,Mill,Cafe,1\nB,Cafe,Mill,2',
  );
  expect([instance.coordinates, ...instance.matrices.time.subarray(0, 5)]).toEqual(['layout', 0, 10, 20, 20, 10]);
});

it('finds the order of an unlabelled matrix for a row per request from the places', () => {
  const square = (xs) => xs.map((a) => xs.map((b) => 2 * Math.abs(a - b)).join()).join('\n');
  const table = 'id,px,py,dx,dy\ndepot,0,0,,\n1,10,0,90,0\n2,20,0,50,0';
  for (const xs of [
    [0, 10, 20, 90, 50],
    [0, 10, 90, 20, 50],
  ])
    expect([...read({ m: square(xs) }, table).instance.matrices.time.subarray(0, 5)]).toEqual([0, 20, 40, 180, 100]);
});

it.each([
  ['0,1\n1,0', /2 rows and no labels, but the table has 3 stops/],
  [',Yard,Mill,Inn\nYard,0,1,1\nMill,1,0,1\nInn,1,1,0', /no row for “Café”/],
  ['{"durations":[[0,1,null],[1,0,1],[1,1,0]]}', /no value from “Yard” to “Café”/],
  ['{"code":"Ok","durations":[[0,1,1],[1,0,-600],[1,1,0]]}', /from “Mill” to “Café” is negative: -600/],
  ['{"durations":[[0,1,1],[1,0,-1],[1,1,0]]}', /from “Mill” to “Café” is negative: -1/],
  ['0,1,2\n1,0,-0.5\n1,1,0', /from “Mill” to “Café” is negative: -0.5/],
  ['{"distances":[[0,1,1],[1,0,1],[1,1,0]],"units":"leagues"}', /unit “leagues” is not known/],
  ['0,1,2\n1,0,-3\n1,1,0', /Line 2: .* “-3”/],
])('refuses the matrix %j with its cause', (text, cause) => expect(() => read({ m: text })).toThrow(cause));

it('doubts a matrix whose legs the table’s seconds make absurdly short', () => {
  const matrix = (path) => [{ path, bytes: Buffer.from('0,10,20\n11,0,12\n21,13,0') }];
  const warningsOf = (path) =>
    readInstance(Buffer.from(STOPS), { capacity: 5, timeUnit: 'seconds', matrices: matrix(path) }).warnings.join();
  expect(warningsOf('m.csv')).toContain('no leg takes three minutes');
  expect(warningsOf('minutes.csv')).not.toContain('no leg takes');
});

const SQUARE = '0,10,20\n11,0,12\n21,13,0';
const ROWS = '[[0,10,20],[11,0,12],[21,13,0]]';
const MILE = 1.609344;

it.each([
  ['m.json', `{"distances":${ROWS}}`, 0.01],
  ['m.json', `{"distances":${ROWS},"metadata":{"query":{"units":"km"}}}`, 10],
  ['km.json', `{"distances":${ROWS},"metadata":{"query":{"units":"mi"}}}`, 10 * MILE],
  ['m.json', `{"distances":${ROWS},"metadata":{"query":{"units":"m"}}}`, 0.01],
  ['m.json', `{"distances":${ROWS},"units":{"time":"s","distance":"miles"}}`, 10 * MILE],
  ['m.json', `{"distance_matrix":${ROWS},"distanceUnit":"Meters"}`, 0.01],
  ['minutes.json', `{"distances_km":${ROWS}}`, 10],
  ['roads-km.json', `{"distances":${ROWS}}`, 10],
  ['within-25km.json', `{"code":"Ok","distances":${ROWS}}`, 0.01],
  ['Miles.csv', SQUARE, 10 * MILE],
  ['distance_matrix_m.csv', SQUARE, 0.01],
  ['m.csv', `# Distances in miles\n${SQUARE}`, 10 * MILE],
  ['km.csv', `Distance (m) at 50 km/h\n${SQUARE}`, 0.01],
  ['minutes.csv', 'Distance (mi),0,1,2\n0,0,10,20\n1,11,0,12\n2,21,13,0', 10 * MILE],
  ['m.csv', `from,to,dist_mi\n${pairs((...cells) => cells.join())}`, 10 * MILE],
  ['m.csv', `In metres\nfrom,to,distance\n${pairs((...cells) => cells.join())}`, 0.01],
])('takes the unit of distance from %s or %j', (name, text, kilometres) => {
  const { distance, time } = read({ [name]: text }, STOPS, { speed: 30 }).instance.matrices;
  expect([distance[1], time[1]]).toEqual([expect.closeTo(kilometres, 6), expect.closeTo(2 * kilometres, 6)]);
});

it('gives times and distances each their own unit', () => {
  const { distance, time } = read({ 'km_hours.json': `{"distances":${ROWS},"durations":${ROWS}}` }).instance.matrices;
  expect([distance[1], time[1]]).toEqual([10, 600]);
});

it('leaves miles as they are on a plane, where the speed is in miles too', () => {
  const { matrices } = read({ 'miles.csv': SQUARE }, STOPS.replace('lat,lon', 'x,y'), { speed: 2 }).instance;
  expect([matrices.distance[1], matrices.time[1]]).toEqual([10, 5]);
});

it.each([
  ['m.json', '{"code":"Ok","durations":[[0,600,600],[600,0,-1.3],[600,2,0]]}'],
  ['seconds.csv', '0;600;600\n600;0;-0,1\n600;2;0'],
])('reads a slightly negative cell of %s as 0, and says so', (name, text) => {
  const { instance, warnings } = read({ [name]: text });
  expect(instance.matrices.time[5]).toBe(0);
  expect(warnings).toContain('Read 1 slightly negative time as 0, from “Mill” to “Café”.');
});
