import { InputError } from '../../model/input-error';
import type { Algorithm } from '../algorithm';
import { liLim } from '../li-lim';
import { lns } from '../lns';

/** The first is the default. */
export const algorithms: readonly Algorithm[] = [liLim, lns];

export function algorithmById(id: string): Algorithm {
  const algorithm = algorithms.find((candidate) => candidate.id === id);
  if (algorithm) return algorithm;
  throw new InputError(`There is no algorithm “${id}”. Choose from: ${algorithms.map((each) => each.id).join(', ')}.`);
}
