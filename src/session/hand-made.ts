// The routes made by hand are among the open instance's solutions, so they are shown and exported like any other.

import { create } from 'zustand';
import type { Opened } from '../documents/solutions-json';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { LESSON_PLANS, OWN_PLANS } from './plan-labels';
import { useSession } from './store';
import { beats, verdictOf } from './verdict';

export const planLabels = () => (useSession.getState().setAside ? LESSON_PLANS : OWN_PLANS);

export const isHandMade = ({ label }: Opened): boolean => Object.values(planLabels()).includes(label);

/** Counts the times that planning began afresh. Undo never leads back to an earlier round. */
export const usePlanningRound = create(() => 0);

export const beginPlanningRound = (): void => usePlanningRound.setState((round) => round + 1);

/** The best finished plan, or else the one in hand. */
export function bestPlan(instance: Instance, made: readonly Opened[]): Solution | null {
  const plans = made.map(({ solution }) => solution);
  const finished = plans.filter((plan) => verdictOf(instance, plan).feasible);
  return finished.find((plan) => finished.every((other) => !beats(instance, other, plan))) ?? plans[0] ?? null;
}

export const bestHandMade = (instance: Instance, opened: readonly Opened[]): Solution | null =>
  bestPlan(instance, opened.filter(isHandMade));
