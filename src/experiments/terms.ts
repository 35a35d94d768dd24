// The words in which results are told. They follow the objectives of the instances.
import type { Instance, NamedInstance } from '../model/instance';
import { type Objective, type ObjectiveKind, objectiveOf, type Result } from '../model/objective';
import { objectivePhrase, resultText } from '../model/objective-wording';
import { firstFew } from '../model/wording';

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

/** Empty if all have the paper's order, which goes without saying. */
export function describeObjectives(subjects: readonly NamedInstance[]): string {
  if (termsFor(subjects).kind === 'vehicles') return '';
  const names = subjects.map(({ instance }) => objectivePhrase(instance));
  const distinct = [...new Set(names)];
  if (distinct.length === 1) return `Objective: ${distinct[0]}.`;
  const having = (name: string) => subjects.filter((_, index) => names[index] === name).map((each) => each.name);
  return `Objectives: ${distinct.map((name) => `${name} for ${firstFew(having(name), 6, ', ')}`).join('; ')}.`;
}

/** "3 vehicles, 828.94", where there is little room. */
export const shortResult = (instance: Instance, result: Result): string =>
  resultText(instance, result).replace('distance ', '');
