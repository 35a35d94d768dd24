// The objective in words, for the page and the command line alike.

import type { Instance, ObjectiveChoice } from './instance';
import { costOf, objectiveOf, type Result } from './objective';
import { counted, fixed, plain } from './wording';

/** What ranks first: "fewest vehicles", "least distance" or "least distance plus 50 a vehicle". */
export function objectivePhrase({ objective, vehicleCost }: ObjectiveChoice): string {
  if (!objective) return 'fewest vehicles';
  return `least distance${vehicleCost ? ` plus ${plain(vehicleCost)} a vehicle` : ''}`;
}

export function objectiveSentence({ objective, vehicleCost }: ObjectiveChoice): string {
  if (!objective) return 'Fewer vehicles first, then less distance.';
  return vehicleCost ? `Cost is distance plus ${plain(vehicleCost)} a vehicle.` : 'Only the distance counts.';
}

/** "3 vehicles, distance 828.94", and the cost where that is not the distance. */
export function resultText(instance: Instance, result: Result): string {
  const { vehicles, distance } = result;
  const cost = instance.vehicleCost ? `, cost ${fixed(costOf(objectiveOf(instance), result))}` : '';
  return `${counted(vehicles, 'vehicle')}, distance ${fixed(distance)}${cost}`;
}

/** The same within a sentence: "3 vehicles and distance 828.94". */
export const resultPhrase = (instance: Instance, result: Result): string =>
  resultText(instance, result).replace(/, (?=\w+ \S+$)/, ' and ');
