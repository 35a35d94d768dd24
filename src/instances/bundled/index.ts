import { InputError } from '../../model/input-error';
import { challenges } from '../challenges';
import { type Example, examples } from '../examples';
import { generatedExamples } from '../examples/generated';

/** Any instance that comes with the app. */
export function bundledById(id: string): Example {
  const all = [...examples, ...challenges, ...generatedExamples];
  const example = all.find((each) => each.id === id);
  if (example) return example;
  const ids = all.map((each) => each.id).join(', ');
  throw new InputError(`This version of PDPTW Lab has no example “${id.slice(0, 40)}”. It has: ${ids}.`);
}
