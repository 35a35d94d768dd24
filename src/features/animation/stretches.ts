// The stretches of a run that are worth an animation.

import type { Goal } from '../../run/frame';
import { goalOf, type Moment } from '../../run/moment';
import type { Span } from '../../session/pictures';

/** As many as a clip of ten seconds has time to explain. */
const LAST_STEPS = 5;
/** A little of the search after its last gain. */
const AFTER_BEST = 1.2;

/** It opens on step `from`, and plays the steps up to `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** For an end that is not just a step: a rejected draw, or the end of the run. */
  readonly first?: Goal;
  readonly last?: Goal;
  /** A lesson's own route, which is drawn while the run stands still. */
  readonly sketch?: readonly number[];
}

export interface NamedStretch extends Stretch {
  readonly label: string;
}

/** Where the run on screen stands. */
export interface RunOutline {
  readonly shown: Pick<Moment, 'step' | 'tick' | 'ended'>;
  /** The furthest step that may be shown, and whether the run ends there. */
  readonly steps: number;
  readonly ends: boolean;
  /** The step at which the first routes are complete; 0 if the run was given them. */
  readonly built: number;
  readonly span: Span;
  /** Of the best solution on screen, and of its last vehicle saved. */
  readonly bestStep?: number;
  readonly savingStep?: number;
  /** The lesson's page, unless its question is still open. */
  readonly page?: { readonly start: Moment; readonly end: Moment; readonly route?: readonly number[] };
}

export function stretchBetween({ steps, ends }: RunOutline, from: number, to: number): Stretch {
  return { from, to, ...(ends && to === steps && { last: { to: 'end' } }) };
}

/** Why the user's own first and last step make no stretch, if they do not. */
export function faultOf(from: number, to: number): string | null {
  return from < to ? null : 'The last step must come after the first.';
}

function stretchOfPage({ start, end, route }: NonNullable<RunOutline['page']>): Stretch | null {
  const stretch = { from: start.step, to: end.step, first: goalOf(start), last: goalOf(end) };
  if (route) return { ...stretch, sketch: route };
  return end.tick > start.tick ? stretch : null;
}

/** The likeliest wish comes first. There are none before the first step. */
export function stretchesOf(run: RunOutline): NamedStretch[] {
  const { shown, steps, ends, built, span, page, bestStep = 0, savingStep } = run;
  const between = (from: number, to: number) => (from < to ? stretchBetween(run, from, to) : null);
  const whole = [ends ? 'The whole run' : 'The run so far', between(0, steps)] as const;
  const zoomed = typeof span === 'object' ? between(Math.ceil(span.from), Math.min(steps, Math.floor(span.to))) : null;
  const latest = between(Math.max(0, shown.step - LAST_STEPS), shown.step);
  // Most of a finished run is spent finding nothing better.
  const gains = bestStep > built && bestStep < steps / 2 ? between(0, Math.ceil(AFTER_BEST * bestStep)) : null;
  const saving = savingStep ? between(Math.max(0, savingStep - 2), savingStep) : null;
  const candidates = [
    ['This page of the lesson', page && stretchOfPage(page)],
    ['The steps in view on the curves', zoomed],
    ...(shown.ended ? [['Until the best is found', gains] as const, whole] : []),
    ['The last few steps', latest && { ...latest, last: goalOf(shown) }],
    ['The last vehicle saved', saving],
    whole,
    ['Building the first routes', built <= steps ? between(0, built) : null],
  ] as const;
  return candidates
    .flatMap(([label, stretch]) => (stretch ? [{ ...stretch, label }] : []))
    .filter(({ from, to }, index, all) => all.findIndex((other) => other.from === from && other.to === to) === index);
}
