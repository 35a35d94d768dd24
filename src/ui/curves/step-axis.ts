// Which steps the curves show.
import type { Curves } from '../../run/trace';
import type { Span } from '../../session/pictures';
import type { PlayerState } from '../../session/player/player-state';
import { roundUp } from '../drawing/ticks';

const SHORTEST_AXIS = 40;
/** How much of an old future is kept in view, as a multiple of the live run. */
const GHOST_REACH = 4;
const RECENT_STEPS = 160;
const FEWEST_STEPS = 12;

export interface StepRange {
  readonly from: number;
  readonly to: number;
}

type Known = Pick<PlayerState, 'frame' | 'ghosts' | 'lastStep'>;

/** The last step of the construction; null while it is under way. */
export function constructionEnd({ offset, width, series }: Curves): number | null {
  const first = series.temperature.findIndex((value) => !Number.isNaN(value));
  return first < 0 ? null : offset + (first >> 1) * width;
}

/** From the start of the search, once it is under way. The end grows in stages, so the curves stand still in between. */
export function wholeRange({ frame, ghosts, lastStep }: Known): StepRange {
  const built = frame && constructionEnd(frame.curves);
  if (built && frame.step <= built) return { from: 0, to: Math.max(built, FEWEST_STEPS) };
  const [from, live] = [built ?? 0, frame?.curves.steps ?? 0];
  const ghost = Math.min(GHOST_REACH * live, Math.max(0, ...ghosts.map(({ curves }) => curves.steps)));
  const needed = Math.max(live, ghost, lastStep ?? 0, from + 1);
  return { from, to: lastStep === null ? from + roundUp(Math.max(SHORTEST_AXIS, needed - from)) : needed };
}

export function rangeOf(known: Known, span: Span): StepRange {
  if (typeof span === 'object') return span;
  const whole = wholeRange(known);
  if (span === 'whole') return whole;
  const from = Math.max(whole.from, (known.frame?.step ?? 0) - 0.9 * RECENT_STEPS);
  return { from, to: from + RECENT_STEPS };
}

/** The span that is `factor` times as long, and has the same step at `share` of its width, moved by `shift` widths. */
export function spanAfter(known: Known, span: Span, { factor = 1, share = 0.5, shift = 0 }): Span {
  const [{ from, to }, whole] = [rangeOf(known, span), wholeRange(known)];
  const end = Math.max(whole.to, known.frame?.curves.steps ?? 0);
  const length = Math.max(FEWEST_STEPS, (to - from) * factor);
  if (length >= end - whole.from && factor > 1) return 'whole';
  const start = Math.max(0, Math.min(end - length, from + (to - from) * (share + shift) - length * share));
  return { from: start, to: start + length };
}

/** Calls back for each bucket in a range, with its first and last step. */
export function forEachBucket(
  { offset, width, steps, marks }: Curves,
  { from, to }: StepRange,
  visit: (bucket: number, first: number, last: number) => void,
): void {
  const end = Math.min(marks.length, Math.ceil((to - offset) / width));
  for (let bucket = Math.max(0, Math.floor((from - offset - 1) / width)); bucket < end; bucket++)
    visit(bucket, offset + bucket * width + 1, Math.min(steps, offset + (bucket + 1) * width));
}
