// What has been proved about an instance, in the browser's storage and in a project file alike.

import * as v from 'valibot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import { type Bounds, objectiveOfBounds } from '../model/bounds';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { objectiveOf } from '../model/objective';

/** Of the record in storage. What it holds has a version of its own. */
export const BOUNDS_VERSION = 1;

const atLeast = v.pipe(v.number(), v.finite());
const ofVehicles = { vehiclesAtLeast: wholeNumber, loners: v.array(wholeNumber) };

/** Version 1 is for the paper's order, and version 2 for an instance whose objective is distance. */
const schema = v.variant('version', [
  v.object({ version: v.literal(1), ...ofVehicles, distances: v.array(v.object({ vehicles: wholeNumber, atLeast })) }),
  v.object({
    version: v.literal(2),
    ...ofVehicles,
    vehicleCost: v.number(),
    /** A bound without `vehicles` holds for any number. */
    costs: v.array(v.object({ vehicles: v.optional(wholeNumber), atLeast })),
  }),
]);

export function boundsToJson(bounds: Bounds): v.InferOutput<typeof schema> {
  const { kind, vehicleCost } = objectiveOfBounds(bounds);
  const shared = { vehiclesAtLeast: bounds.vehiclesAtLeast, loners: [...bounds.incompatible] };
  if (kind === 'vehicles') return { version: 1, ...shared, distances: [...bounds.costs] };
  const costs = bounds.costs.map((bound) => (bound.vehicles < Infinity ? bound : { atLeast: bound.atLeast }));
  return { version: 2, ...shared, vehicleCost, costs };
}

/** Throws an `InputError` if they are damaged. */
export function boundsFromJson(json: unknown, instance: Instance): Bounds {
  const stored = checkedShape(schema, json, 'The proof');
  const objective = objectiveOf(instance);
  const fits = stored.version === 1 || (objective.kind === 'distance' && stored.vehicleCost === objective.vehicleCost);
  if (!fits || stored.loners.some((stop) => instance.stops[stop]?.kind !== 'pickup'))
    throw new InputError('The proof is of another instance.');
  // No plan costs less than its distance, so version 1 holds under any objective.
  const costs = stored.version === 1 ? stored.distances : stored.costs;
  return {
    objective,
    vehiclesAtLeast: stored.vehiclesAtLeast,
    incompatible: stored.loners,
    costs: costs.map(({ vehicles = Infinity, atLeast }) => ({ vehicles, atLeast })),
  };
}
