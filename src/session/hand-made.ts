// The routes made by hand are among the open instance's solutions, so they are saved and exported like any other.

import type { Opened } from '../documents/solutions-json';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { beats, verdictOf } from './verdict';

// Saved work finds the routes by these labels, so they may never change.
export const PLAN_LABEL = 'Made by hand';
export const BEST_PLAN_LABEL = 'Best made by hand';

export const isHandMade = ({ label }: Opened): boolean => label === PLAN_LABEL || label === BEST_PLAN_LABEL;

/** The best finished plan, or else the one in hand. */
export function bestHandMade(instance: Instance, opened: readonly Opened[]): Solution | null {
  const plans = opened.filter(isHandMade).map(({ solution }) => solution);
  const finished = plans.filter((plan) => verdictOf(instance, plan).feasible);
  return finished.find((plan) => finished.every((other) => !beats(instance, other, plan))) ?? plans[0] ?? null;
}
