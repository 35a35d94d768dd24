import { expect, it } from 'vitest';
import { formatOf } from './detect';
import { sortOut, withPlacesFound } from './dropped-files';

const ORDERS = 'Order,From,To,Qty,Ready,Deadline,Van\nR1,Mill,Inn,2,08:30,10:00,1\nR2,Inn,Mill,3,09:00,11:00,2';

it.each([
  ['table', ORDERS],
  ['table', ORDERS.replace('Van', 'Driver')],
  ['table', 'Order,From,To,Qty,Van\nR1,Mill,Inn,2,1\nR2,Farm,Shop,3,2'],
  ['solution', 'vehicle,from,to,load\n1,0,1,2\n1,1,2,0\n1,2,0,0'],
  ['solution', 'Van,From,To,Load\n1,Depot,Mill,2\n1,Mill,Inn,0\n1,Inn,Depot,0'],
  ['solution', 'Van,Seq,From,To,Load,Deadline\n1,1,Depot,Mill,2,09:00\n1,2,Mill,Inn,0,10:00'],
])('sees a %s in %j', (format, text) => {
  expect(formatOf(Buffer.from(text))).toBe(format);
});

it('finds the places of orders that name their van', async () => {
  const texts = [ORDERS, 'Place,Lat,Lon\nDepot,51.5,-0.1\nMill,51.51,-0.12\nInn,51.52,-0.08'];
  const files = await Promise.all(texts.map((text, at) => sortOut({ path: `${at}.csv`, blob: new Blob([text]) })));
  expect((await withPlacesFound(files.flat())).map(({ format }) => format)).toEqual(['table', 'places']);
});
