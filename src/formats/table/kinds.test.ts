// The kinds of table that were once misread in silence, or refused though ordinary.

import { describe, expect, it } from 'vitest';
import { readInstance } from '..';
import { placeLists, placesIn } from '../companions';

const read = (text, options) => readInstance(Buffer.from(text), { capacity: 10, depot: { at: [0, 0] }, ...options });
const orders = (names, rows, options) =>
  read([`px,py,dx,dy,${names}`, ...rows.map((row) => `1,2,3,4,${row}`)].join('\n'), options);
const windowsOf = ({ instance: { stops } }) =>
  stops
    .filter(({ kind }) => kind === 'pickup')
    .map(({ early, late, partner }) =>
      [early, late, stops[partner].early, stops[partner].late].map((time) => time / 60),
    );
const FOUR = 'pickup from,pickup until,deliver from,deliver by';
const hours = (opens, closes) => ({ depot: { at: [0, 0], opens, closes } });

describe('past midnight', () => {
  it.each([
    ['20:00,21:00,21:00,00:00', [20, 21, 21, 24]],
    ['20:00,21:00,21:00,12:00 AM', [20, 21, 21, 24]],
    ['20:00,21:00,21:00,midnight', [20, 21, 21, 24]],
    ['22:00,01:00,23:00,02:30', [22, 25, 23, 26.5]],
    ['23:00,23:30,00:30,02:00', [23, 23.5, 24.5, 26]],
    ['10:00,11:00,11:00,00:30', [10, 11, 11, 24.5]],
    ['10:00,11:00,11:00,2:00 am', [10, 11, 11, 26]],
    ['2200,2300,2330,0630', [22, 23, 23.5, 30.5]],
  ])('%s runs into the next day', (cells, window) => expect(windowsOf(orders(FOUR, [cells]))).toEqual([window]));

  it.each(['09:00,10:00,11:00,02:00', '09:00,10:00,2026-03-14 23:00,2026-03-14 01:00'])('%s is refused', (cells) =>
    expect(() => orders(FOUR, [cells])).toThrow(/Line 2: .*:00” under “deliver by” is before/),
  );

  it('a date for the whole order lets its delivery fall in the night after', () => {
    const rows = ['2026-03-14,23:00,23:30,00:30,02:00', '2026-03-15,09:00,10:00,10:00,00:00'];
    expect(windowsOf(orders(`date,${FOUR}`, rows))).toEqual([
      [23, 23.5, 24.5, 26],
      [33, 34, 34, 48],
    ]);
  });

  it('the small hours of a night shift follow its evening', () => {
    const rows = ['22:00,23:00,22:30,23:30', '01:00,02:00,02:00,03:00'];
    const night = orders(FOUR, rows, hours('21:00', '04:00'));
    expect([windowsOf(night)[1], night.instance.stops[0].late, night.table.doubts]).toEqual([
      [25, 26, 26, 27],
      28 * 60,
      [],
    ]);
    expect(orders(FOUR, rows).table.doubts).toEqual([expect.stringMatching(/up to 03:00 for the morning before/)]);
  });
});

describe("the depot's hours", () => {
  const depotOf = (opens, closes, more) => {
    const [{ early, late }] = orders(FOUR, ['09:00,10:00,10:00,11:00'], {
      depot: { at: [0, 0], opens, closes, ...more },
    }).instance.stops;
    return [early, late];
  };
  it.each([
    ['8.30', '17.00', [510, 1020]],
    ['8', '5pm', [480, 1020]],
    ['0830', '00:00', [510, 1440]],
    ['08:00', '02:00', [480, 1560]],
  ])('%s to %s', (opens, closes, minutes) => expect(depotOf(opens, closes)).toEqual(minutes));

  it('count minutes for a script, and are refused in their own words if reversed', () => {
    expect(depotOf('500', '1000', { prefersCounts: true })).toEqual([500, 1000]);
    expect(() => depotOf('17:00', '8am')).toThrow('close at 8am, before it opens at 17:00');
  });
});

describe('weekdays', () => {
  it.each([
    ['day,pickup slot', ['Wed,9-10am', 'monday,9-10am'], [57, 9]],
    ['Wochentag,pickup slot', ['Sonntag,09:00-10:00', 'Montag,09:00-10:00'], [9, 33]],
    ['pickup slot', ['Fri 09:00-10:00', 'Thu 09:00-10:00'], [33, 9]],
    ['pickup time', ['"Tuesday, 9:00"', '9:00 Wed.'], [9, 33]],
  ])('count under %s', (names, rows, starts) =>
    expect(windowsOf(orders(names, rows)).map(([early]) => early)).toEqual(starts),
  );

  it('come round again for a delivery', () => {
    const [[opens, , , closes]] = windowsOf(orders('pickup time,delivery time', ['Fri 09:00,Mon 10:00']));
    expect(closes - opens).toBe(73);
  });
});

it('8.30 is a doubt until the unit is the clock, and 08.30 is none', () => {
  const rows = ['8.3,9.45,10,11.15'];
  expect(orders(FOUR, rows).table.doubts).toEqual([expect.stringContaining('8.30 may mean 08:30')]);
  for (const reading of [orders(FOUR, rows, { timeUnit: 'clock' }), orders(FOUR, ['08.30,09.45,10.00,11.15'])])
    expect([windowsOf(reading), reading.table.doubts]).toEqual([[[8.5, 9.75, 10, 11.25]], []]);
  expect(() => orders(FOUR, ['8.75,9,10,11'], { timeUnit: 'clock' })).toThrow('“8.75” under “pickup from”');
});

it.each([
  ...['max_ride_time', 'Max. ride (min)', 'maxRideTime', 'ride_time_limit', 'max time on board', 'maxtime', 'max_wait'],
  ...['Maximum transit time', 'max_delivery_time', 'max_duration', 'shift_end', 'Shift length', 'required skills'],
])('%s is no deadline, and is named', (name) => {
  const { instance } = orders(`pickup_earliest,${name}`, ['35,40']);
  expect([instance.caveats.unusedColumns, instance.stops[2].late]).toEqual([[name], instance.stops[0].late]);
});

it('a rule above or below the table is named, and a phone number is none', () => {
  const text = 'Max ride time,30\npx,py,dx,dy,phone\n1,2,3,4,555 0101\nCapacity,7\nBattery range: 80';
  const { capacity, caveats } = read(text, { capacity: undefined }).instance;
  expect([capacity, caveats]).toEqual([7, { ignoredRules: ['“Max ride time”', 'the battery'] }]);
});

describe('with a row per stop, times that are headed by an end', () => {
  const stops = (names, pickup, delivery) =>
    read(`type,request,x,y,${names}\npickup,A,1,1,${pickup}\ndelivery,A,2,2,${delivery}`, hours('00:00', '24:00'));
  it.each([
    ['delivery_start,delivery_end', '10:00,11:00', '12:00,13:00', [10, 11, 12, 13]],
    ['Pickup window', '10:00-11:00', '12:00-13:00', [10, 11, 12, 13]],
    ['delivery_start,delivery_end', ',', '12:00,13:00', [0, 24, 12, 13]],
    ['delivery_start,delivery_end', '12:00,13:00', ',', [0, 24, 12, 13]],
    [FOUR, '10:00,11:00,12:00,13:00', ',,,', [10, 11, 12, 13]],
  ])('are all kept: %s, %s, %s', (names, pickup, delivery, window) =>
    expect(windowsOf(stops(names, pickup, delivery))).toEqual([window]),
  );

  it('are a doubt if both rows have the same', () =>
    expect(stops('delivery_start,delivery_end', '12:00,13:00', '12:00,13:00').table.doubts).toHaveLength(1));
});

describe('a speed', () => {
  const TOWN = 'pickup_lat,pickup_lon,delivery_lat,delivery_lon';
  const inTown = (text, at = [52, 5]) => read(text, { depot: { at } }).instance;
  it.each([
    `Speed,30 mph\n${TOWN}\n52.1,5,52,5.1`,
    `Average speed (miles per hour): 30\n${TOWN}\n52.1,5,52,5.1`,
    `${TOWN},speed_mph\n52.1,5,52,5.1,30`,
    `${TOWN},speed\n52.1,5,52,5.1,30 mph`,
    `${TOWN}\n52.1,5,52,5.1\nSpeed,13.411,m/s`,
  ])('keeps its unit in %j', (text) => expect(inTown(text).speed).toBeCloseTo(48.28, 2));

  it('by the hour is a sixtieth in a plane whose times are on a clock', () =>
    expect(read('Speed (km/h),30\npx,py,dx,dy,pickup time\n1,2,3,4,08:00').instance.speed).toBe(0.5));

  it('a depot given as longitude and latitude is swapped, and one far away is doubted', () => {
    const [swapped, far] = [
      [5, 52],
      [40, 20],
    ].map((at) => inTown(`Speed,30\n${TOWN}\n52.1,5,52,5.1`, at));
    expect([swapped.stops[0], swapped.caveats.doubts]).toMatchObject([
      { x: 5, y: 52 },
      [expect.stringMatching(/Swapped/)],
    ]);
    expect(far.caveats.doubts).toEqual([expect.stringMatching(/The depot lies far from/)]);
  });
});

describe('places by name', () => {
  const file = (text) => ({ path: 'a.csv', bytes: Buffer.from(text) });
  const XY = 'name,x,y\nMill,10,0\nShop,20,5\nDepot,1,1';
  it.each([
    ['order,origin,destination,quantity\n1,mill,SHOP,2', XY],
    ['from,to,boxes\nMill,Shop,2', XY],
    [
      'Order,Pickup location,Delivery location,Deliver by\nA,Mill,Shop,09:00',
      'Location;Coordinates\nMill;(10, 0)\nShop;(20, 5)\nDepot;(1, 1)',
    ],
    ['order_id,pickup_id,delivery_id,load\n7,11,12,2', 'id,name,x,y\n12,Shop,20,5\n11,Mill,10,0\n3,Depot,1,1'],
    [
      'id,type,request,location_id,load\n1,pickup,A,L2,2\n2,delivery,A,L1,2',
      'location_id,type,x,y\nL1,shop,20,5\nL2,mill,10,0\nL0,depot,1,1',
    ],
  ])('in %j are found in %j', (text, list) => {
    const files = [file(text), file(list)];
    expect(placeLists(files)).toEqual([files[1]]);
    const { stops } = read(text, { depot: undefined, places: placesIn(files[1]) }).instance;
    expect(stops.map(({ x, y }) => [x, y])).toEqual([
      [1, 1],
      [10, 0],
      [20, 5],
    ]);
  });

  const ORDERS = 'order,origin,destination,quantity\n1,Mill,Shop,2';
  it('are named if the list lacks them, the depot too', () => {
    const places = placesIn(file(XY));
    expect(() => read(`${ORDERS}\n2,Mill,Shpo,1`, { places })).toThrow(
      'Line 3: in order 2, “Shpo” under “destination” is not in the table of places.',
    );
    expect(read(ORDERS, { places, depot: { name: 'shop' } }).instance.stops[0]).toMatchObject({ x: 20, y: 5 });
    expect(() => read(ORDERS, { places, depot: { name: 'Yard' } })).toThrow('“Yard” is none of the places');
    const matrices = [file(',Mill,Shop,Farm\nMill,0,1,2\nShop,1,0,3\nFarm,2,3,0')];
    expect(() => read(ORDERS, { matrices, depot: { name: 'Yard' } })).toThrow('no row for “Yard”');
  });

  it("leave the list's opening hours on record as unused", () => {
    const places = placesIn(file('name,x,y,closes\nMill,10,0,12:00\nShop,20,5,17:00'));
    expect(read(ORDERS, { places }).instance.caveats.unusedColumns).toEqual(['closes']);
  });
});

describe('a cell or a heading that could mislead', () => {
  it.each([
    ['0900 hrs,1000 hrs,1100 hrs,1300 hrs', FOUR],
    ['9:00a,10:00a,11:00a,1:00p', FOUR],
    ['09:00,10:00,11:00,1300', FOUR],
    ['0900-1000,1100-1300', 'pickup window,delivery window'],
    ['09:00,10:00,11:00,13:00', 'Ophalen vanaf,Ophalen tot,Afleveren vanaf,Afleveren tot'],
  ])('%s is read under %s', (row, names) => expect(windowsOf(orders(names, [row]))).toEqual([[9, 10, 11, 13]]));

  it.each([
    [FOUR, ['9:00 AM,10:00 AM,1:00,2:00 PM'], /“1:00” under “deliver from” needs am or pm/],
    [FOUR, ['9:00,10:00,11:00,1:00'], /For the afternoon, write 13:00/],
    ['service (min)', ['5', '2:30', '15'], /Line 3: .*“2:30”.* hours or minutes/],
    ['deliver by', ['TBC', 'TBC', 'TBC', '16:00'], /Line 2: .*“TBC” under “deliver by”/],
  ])('%s: %j is refused', (names, rows, message) => expect(() => orders(names, rows)).toThrow(message));

  it.each([
    ['Service (mm:ss)', '05:30', { service: 5.5 }],
    ['Service level', '45', { service: 0 }],
    ['Amount (EUR)', '7', { demand: 1 }],
    ['Cages', '7', { demand: 7 }],
  ])('“%s” with %s gives %j', (name, cell, stop) => expect(orders(name, [cell]).instance.stops[1]).toMatchObject(stop));

  it('where no load is known, a column of counts is reported as unused, and a column of row numbers is not', () => {
    expect(orders('Zeile,Trolleys', ['1,4', '2,2', '3,5']).instance.caveats.unusedColumns).toEqual(['Trolleys']);
    expect(orders('boxes,Floor', ['1,4', '2,2']).instance.caveats).toBeUndefined();
  });

  it.each([
    ['status', ['confirmed', 'CANCELLED'], 'Line 3 is planned, in spite of “CANCELLED” under “status”.'],
    ['deliver by', ['13:00 EST', '13:30 CST'], 'The times name the zones EST and CST, and were all taken as written.'],
  ])('“%s” leaves a doubt', (name, rows, doubt) => expect(orders(name, rows).instance.caveats.doubts).toEqual([doubt]));

  it.each([
    ['Vehicle capacity: 7.5 t', 'Weight (kg)', 7500],
    ['Capacity (t),3.5', 'Weight (kg)', 3500],
    ['Capacity,2 tons', 'Weight (lbs)', 4000],
    ['Capacity,900 kg', 'Weight', 900],
  ])('%s beside “%s” is %d', (above, name, capacity) => {
    const { instance } = read(`${above}\npx,py,dx,dy,${name}\n1,2,3,4,5`, { capacity: undefined });
    expect(instance.capacity).toBe(capacity);
  });

  it('a capacity has the decimal mark of its table', () =>
    expect(() => read('Capacity;1.200\npx;py;dx;dy\n1,5;2;3;4', { capacity: undefined })).toThrow(/thousands/));

  it.each([30, 0.5])('with kilometres and clock times, a speed of %d is 30 km/h', (speed) => {
    const matrices = [
      { path: 'km.csv', bytes: Buffer.from('km,Depot,Mill,Farm\nDepot,0,5,20\nMill,5,0,30\nFarm,20,30,0') },
    ];
    const { instance } = read('from,to,boxes,deliver by\nMill,Farm,1,12:00', { matrices, speed, depot: undefined });
    expect(instance.matrices.time[1]).toBe(10);
  });
});
