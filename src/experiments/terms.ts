// The words in which results are told. They follow the objectives of the instances.
import type { NamedInstance, ObjectiveChoice } from '../model/instance';
import { costOf, type Objective, type ObjectiveKind, objectiveOf, type Result } from '../model/objective';
import { counted, firstFew, fixed, plain } from '../model/wording';

export interface Terms {
  readonly kind: ObjectiveKind | 'mixed';
  /** What the cost is called. It is the distance, unless vehicles add to it. */
  readonly cost: 'distance' | 'cost';
}

export function termsOf(objectives: readonly Objective[]): Terms {
  const [kind = 'vehicles', other] = new Set(objectives.map((objective) => objective.kind));
  return { kind: other ? 'mixed' : kind, cost: objectives.some((each) => each.vehicleCost > 0) ? 'cost' : 'distance' };
}

export const termsFor = (subjects: readonly NamedInstance[]): Terms =>
  termsOf(subjects.map(({ instance }) => objectiveOf(instance)));

export const costTitle = ({ cost }: Terms): string => (cost === 'cost' ? 'Cost' : 'Distance');

/** Follows a number of excess vehicles. */
export const excessName = ({ kind }: Terms): string => (kind === 'distance' ? 'over the fleet' : 'vehicles');

export function objectiveName({ objective, vehicleCost = 0 }: ObjectiveChoice): string {
  if (!objective) return 'fewest vehicles, then least distance';
  return vehicleCost > 0 ? `least distance plus ${plain(vehicleCost)} a vehicle` : 'least distance';
}

/** Empty if all have the paper's order, which goes without saying. */
export function describeObjectives(subjects: readonly NamedInstance[]): string {
  if (termsFor(subjects).kind === 'vehicles') return '';
  const names = subjects.map(({ instance }) => objectiveName(instance));
  const distinct = [...new Set(names)];
  if (distinct.length === 1) return `Objective: ${distinct[0]}.`;
  const having = (name: string) => subjects.filter((_, index) => names[index] === name).map((each) => each.name);
  return `Objectives: ${distinct.map((name) => `${name} for ${firstFew(having(name), 6, ', ')}`).join('; ')}.`;
}

/** "3 vehicles, distance 828.94", and the cost where that is more. */
export function describeResult(objective: Objective, result: Result, label = 'distance '): string {
  const cost = objective.vehicleCost > 0 ? `, cost ${fixed(costOf(objective, result))}` : '';
  return `${counted(result.vehicles, 'vehicle')}, ${label}${fixed(result.distance)}${cost}`;
}
