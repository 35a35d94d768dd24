import type { Solutions } from './work-types';

// Saved work and progress find the routes by these labels, so they may never change.
export const OWN_PLANS = { plan: 'Made by hand', best: 'Best made by hand' };

/** These are kept with the lesson's progress alone, or the next student on the computer would find them again. */
export const LESSON_PLANS = { plan: 'Made for the lesson', best: 'Best made for the lesson' };

export const withoutPlans = (solutions: Solutions, { plan, best } = LESSON_PLANS): Solutions => ({
  ...solutions,
  opened: solutions.opened.filter(({ label }) => label !== plan && label !== best),
});
