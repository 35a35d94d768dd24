import { InvalidArgumentError } from 'commander';

export function positiveSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}
