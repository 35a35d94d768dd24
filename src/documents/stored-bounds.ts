// What has been proved about an instance, in the browser's storage and in a project file alike.

import * as v from 'valibot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import type { Bounds } from '../model/bounds';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';

export const BOUNDS_VERSION = 1;

const schema = v.object({
  version: v.literal(BOUNDS_VERSION),
  vehiclesAtLeast: wholeNumber,
  loners: v.array(wholeNumber),
  distances: v.array(v.object({ vehicles: wholeNumber, atLeast: v.pipe(v.number(), v.finite()) })),
});

export const boundsToJson = (bounds: Bounds) => ({ version: BOUNDS_VERSION, ...bounds });

/** Throws an `InputError` if they are damaged. */
export function boundsFromJson(json: unknown, { stops }: Instance): Bounds {
  const { version: _version, ...bounds } = checkedShape(schema, json, 'The proof');
  if (bounds.loners.some((stop) => stops[stop]?.kind !== 'pickup'))
    throw new InputError('The proof is of another instance.');
  return bounds;
}
