import { InvalidArgumentError } from 'commander';
import { describeFigure, type FigureRules, figureFrom } from '../model/typed-figures';

/** Commander names the flag and its text, so the refusal says only what is wanted. */
export function figureFlag(rules: FigureRules, wanted = describeFigure(rules)): (text: string) => number {
  return (text) => {
    try {
      return figureFrom(text, rules);
    } catch {
      throw new InvalidArgumentError(`It must be ${wanted}.`);
    }
  };
}

export const wholeNumber = (min: number, max: number) => figureFlag({ min, max, integer: true });

export const positiveSeconds = figureFlag({ above: 0, unit: 'seconds' }, 'a number of seconds above 0');
