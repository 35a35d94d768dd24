// One request, spelled in many ways: picked up from 08:30 to 08:45 and delivered from 09:00 to 09:30, with a load of 4.

import { describe, expect, it } from 'vitest';
import { readInstance } from '..';

const GIVEN = { capacity: 10, depot: { at: [52, 5] }, speed: 30 };
const read = (text, options) => readInstance(Buffer.from(text), { ...GIVEN, ...options });
const timesOf = ({ instance: { stops } }) => [stops[1].early, stops[1].late, stops[2].early, stops[2].late];
const PLACES = ['pickup_lat,pickup_lon,delivery_lat,delivery_lon', '52.05,5.02,52.08,5.03'];
const withPlaces = (names, cells, options) => read(`${PLACES[0]},${names}\n${PLACES[1]},${cells}\n`, options);
const FOUR = 'pickup early,pickup late,delivery early,delivery late';

describe('places', () => {
  it.each([
    ...[
      'Origin Latitude,Origin Longitude,Destination Latitude,Destination Longitude',
      'senderLat,senderLng,recipientLat,recipientLng',
      'Restaurant_latitude,Restaurant_longitude,Delivery_location_latitude,Delivery_location_longitude',
      'STORELAT,STORELONG,CUSTLAT,CUSTLONG',
      'customer_lat,customer_lon,dropoff_lat,dropoff_lon',
      'lat1,lon1,lat2,lon2',
      'Lat (from),Lon (from),Lat (to),Lon (to)',
      'latitud_origen,longitud_origen,latitud_destino,longitud_destino',
      'Pick-up Lat.,Pick-up Long.,Drop-off Lat.,Drop-off Long.',
      'farm_lat,farm_lon,market_lat,market_lon',
      'Pickup,,Delivery,\nlat,lon,lat,lon',
    ].map((names) => `${names}\n${PLACES[1]}`),
    'driver_lat,driver_lon,customer_lat,customer_lon,shop_lat,shop_lon\n1,1,52.08,5.03,52.05,5.02',
    'id,pickup_location,dropoff_location\n1,"52.05, 5.02","52.08, 5.03"',
    'trip_id,id,origin,destination\n7,1,"52.05, 5.02","52.08, 5.03"',
    'id;origin;destination;kg\n1;POINT (5.02 52.05);POINT (5.03 52.08);4',
    'id,from (lng/lat),to (lng/lat),kg\n1,"[5.02, 52.05]","[5.03, 52.08]",4',
    `${PLACES[0]}\n52.05° N,5.02° E,52.08° N,5.03° E`,
    'stop,lat,lng,kg\nD7,52.08,5.03,4\nP7,52.05,5.02,4',
    'Order,Activity,Coordinates,Qty\n7,Drop Off,52.08 5.03,4\n7,Collection,52.05 5.02,4',
    'order_id,is_pickup,lat,lon\n7,false,52.08,5.03\n7,true,52.05,5.02',
    'name,lat,lon,demand\nA pickup,52.05,5.02,4\nA delivery,52.08,5.03,-4',
    'node,lat,lon,demand,pickup_node,delivery_node\n1,52.05,5.02,4,0,2\n2,52.08,5.03,-4,1,0',
    'Job ID,Job Type,Customer,Lat,Long,Linked Job\nJ1,Collection,Acme,52.05,5.02,J2\nJ2,Delivery,Bolt,52.08,5.03,J1',
    'name,type,lat,lon\nParcel A,delivery,52.08,5.03\nParcel A,pickup,52.05,5.02',
    'node,lat,lon,demand\n0,52,5,0\n1,52.05,5.02,4\n2,52.08,5.03,-4',
  ])('are found in %j', (text) => {
    const { stops, coordinates } = read(text).instance;
    const pickup = stops.find(({ kind }) => kind === 'pickup');
    expect([coordinates, pickup.y, pickup.x, stops[pickup.partner].y, stops[pickup.partner].x]).toEqual([
      'geographic',
      52.05,
      5.02,
      52.08,
      5.03,
    ]);
  });
});

describe('windows', () => {
  it.each([
    'Earliest Pickup Time,Latest Pickup Time,Earliest Delivery Time,Latest Delivery Time',
    'pickupTimeWindowStart,pickupTimeWindowEnd,dropoffTimeWindowStart,dropoffTimeWindowEnd',
    'pickup_time_from,pickup_time_to,delivery_time_from,delivery_time_to',
    'Collect after,Collect before,Deliver after,Deliver by',
    'pickup not before,pickup not after,delivery not before,delivery no later than',
    'shop_opens,shop_closes,customer_available_from,customer_available_until',
    'tw_p_start,tw_p_end,tw_d_start,tw_d_end',
    'min_pickup_time,max_pickup_time,min_delivery_time,max_delivery_time',
    'pickup_tw_min,pickup_tw_max,delivery_tw_min,delivery_tw_max',
    'Abholung von,Abholung bis,Lieferung von,Lieferung bis',
    'earliest_departure,latest_departure,earliest arrival at destination,Arrive by',
    'EPT,LPT,EDT,LDT',
    'pickup_tw1,pickup_tw2,delivery_tw1,delivery_tw2',
    'from_time_start,from_time_end,to_time_start,to_time_end',
  ])('are found under %s', (names) => {
    for (const cells of ['08:30,08:45,09:00,09:30', '510,525,540,570'])
      expect(timesOf(withPlaces(names, cells))).toEqual([510, 525, 540, 570]);
  });

  it.each([
    (time) => `${time}:00.000`,
    (time) => `${time.slice(1)} a.m.`,
    (time) => time.replace(':', 'h'),
    (time) => time.replace(':', ''),
    (time) => `${time} Uhr`,
    (time) => `14.03.2026 ${time}`,
    (time) => `03/04/2026 ${time}:00 AM`,
    (time) => `"Sat, 14 Mar 2026 ${time}:00 GMT"`,
    (time) => `"March 14, 2026 at ${time}"`,
    (time) => `14-Mar-26 ${time}`,
    (time) => `2026/3/14 ${time}`,
    (time) => `${time} 14/03/2026`,
    (time) => `2026-03-14T${time}:00-05:00`,
    (time) => `2026-03-14 ${time}:00.000 -0500`,
    (time) => `2026-03-14 ${time}:00+00`,
    (time) => Date.parse(`2026-03-14T${time}Z`) / 1000,
    (time) => Date.parse(`2026-03-14T${time}Z`),
  ])('are read from times spelled by %s', (spell) => {
    const reading = withPlaces(FOUR, ['08:30', '08:45', '09:00', '09:30'].map(spell).join());
    expect([timesOf(reading), reading.table.doubts]).toEqual([[510, 525, 540, 570], []]);
  });

  it.each([
    '8:30 – 8:45,9 - 9:30',
    '8:30-8:45 AM,9am to 9:30am',
    '08.30-08.45,09.00-09.30',
    '0830-0845,0900-0930',
    '"[510, 525]","(540, 570)"',
    '510-525,540-570',
    '2026-03-14 08:30-08:45,2026-03-14 09:00 - 09:30',
    '2026-03-14T08:30:00Z/2026-03-14T08:45:00Z,14/03/2026 09:00 - 14/03/2026 09:30',
  ])('are read from the slots %s', (cells) => {
    expect(timesOf(withPlaces('Pickup slot,delivery_time_window', cells))).toEqual([510, 525, 540, 570]);
  });

  it.each([
    ['pickup_start_s,pickup_end_s,drop_start_s,drop_end_s', '30600,31500,32400,34200'],
    ['pickup from (h),pickup to (h),delivery from (h),delivery to (h)', '8.5,8.75,9,9.5'],
    [FOUR.replace(/(early|late)/g, '$1 (seconds from midnight)'), '30600,31500,32400,34200'],
    [`${FOUR}\n,,,,h,h,h,h\n${PLACES[1]}`, null],
  ])('take their unit from %j', (names, cells) => {
    const reading = cells ? withPlaces(names, cells) : read(`${PLACES[0]},${names},8.5,8.75,9,9.5`);
    expect(timesOf(reading)).toEqual([510, 525, 540, 570]);
  });

  it('count on into the next day', () => {
    const names = 'pickup date,pickup slot,delivery date,delivery slot';
    expect(timesOf(withPlaces(names, '31/03/2026,23:00-01:00,01/04/2026,9-11am'))).toEqual([1380, 1500, 1980, 2100]);
  });

  it('take a due date for the delivery alone', () => {
    const times = timesOf(withPlaces('Ship Date,Ready Time,Due Date,Due Time', '3/14/2026,8:30 AM,3/15/2026,9:30 AM'));
    expect([times[0], times[2] <= 510, times[3]]).toEqual([510, true, 2010]);
  });

  it('bring offsets that differ onto the first clock', () => {
    const cells = ['08:30+01:00', '07:45Z', '10:00+02:00', '09:30+01:00'].map((time) => `2026-03-29T${time}`);
    expect(timesOf(withPlaces(FOUR, cells.join()))).toEqual([510, 525, 540, 570]);
  });

  it('are a doubt if the order of the dates matters, until it is given', () => {
    const dated = (options) => withPlaces('pickup_time,delivery_time', '03/04/26 08:30,04/04/26 09:30', options);
    expect([timesOf(dated())[3], dated().table.doubts]).toEqual([2010, [expect.stringMatching(/day, month, year/)]]);
    expect(timesOf(dated({ dateOrder: 'mdy' }))[3]).toBe(31 * 1440 + 570);
  });
});

it.each([
  ['Weight (kg),Service Time (sec)', '4,300'],
  ['number of parcels,handling_minutes', '4,5'],
  ['passenger_count,Stop duration', '4,00:05:00'],
  ['load,service', '4 kg,5 min'],
  ['size,total_weight_lbs,service,pickup_service_duration,unloading time', 'small,4,express,5,5'],
])('finds the load and the service time under %s', (names, cells) => {
  expect(withPlaces(names, cells).instance.stops.slice(1)).toMatchObject([{ demand: 4, service: 5 }, { service: 5 }]);
});

it('names what looks like a time or a load and is not used, and nothing else', () => {
  const names = 'weight,volume,created_at,actual_delivery_time,price,Delivery_person_ID,notes';
  const { table, instance } = withPlaces(names, '4,2,07:00,09:10,12.5,77,ring twice');
  expect([table.unusedColumns, instance.clock]).toEqual([['volume', 'created_at', 'actual_delivery_time'], undefined]);
});

it.each([
  ['ready,due', '30600,34200', /24 days away.* may be seconds/],
  ['ready,due', '8.5,9.5', /may be hours/],
  ['ready,due,service', '08:30,09:30,600', /service times may be seconds/],
])('doubts %s of %s', (names, cells, doubt) => expect(withPlaces(names, cells).table.doubts.join()).toMatch(doubt));

it.each([
  ['foo,bar', '510,570', ['foo', 'bar']],
  ['pickup_time,Delivery_Time', '08:30,120', ['Delivery_Time']],
])('suspects a limit under %s', (names, cells, unused) =>
  expect(withPlaces(names, cells).table.unusedColumns).toEqual(unused),
);
