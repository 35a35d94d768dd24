import type { Settings } from '../../parameters';
import { exchange } from './exchange';
import type { Operator } from './operator';
import { rearrange } from './rearrange';
import { shift } from './shift';
import { isInPaper } from './switches';

/** Add an operator at the end, as the order decides ties and draws. */
export const OPERATORS: readonly Operator[] = [shift, exchange, rearrange];

export const operatorNamed = (name: string) => OPERATORS.find((operator) => operator.name === name) as Operator;

export const operatorsShown = (settings: Settings = {}): Operator[] =>
  OPERATORS.filter(({ name }) => settings[name] || isInPaper(name));

export const operatorsDrawn = (settings: Settings): readonly Operator[] =>
  OPERATORS.filter(({ name, scope }) => settings[name] && scope !== 'within');

/** "Shift". */
export const titleOf = (name: string): string => name[0].toUpperCase() + name.slice(1);
