// How a link or a lesson says which instance it means.

import * as v from 'valibot';
import { checkedShape } from '../formats/common/json-shape';
import { objectiveEntries, objectiveFields } from '../formats/instance/json';
import type { Instance, ObjectiveChoice } from '../model/instance';

/** An example's id or `catalogue:NAME`; either as `of` beside an objective; or the instance itself. */
export type InstanceReference = string | Record<string, unknown>;

const schema = v.strictObject({ of: v.string(), ...objectiveEntries, objective: v.literal('distance') });

export const referById = (id: string, instance: Instance): InstanceReference =>
  instance.objective ? { of: id, ...objectiveFields(instance) } : id;

/** Empty for a reference that holds the instance itself. Nothing is checked. */
export const idIn = (reference: InstanceReference): string =>
  typeof reference === 'string' ? reference : typeof reference.of === 'string' ? reference.of : '';

/** Null for a reference that holds the instance itself. */
export function idAndObjective(reference: InstanceReference): ({ of: string } & ObjectiveChoice) | null {
  if (typeof reference === 'string') return { of: reference };
  return 'of' in reference ? checkedShape(schema, reference, 'The instance') : null;
}
