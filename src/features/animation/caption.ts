// The words of an animation: what has just happened, and the figures of the routes in the picture.

import type { Verdict } from '../../model/checker';
import { resultText } from '../../model/objective-wording';
import { counted, fixed, plain } from '../../model/wording';
import type { Frame } from '../../run/frame';
import type { MomentShown } from '../../session/moment-shown';
import { verdictOf } from '../../session/verdict';

export interface Caption {
  readonly sentence: string;
  /** Which solution the figures are of. */
  readonly subject: string;
  readonly vehicles: string;
  readonly distance: string;
}

/** Changes seldom, so that it can be read while the steps fly by. */
function progressOf({ best, bestStep, saving, tick }: Frame, { instance, solution }: MomentShown): string {
  if (!best) {
    const [placed, all] = [solution.reduce((sum, { stops }) => sum + stops.length, 0), instance.stops.length - 1];
    return tick === 0 && placed === 0
      ? `${counted(all / 2, 'request')} to serve, and no routes yet.`
      : `Building the first routes: ${plain(placed / 2)} of ${counted(all / 2, 'request')} placed.`;
  }
  const figures = resultText(instance, verdictOf(instance, best));
  const saved = saving ? ` A vehicle was saved at step ${plain(saving.step)}.` : '';
  return `The best solution so far is from step ${plain(bestStep)}: ${figures}.${saved}`;
}

function subjectOf(violations: Verdict['violations']): string {
  if (violations.length === 0) return 'current';
  return violations.every(({ kind }) => kind === 'late') ? 'running late' : 'incomplete';
}

export function captionOf(frame: Frame, moment: MomentShown): Caption {
  const { instance, solution, event, isSketch } = moment;
  const { vehicles, distance, violations } = verdictOf(instance, solution);
  const figures = { vehicles: counted(vehicles, 'vehicle'), distance: `distance ${fixed(distance)}` };
  if (isSketch) {
    const stops = solution.flatMap((route) => route.stops.map((stop) => instance.stops[stop].id));
    const sentence = stops.length > 0 ? `Depot → ${stops.join(' → ')} → depot.` : '';
    return { ...figures, subject: '', sentence };
  }
  return {
    ...figures,
    subject: solution === frame.best ? 'best' : subjectOf(violations),
    sentence: frame.ending
      ? `${frame.ending} The best solution is from step ${plain(frame.bestStep)}.`
      : (event?.text ?? progressOf(frame, moment)),
  };
}
