import { type Bounds, distanceAtLeast, isOptimal, reaches } from './bounds';
import type { Result } from './objective';
import { counted } from './wording';

export const MEANING_OF_OPTIMAL =
  'No plan uses fewer vehicles, and none with as many is shorter by more than a millionth.';

/** How much shorter a plan with no more vehicles could be, as "1.3%". It is rounded up, so that it stays true. */
export function roomLeft(bounds: Bounds, { vehicles, distance }: Result): string {
  const percent = 100 * (1 - distanceAtLeast(bounds, vehicles) / distance);
  const digits = percent < 1 ? 2 : percent < 10 ? 1 : 0;
  return `${(Math.ceil(percent * 10 ** digits) / 10 ** digits).toFixed(digits)}%`;
}

/** What the bounds say of feasible routes with this score. */
export function describeBounds(bounds: Bounds, score: Result, fleet: number | null): string {
  const { vehiclesAtLeast } = bounds;
  if (fleet !== null && vehiclesAtLeast > fleet)
    return `No plan fits the fleet: it takes at least ${counted(vehiclesAtLeast, 'vehicle')}.`;
  if (isOptimal(bounds, score)) return `Optimal. ${MEANING_OF_OPTIMAL}`;
  const fewest = `No plan can use fewer than ${counted(vehiclesAtLeast, 'vehicle')}`;
  const distance = distanceAtLeast(bounds, score.vehicles);
  if (distance <= 0) return `${fewest}.`;
  const room = reaches(distance, score.distance) ? '' : `more than ${roomLeft(bounds, score)} `;
  return `${fewest}, and with ${score.vehicles}${vehiclesAtLeast < score.vehicles ? ' or fewer' : ''} none is ${room}shorter.`;
}

/** A lower bound to two decimals. It is rounded down, so that it stays true. */
export const roundedDown = (bound: number): number => Math.floor(bound * 100) / 100;
