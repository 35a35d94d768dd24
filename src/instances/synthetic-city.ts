import type { Instance, Stop } from '../model/instance';
import { withTravel } from '../model/travel';
import { createRandom, randomIndex } from '../solver/random';

const CENTRE = { x: -3.695, y: 40.428 };
const SENDERS = ['Bakery', 'Florist', 'Pharmacy', 'Print shop', 'Market stall', 'Laundry'];
const RECEIVERS = ['Hotel', 'School', 'Clinic', 'Office', 'Café'];
const REQUESTS = 30;
const OPENING = 8 * 60;

/** Made-up couriers' orders at random points of Madrid. */
export function syntheticCity(): Instance {
  const random = createRandom(7);
  const near = (centre: number, reach: number) => Math.round((centre + (2 * random.next() - 1) * reach) * 1e5) / 1e5;
  const place = () => ({ x: near(CENTRE.x, 0.026), y: near(CENTRE.y, 0.024), service: 5 });
  const stops: Stop[] = [
    {
      id: 0,
      name: 'Cargo bike depot',
      kind: 'depot',
      partner: 0,
      ...CENTRE,
      demand: 0,
      early: OPENING,
      late: 14 * 60,
      service: 0,
    },
  ];
  for (let request = 0; request < REQUESTS; request++) {
    const id = stops.length;
    const demand = 1 + randomIndex(random, 5);
    const ready = OPENING + 15 * randomIndex(random, 13);
    const named = (kinds: string[]) => `${kinds[request % kinds.length]} ${Math.floor(request / kinds.length) + 1}`;
    stops.push(
      { id, name: named(SENDERS), kind: 'pickup', partner: id + 1, ...place(), demand, early: ready, late: ready + 45 },
      {
        id: id + 1,
        name: named(RECEIVERS),
        kind: 'delivery',
        partner: id,
        ...place(),
        demand: -demand,
        early: ready + 30,
        late: ready + 105,
      },
    );
  }
  return withTravel({ stops, capacity: 12, fleet: null, coordinates: 'geographic', speed: 15, clock: true });
}
