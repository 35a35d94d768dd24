import { type Bounds, costAtLeast, isOptimal, objectiveOfBounds, reaches } from './bounds';
import { costOf, excessVehicles, type Objective, type Result } from './objective';
import { counted } from './wording';

const cheaper = ({ vehicleCost }: Objective) => (vehicleCost > 0 ? 'cheaper' : 'shorter');

/** The plans that a bound covers where vehicles do not come first. */
export const anyFleet = ({ freeVehicles }: Objective): string =>
  freeVehicles < Infinity ? `within the fleet of ${freeVehicles}` : 'with any number of vehicles';

export const meaningOfOptimal = (objective: Objective): string =>
  objective.kind === 'vehicles'
    ? 'No plan uses fewer vehicles, and none with as many is shorter by more than a millionth.'
    : `No plan ${anyFleet(objective)} is ${cheaper(objective)} by more than a millionth.`;

/** How much less a rival plan could cost, as "1.3%". It is rounded up, so that it stays true. */
export function roomLeft(bounds: Bounds, result: Result): string {
  const percent = 100 * (1 - costAtLeast(bounds, result.vehicles) / costOf(objectiveOfBounds(bounds), result));
  const digits = percent < 1 ? 2 : percent < 10 ? 1 : 0;
  return `${(Math.ceil(percent * 10 ** digits) / 10 ** digits).toFixed(digits)}%`;
}

/** What the bounds say of feasible routes with this result. */
export function describeBounds(bounds: Bounds, result: Result, fleet: number | null): string {
  const { vehiclesAtLeast } = bounds;
  const { vehicles } = result;
  const objective = objectiveOfBounds(bounds);
  if (fleet !== null && vehiclesAtLeast > fleet)
    return `No plan fits the fleet: it takes at least ${counted(vehiclesAtLeast, 'vehicle')}.`;
  if (isOptimal(bounds, result)) return `Optimal. ${meaningOfOptimal(objective)}`;
  const fewest = `No plan can use fewer than ${counted(vehiclesAtLeast, 'vehicle')}`;
  const cost = costAtLeast(bounds, vehicles);
  if (cost <= 0) return `${fewest}.`;
  const room = reaches(cost, costOf(objective, result)) ? '' : `more than ${roomLeft(bounds, result)} `;
  if (excessVehicles(objective, vehicles) === 0)
    return `No plan ${anyFleet(objective)} is ${room}${cheaper(objective)}.`;
  return `${fewest}, and with ${vehicles}${vehiclesAtLeast < vehicles ? ' or fewer' : ''} none is ${room}${cheaper(objective)}.`;
}

/** A lower bound to two decimals. It is rounded down, so that it stays true. */
export const roundedDown = (bound: number): number => Math.floor(bound * 100) / 100;
