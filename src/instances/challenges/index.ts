import { type Example, example } from '../examples';
import aFullVan from './a-full-van.txt?raw';
import againstTheClock from './against-the-clock.txt?raw';
import oneVanFewer from './one-van-fewer.txt?raw';
import shareTheRide from './share-the-ride.txt?raw';

/** Instances to solve by hand, easiest first. On each of them, the obvious plans are not the best. */
export const challenges: readonly Example[] = [
  example('share-the-ride', 'Share the ride', 'A vehicle can carry several loads at once.', shareTheRide),
  example('against-the-clock', 'Against the clock', 'The nearest stop can make you late elsewhere.', againstTheClock),
  example('a-full-van', 'A full van', 'There is time to spare, but little room.', aFullVan),
  example('one-van-fewer', 'One van fewer', 'Three vehicles are easy. Can you do it with two?', oneVanFewer),
];
