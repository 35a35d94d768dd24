// The curves of an animation grow from left to right, on axes that hold still.

import type { Stretch } from '../../features/animation/stretches';
import type { Frame } from '../../run/frame';
import type { Curves } from '../../run/trace';
import type { Span } from '../../session/pictures';
import { type CurvesView, curvesOf } from '../curves/curves-view';
import { constructionEnd, type StepRange } from '../curves/step-axis';

/** A short stretch has the steps before it for company. */
const FEWEST_STEPS = 30;

export interface ClipCurves {
  readonly stretch: Stretch;
  /** The zoom on screen. */
  readonly span: Span;
  readonly isInLesson: boolean;
  /** The frame at which the animation ends. */
  readonly last: Frame;
  readonly closeUps: readonly Curves[];
  /** The first steps in detail, if the stretch has any of the construction. A long run's curves merge those away. */
  readonly opening: Curves | null;
}

function rangeAt({ stretch: { from, to }, span, isInLesson }: ClipCurves, first: number, end: number): StepRange {
  if (typeof span === 'object' && span.from <= from + 1 && span.to >= to) return span;
  // A lesson's page speaks of the whole run so far.
  const start = isInLesson ? first : Math.max(first, Math.min(from, end - FEWEST_STEPS));
  return { from: start, to: Math.max(end, start + FEWEST_STEPS / 3) };
}

/** The curves up to `step`, with the figures of `frame` in their legend. */
export function curvesAt(clip: ClipCurves, frame: Frame, step: number): CurvesView {
  const { last, closeUps, opening } = clip;
  const built = Math.min(
    last.step,
    constructionEnd(opening ?? last.curves) ?? constructionEnd(last.curves) ?? last.step,
  );
  // As on screen, the construction and the search each get the whole width.
  const isBuilding = built > 0 && step <= built;
  const range = isBuilding ? rangeAt(clip, 0, built) : rangeAt(clip, built, last.step);
  const curves = isBuilding && opening && range.to <= opening.steps ? opening : { ...last.curves, steps: last.step };
  const known = { ...frame, step, curves, recentCurves: last.recentCurves };
  return { ...curvesOf(known, range, step, closeUps), scaledUntil: last.step };
}
