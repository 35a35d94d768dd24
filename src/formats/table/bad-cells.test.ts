import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { withCorrection, withLeftOut } from '../../features/library/table-edits';
import { InputError } from '../../model/input-error';
import { readInstance } from '..';
import { BadCells } from './cell-fault';
import { parseTable } from './parse';
import { surveyTable } from './survey';

const GIVEN = { capacity: 20, depot: { at: [52, 5] }, speed: 30 };
const read = (text, options) => readInstance(Buffer.from(text), { ...GIVEN, ...options });
const survey = (text, options) => surveyTable(parseTable(Buffer.from(text)), options);

const clock = (minutes) => [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0')).join(':');
const SPELLINGS = [
  clock,
  String,
  (time) => clock(time).replace(':', ''),
  (time, order) => `2026-03-${14 + (order >> 1)} ${clock(time)}`,
  (time, order) => `3/${14 + (order >> 1)}/2026 ${clock(time)}`,
  (time, order) => `${['Tue', 'Wed', 'Thu'][order >> 1]} ${clock(time)}`,
];

/** Each gives its headings, and the rows of one order. An order is known by where it is picked up. */
const LAYOUTS = [
  [
    'Order,Pickup x,Pickup y,Delivery x,Delivery y,Boxes,Pickup from,Pickup until,Deliver from,Deliver by,Notes',
    ({ label, from, to, load, times }) => [[label, ...from, ...to, load, ...times, 'ring']],
  ],
  [
    'id,pickup_location,dropoff_location,weight_kg,pickup_slot,delivery_slot,loading time',
    ({ number, from, to, load, clocks: [a, b, c, d] }) => [
      [number, from.join(', '), to.join(', '), load, `${a}-${b}`, `${c}-${d}`, 5],
    ],
  ],
  [
    'order,date,shop_lat,shop_lon,customer_lat,customer_lon,items,pickup_time,delivery_time',
    ({ label, number, from, to, load, clocks }) => [
      [label, `2026-03-1${(number - 1) >> 1}`, ...from, ...to, load, clocks[0], clocks[3]],
    ],
  ],
  [
    'name,type,request,lat,lon,demand,early,late,service',
    ({ label, from, to, load, times }) => [
      [`Shop ${label}`, 'pickup', label, ...from, load, times[0], times[1], 5],
      [`Home ${label}`, 'delivery', label, ...to, -load, times[2], times[3], 3],
    ],
  ],
  [
    'id,x,y,demand,ready,due,pickup,delivery',
    ({ number, from, to, load, times }) => [
      [number, ...from, load, times[0], times[1], 0, number + 50],
      [number + 50, ...to, -load, times[2], times[3], number, 0],
    ],
  ],
  [
    'stop,order,action,x,y,qty,delivery_start,delivery_end',
    ({ label, from, to, load, times }) => [
      [`${label} shop`, label, 'P', ...from, load, times[0], times[1]],
      [`${label} home`, label, 'D', ...to, load, times[2], times[3]],
    ],
  ],
];

const SPOILS = [
  ...[
    '',
    ' ',
    '?',
    '-',
    'n/a',
    'TBD',
    'after lunch',
    '#N/A',
    '#REF!',
    '#VALUE!',
    'NULL',
    'NaN',
    'TRUE',
    'x',
    '"',
    '"10',
  ],
  ...['0', '-3', '1O', '7', '2,5', '1,250', '1e99', '99999', '1767225600', '4 kg', '3 pallets', '12 34', '(0, 0)'],
  ...[
    '00:00',
    '24:00',
    '8:75',
    '8.30',
    '930',
    '9am',
    '03:00',
    '23:30',
    '11:00-10:00',
    '9-11',
    'by 10:00',
    'after 10:00',
  ],
  ...['2026-02-30 09:00', '2025-03-14 09:00', '2026-09-10', '14/14/2026', 'Friday', 'pickup', 'delivery', 'B', '2'],
];

const tables = fc.record({
  layout: fc.constantFrom(...LAYOUTS),
  spell: fc.constantFrom(...SPELLINGS),
  orders: fc.array(fc.record({ load: fc.integer({ min: 1, max: 9 }), start: fc.integer({ min: 32, max: 38 }) }), {
    minLength: 3,
    maxLength: 6,
  }),
  row: fc.nat(),
  column: fc.nat(),
  spoil: fc.constantFrom(...SPOILS),
  isQuoted: fc.boolean(),
});

function ordersIn({ stops }) {
  const figures = ({ x, y, early, late, service, demand }) => [x, y, early, late, service, demand];
  return stops.filter(({ kind }) => kind === 'pickup').map((stop) => [figures(stop), figures(stops[stop.partner])]);
}

it('one spoiled cell leaves the other orders as they were, or is named', () => {
  fc.assert(
    fc.property(tables, ({ layout: [headings, rowsOf], spell, orders, spoil, isQuoted, ...choice }) => {
      const rows = orders.flatMap(({ load, start }, at) => {
        const minutes = [0, 45, 90, 180].map((later) => start * 15 + later);
        const [from, to] = [11, 51].map((offset) => [`52.0${offset + at}`, `5.0${offset + 3 * at}`]);
        const times = minutes.map((time) => spell(time, at));
        const order = { label: 'ABCDEF'[at], number: at + 1, from, to, load, times, clocks: minutes.map(clock) };
        return rowsOf(order).map((cells) => ({ at, cells: cells.map(String) }));
      });
      const names = headings.split(',');
      const [row, column] = [choice.row % rows.length, choice.column % names.length];
      const textOf = (cells) => Papa.unparse([names, ...cells]);
      // Open ends are filled from the depot's hours, so those are given.
      const options = { depot: { at: [52, 5], opens: '0', closes: '20000' } };
      const sound = ordersIn(read(textOf(rows.map(({ cells }) => cells)), options).instance);
      const isRaw = !isQuoted && !spoil.includes(',');
      const spoiled = textOf(
        rows.map(({ cells }, at) => (at === row ? cells.with(column, isRaw ? '§' : spoil) : cells)),
      );
      try {
        const after = ordersIn(read(spoiled.replace('§', spoil), options).instance);
        expect(after).toHaveLength(orders.length);
        expect(after).toEqual(expect.arrayContaining(sound.toSpliced(rows[row].at, 1)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error, error.message).toBeInstanceOf(BadCells);
        const fault = error.faults.find(({ cells }) =>
          cells.some((cell) => cell.line === row + 2 && cell.column === column),
        );
        expect(fault?.message, error.message).toContain(
          `${spoil.trim() ? `“${spoil}”` : 'the empty cell'} under “${names[column]}”`,
        );
        expect(fault.message).toMatch(new RegExp(`line ${row + 2}\\b`, 'i'));
      }
    }),
    { seed: 23, numRuns: 400 },
  );
});

describe('in the preview', () => {
  const ORDERS = `${LAYOUTS[0][0]}
A,10,0,20,0,8,09:00,10:00,10:00,11:00,
B,15,0,30,0,,09:00,10:00,11:00,10:30,
C,x,0,30,0,1,09:00,10:00,10:00,11:00,`;

  it('every bad cell is told at once, in the table’s own words', () => {
    expect(survey(ORDERS).faults.map(({ message }) => message)).toEqual([
      'Line 3: in order B, the empty cell under “Boxes” should be a number. Write 0 for no load.',
      expect.stringContaining('Line 3: in order B, “10:30” under “Deliver by” is before “11:00” under “Deliver from”.'),
      'Line 4: in order C, “x” under “Pickup x” should be a number.',
    ]);
  });

  it('a cell is corrected, an order is left out, and the instance says so', () => {
    const corrected = withCorrection({}, { line: 4, column: 1 }, '12');
    const edits = withLeftOut(
      corrected,
      survey(ORDERS, corrected).faults.map(({ order }) => order),
    );
    const { instance, warnings } = read(ORDERS, edits);
    expect([instance.leftOut, instance.stops.map(({ x }) => x)]).toEqual([['B (line 3)'], [52, 10, 12, 20, 30]]);
    expect(warnings).toContain('Corrected here, but not in the file: “x” under “Pickup x” on line 4 to “12”.');
  });

  it.each([
    'id,type,request,x,y,load\n1,pickup,A,1,1,2\n2,pickup,B,2,2,?\n3,delivery,A,3,3,2\n4,delivery,B,4,4,1',
    'id,x,y,load,partner\n1,1,1,2,3\n2,2,2,1,9\n3,3,3,-2,1\n4,4,4,-1,2',
  ])('both rows of an order go together', (text) => {
    const edits = withLeftOut(
      {},
      survey(text).faults.map(({ order }) => order),
    );
    expect(edits.leftOut.map(({ lines }) => lines)).toEqual([[3, 5]]);
    expect(read(text, edits).instance.stops.map(({ id }) => id)).toEqual([0, 1, 3]);
  });
});

it('a row that a # hides is a doubt, and an order with no figures is no row of units', () => {
  const hidden = read('order,px,py,dx,dy\nA,1,2,3,4\n# B,1,2,3,4\n# a remark');
  expect(hidden.table.doubts).toEqual([expect.stringContaining('line 3')]);
  expect(
    survey('order,origin,destination,quantity\nA,Mill,Inn,\nB,Inn,Mill,2', { hasMatrix: true }).faults,
  ).toMatchObject([{ line: 2 }]);
});
