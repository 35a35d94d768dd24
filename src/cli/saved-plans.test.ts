// Every output that holds a plan, read against its table after the table has changed.

import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { solutionJson } from '../api/json';
import { readInstance, readSolution } from '../formats';
import { formatOf } from '../formats/detect';
import { writeScheduleCsv } from '../formats/solution/schedule-csv';
import { routeIds, writeSolution } from '../formats/solution/write-solution';
import { checkSolution } from '../model/checker';
import { requestsOf } from '../model/instance';
import { holds, instanceOf } from '../testing/instances';
import { verdictText } from './report';
import { scheduleText } from './schedule-text';

const OUTPUTS = {
  'a solution file': (instance, plan) => writeSolution(instance, plan, { name: 'day', reference: 'seed 1' }),
  'a schedule': writeScheduleCsv,
  'a schedule with semicolons': (instance, plan) =>
    Papa.unparse(Papa.parse(writeScheduleCsv(instance, plan)).data, { delimiter: ';' }),
  JSON: (instance, plan) => JSON.stringify(solutionJson(instance, plan, checkSolution(instance, plan))),
  'printed text': (instance, plan) =>
    [
      verdictText(checkSolution(instance, plan), { instance }),
      ...routeIds(instance, plan).map((ids, index) => `Route ${index + 1} : ${ids.join(' ')}`),
      scheduleText(instance, plan),
    ].join('\n'),
  'the printed days alone': scheduleText,
};

const ODD = ['Route 9 : 1 2', 'a\nRoute 1 : 2 1', '=1+1', 'say "1/2"', 'depot', 'pickup 1', 'a-1', 'A 1', 'x\\', 'Zoë'];
const figures = (n) => ({ 'pickup x': n, 'pickup y': 1, 'delivery x': n, 'delivery y': 2, demand: 1 });
/** The rows of order n. Its stops are known in the test by lying at x = n. */
const TABLES = {
  'numbered orders': (n) => [{ id: n, ...figures(n) }],
  'lettered orders': (n) => [{ id: `K${n}`, ...figures(n), notes: `cost ${n}\nRoute 1 : 1 2` }],
  'odd labels': (n) => [{ id: n === 5 ? 'Depot run' : ODD[n - 1], ...figures(n) }],
  'names that repeat': (n) => [{ 'pickup name': 'Mill', 'delivery name': `Shop ${n % 3}`, ...figures(n) }],
  'a row per stop': (n) =>
    ['pickup', 'delivery'].map((type, end) => ({ name: 'Inn', type, request: `R${n}`, x: n, y: 1 + end, demand: 1 })),
};

const FLEET = { capacity: 20, depot: { at: [0, 0], early: 0, late: 900 } };
const tableOf = (orders, rowsOf) => readInstance(Buffer.from(Papa.unparse(orders.flatMap(rowsOf))), FLEET).instance;
const read = (text, instance) => readSolution(Buffer.from(text), instance);
const placesOf = ({ stops }, plan) => plan.map((route) => route.stops.map((stop) => [stops[stop].x, stops[stop].y]));

function planOf(instance, vehicles = 2) {
  return Array.from({ length: vehicles }, (_, vehicle) => {
    const pickups = requestsOf(instance).filter((_, index) => index % vehicles === vehicle);
    return { vehicle, stops: [...pickups, ...pickups.map((stop) => instance.stops[stop].partner).toReversed()] };
  });
}

describe.each(Object.entries(OUTPUTS))('a plan saved as %s', (_, write) => {
  it.each(Object.entries(TABLES))('keeps its visits when a table of %s changes', (_, rowsOf) => {
    const orders = fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], { minLength: 3 });
    holds(
      fc.property(orders, orders, fc.integer({ min: 1, max: 3 }), (then, now, vehicles) => {
        const gone = then.filter((order) => !now.includes(order));
        // A lone namesake with other figures counts as the same order.
        const isAlone = (orders, n) => orders.filter((order) => order % 3 === n % 3).length === 1;
        const isReplaced =
          rowsOf === TABLES['names that repeat'] && gone.some((n) => isAlone(then, n) && isAlone(now, n));
        fc.pre(gone.length < then.length && !isReplaced);
        const [yesterday, today] = [tableOf(then, rowsOf), tableOf(now, rowsOf)];
        const plan = planOf(yesterday, vehicles);
        const text = write(yesterday, plan);
        expect(read(text, yesterday), text).toEqual({ solution: plan, warnings: [] });
        const { solution, warnings } = read(text, today);
        const kept = placesOf(yesterday, plan).map((route) => route.filter(([x]) => now.includes(x)));
        expect(placesOf(today, solution), text).toEqual(kept.filter((route) => route.length > 0));
        expect(/no longer has/.test(warnings.join())).toBe(gone.length > 0);
      }),
      Number(process.env.RUNS ?? 8),
    );
  });

  it('names the order that is gone, and the stops of the one that took its place', () => {
    const [yesterday, today] = [2, 3].map((n) => tableOf([1, n], TABLES['lettered orders']));
    const { solution, warnings } = read(write(yesterday, planOf(yesterday)), today);
    expect(warnings).toEqual(['The instance no longer has the order “K2”, so the plan is read without its stops.']);
    expect(checkSolution(today, solution).violations.map(({ message }) => message)).toEqual([
      'Stop 2 is never visited. That is the pickup of order “K3”.',
      'Stop 4 is never visited. That is the delivery of order “K3”.',
    ]);
  });

  it('is refused for a table with none of its orders', () => {
    const [yesterday, today] = [1, 3].map((n) => tableOf([n, n + 1], TABLES['lettered orders']));
    expect(() => read(write(yesterday, planOf(yesterday)), today)).toThrow(/for other orders.*“K1”, “K2”/);
  });

  it('stays wrong if it was wrong', () => {
    const [yesterday, today] = [
      [2, 3],
      [1, 2, 3],
    ].map((orders) => tableOf(orders, TABLES['lettered orders']));
    const wrong = [{ vehicle: 0, stops: [3, 1, 2, 2] }];
    expect(placesOf(today, read(write(yesterday, wrong), today).solution)).toEqual(placesOf(yesterday, wrong));
  });

  it('tells twins apart, and knows a named order whose figures were changed', () => {
    const rowsOf = ([name, n]) => [{ 'pickup name': name, ...figures(n) }];
    const yesterday = tableOf(
      [
        ['Mill', 1],
        ['Mill', 1],
        ['Farm', 2],
      ],
      rowsOf,
    );
    const today = tableOf(
      [
        ['Farm', 7],
        ['Mill', 1],
        ['Mill', 1],
      ],
      rowsOf,
    );
    const { solution } = read(write(yesterday, planOf(yesterday, 3)), today);
    expect(solution.map(({ stops }) => stops)).toEqual([
      [2, 5],
      [3, 6],
      [1, 4],
    ]);
  });

  it('has no line that text of the user’s has forged', () => {
    const caveats = { unusedColumns: ['x\nRoute 8 : 1 2'], doubts: ['Lines 1, 4, 2, 5, 3, 6 have a distance of 7.'] };
    const instance = { ...tableOf([1, 2, 3], TABLES['odd labels']), caveats };
    const text = write(instance, planOf(instance));
    expect(text).not.toMatch(/^\W*Route (\d : 2 1|[89])/m);
    expect(read(text, instance)).toEqual({ solution: planOf(instance), warnings: [] });
  });
});

describe('a solution file', () => {
  const write = OUTPUTS['a solution file'];

  it('has its caveats and orders in its header, and neither if there are none', () => {
    const labelled = instanceOf([[{ order: 'Route 5: A' }, {}]], { leftOut: ['B'] });
    const [plain, full] = [instanceOf([[{}, {}]]), labelled].map((each) => write(each, planOf(each, 1)).split('\n'));
    expect(plain.slice(3)).toEqual(['Reference     : seed 1', 'Solution', 'Route 1 : 1 2', '']);
    expect(full.slice(3)).toEqual([
      'Reference     : seed 1; without request B',
      'Orders        : 1/2="Route 5\\u003a A"',
      ...plain.slice(4),
    ]);
  });

  it('is known for one, however long its list of orders', () => {
    const instance = tableOf(
      Array.from({ length: 1500 }, (_, n) => n + 1),
      TABLES['lettered orders'],
    );
    const text = write(instance, planOf(instance, 50));
    expect(formatOf(Buffer.from(text))).toBe('solution');
    expect(read(text, instance).solution).toEqual(planOf(instance, 50));
  });

  it('takes a new order by its label, and never by an id that may be stale', () => {
    const [yesterday, today] = [
      [1, 2],
      [1, 2, 3],
    ].map((orders) => tableOf(orders, TABLES['numbered orders']));
    const text = write(yesterday, planOf(yesterday));
    expect(read(`${text}Route 3 : pickup 3, delivery 3`, today).solution).toEqual(planOf(today, 3));
    expect(() => read(`${text}Route 3 : 3 6`, today)).toThrow(/Line 9: the plan has no stop “6”.*by its order/);
  });
});

describe('a schedule', () => {
  const [yesterday, today] = [
    [2, 3],
    [1, 2, 3],
  ].map((orders) => tableOf(orders, TABLES['numbered orders']));
  const csv = writeScheduleCsv(yesterday, planOf(yesterday));

  it('takes a row that is added with an order and no id', () => {
    const added = ['pickup', 'delivery'].map((end, at) => `3,${at + 1},,,${end}${','.repeat(13)}1\n`).join('');
    expect(read(csv + added, today).solution.map(({ stops }) => stops)).toEqual([
      [2, 5],
      [3, 6],
      [1, 4],
    ]);
  });

  it('is read by id, with a warning, once its ids are edited', () => {
    const { solution, warnings } = read(csv.replace('1,1,2,', '1,1,5,').replace('1,2,5,', '1,2,2,'), yesterday);
    expect([solution[0].stops, warnings[0]]).toEqual([[3, 1], expect.stringMatching(/two meanings/)]);
  });

  it('has the times that are printed', () => {
    const instance = instanceOf([[{ x: 10.4, early: 500, service: 5 }, { x: 30 }]], {
      clock: true,
      depot: { early: 60 },
    });
    const rows = Papa.parse(writeScheduleCsv(instance, planOf(instance, 1)).trim(), { header: true }).data;
    const printed = scheduleText(instance, planOf(instance, 1));
    expect(printed.match(/(?<=^ +)\d\d:\d\d/gm)).toEqual(rows.map((row) => row.service_start));
    expect(printed).toMatch(new RegExp(`01:00 +leave +or ${rows[0].departure_without_wait} without wait`));
  });
});
